# A rescue team rides a trolley 700 m into a tunnel with two bends. Radio carries along each straight but not through
# rock, so one member gets off at each bend. Does that chain keep the front in touch with the portal?
# With --set relay.ttl=1 the chain is one relay too short for the last straight, and the run exits with status 1.
version: 1
duration: 3min
radio: {propagation: {model: log-distance, exponent: 2.5}}
buildings:    # the rock on either side of a bore 10 m wide
  - {name: rock north, wall_loss: 100, corners: [[0, 5], [245, 5], [245, 205], [600, 205], [600, 400], [0, 400]]}
  - {name: rock south, wall_loss: 100, corners: [[0, -5], [255, -5], [255, 195], [600, 195], [600, -200], [0, -200]]}
ues:
  - {id: portal, groups: [rescue], position: [-10, 0], priority: 5}
  - {id: first-bend, groups: [rescue], mobility: {model: waypoints, speed: 5, route: [[0, 0], [250, 0]]}}
  - {id: second-bend, groups: [rescue], mobility: {model: waypoints, speed: 5, route: [[0, 0], [250, 0], [250, 200]]}}
  - {id: front, groups: [rescue],
     mobility: {model: waypoints, speed: 5, route: [[0, 0], [250, 0], [250, 200], [500, 200]]}}
  - {id: medic, count: 2, groups: [rescue], mobility: {model: reference-point, leader: front, radius: 2}}
script:
  - {at: 20s, ue: front, do: talk, for: 8s}     # in the first straight: one hop
  - {at: 70s, ue: front, do: talk, for: 8s}     # in the second: two
  - {at: 145s, ue: front, do: talk, for: 15s}   # at the casualty: three
  - {at: 165s, ue: portal, do: talk, for: 10s}
expect:
  voice.delivery_ratio: {min: 0.95}
  voice.mouth_to_ear_ms.p95: {max: 300}   # the MCPTT benchmark for mouth-to-ear delay
