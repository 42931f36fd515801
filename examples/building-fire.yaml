# A crew goes deep into a burning warehouse, behind an outer wall and a fire wall, where the commander in the street
# cannot hear it. Does the entry officer's handset at the door get the crew's mayday out, over the commander's own talk?
# With --set relay.scheme=none the commander hears nothing from the cold store, and the run exits with status 1.
version: 1
duration: 2min
buildings:
  - {name: warehouse, area: [0, 0, 60, 40], wall_loss: 20}
  - {name: cold store, corners: [[30, 5], [58, 5], [58, 38], [40, 38], [40, 25], [30, 25]], wall_loss: 15}
ues:
  - {id: commander, groups: [fire], position: [-120, 20], priority: 3}
  - {id: pump, groups: [fire], position: [-100, 0]}
  - {id: entry-officer, groups: [fire], position: [-3, 20]}
  - id: attack-leader
    groups: [fire]
    priority: 5
    mobility:
      model: waypoints
      speed: 0.8
      route: [{to: [-6, 20], pause: 10s}, {to: [20, 20], pause: 5s}, [35, 15], {to: [46, 15], speed: 0.5}]
  - {id: attack, count: 2, groups: [fire], mobility: {model: reference-point, leader: attack-leader, radius: 2}}
script:
  - {at: 3s, ue: commander, do: talk, for: 6s}        # the briefing, in the open
  - {at: 43s, ue: attack-leader, do: talk, for: 4s}   # behind one wall
  - {at: 85s, ue: attack-leader, do: talk, for: 5s}   # behind two
  - {at: 100s, ue: commander, do: talk, for: 15s}
  - {at: 105s, ue: attack-leader, do: talk, for: 10s} # mayday
expect:
  floor.granted: {min: 5}                 # every press, the mayday too
  floor.outcomes.preempted: {min: 1}      # the commander gave way to it
  voice.delivery_ratio: {min: 0.95}
