# Eight vehicles split at a junction. The rear four take a road 2 km to the north, and meet the others further on.
# Does each half keep talking while they are apart, and are they one group again as soon as they meet?
version: 1
duration: 7min
ues:
  # Both halves take 5.5 minutes from the junction at x = 600 to the one at x = 4200.
  - {id: lead, groups: [convoy], priority: 5,
     mobility: {model: waypoints, speed: 15, route: [[0, 0], [600, 0], {to: [4200, 0], speed: 11}, [6000, 0]]}}
  - {id: truck-1, groups: [convoy], mobility: {model: reference-point, leader: lead, offset: [-70, 0], radius: 5}}
  - {id: truck-2, groups: [convoy], mobility: {model: reference-point, leader: truck-1, offset: [-70, 0], radius: 5}}
  - {id: truck-3, groups: [convoy], mobility: {model: reference-point, leader: truck-2, offset: [-70, 0], radius: 5}}
  - id: second
    groups: [convoy]
    mobility:
      model: waypoints
      speed: 15
      route: [[-280, 0], [600, 0], {to: [2400, 2000], speed: 16.5}, {to: [4200, 0], speed: 16.5}, [5720, 0]]
  - {id: truck-4, groups: [convoy], mobility: {model: reference-point, leader: second, offset: [-70, 0], radius: 5}}
  - {id: truck-5, groups: [convoy], mobility: {model: reference-point, leader: truck-4, offset: [-70, 0], radius: 5}}
  - {id: tail, groups: [convoy], mobility: {model: reference-point, leader: truck-5, offset: [-70, 0], radius: 5}}
script:
  - {at: 10s, ue: lead, do: talk, for: 10s}      # together
  - {at: 200s, ue: lead, do: talk, for: 10s}     # apart, both at once
  - {at: 200s, ue: second, do: talk, for: 10s}
  - {at: 390s, ue: tail, do: talk, for: 10s}     # together again
expect:
  floor.outcomes.completed: {min: 4}             # neither half waits for the other
  # Two spurts can reach all seven listeners and two only three: 20 of 28, or 0.714. Ask for 95% of that.
  voice.delivery_ratio: {min: 0.68, max: 0.72}
