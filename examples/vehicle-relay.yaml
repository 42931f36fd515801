# A crew walks north, out of coverage. Its van stays behind as a UE-to-network relay and drives from the west cell into
# the east one. Does the crew stay in touch with the dispatcher?
version: 1
duration: 60s
radio: {propagation: {model: disc, range: 400}}
cells:
  - {id: west, position: [-1000, 0], coverage: 1050, ecgi: 001-01-17, tac: 7}
  - {id: east, position: [1000, 0], coverage: 1050, ecgi: 001-01-18, tac: 8}
discovery: {period: 320ms}
network: {delay: 50ms}
expect:
  voice.delivery_ratio: {min: 0.9}
  voice.mouth_to_ear_ms.p95: {max: 300}   # the MCPTT benchmark for mouth-to-ear delay
ues:
  - {id: dispatcher, groups: [fire], radio: false, priority: 5}
  - {id: van, groups: [fire], position: [-100, 250], network_relay: true}
  - {id: leader, groups: [fire], position: [-20, 300], priority: 2}
  - {id: medic, groups: [fire], position: [-40, 300]}
  - {id: scout, groups: [fire], position: [-30, 320]}
script:
  - {at: 1s, ue: leader, do: move, to: [0, 550], speed: 15}
  - {at: 1s, ue: medic, do: move, to: [-30, 560], speed: 15}
  - {at: 1s, ue: scout, do: move, to: [20, 580], speed: 15}
  - {at: 20s, ue: dispatcher, do: talk, for: 4s}
  - {at: 26s, ue: leader, do: talk, for: 4s}
  - {at: 32s, ue: van, do: move, to: [100, 250], speed: 15}
  # The van changes cell during this spurt.
  - {at: 38s, ue: dispatcher, do: talk, for: 6s}
  - {at: 46s, ue: scout, do: talk, for: 4s}
  # A race: each side starts before it can know of the other.
  - {at: 54s, ue: dispatcher, do: talk, for: 3s}
  - {at: 54s, ue: medic, do: talk, for: 3s}
