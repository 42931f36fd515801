# The network is down across a city. Twelve districts each have a station, two foot patrols and two cars on a talk group
# of their own, and all share one channel. Can every district carry on by itself, with its neighbours talking too?
# Try --set ues.0.repeat.columns=40 --set ues.0.repeat.rows=30 --set 'expect={}' for a city a hundred times the size.
version: 1
duration: 2min
radio: {power: 31, shadowing: 7}   # high-power public-safety handsets, and the outdoor shadowing of TR 36.843
traffic: {idle: 90s, talk: 4.7s}
ues:
  - repeat: {columns: 4, rows: 3, spacing: [800, 800]}
    team:
      - {id: station, groups: [district], position: [400, 400], priority: 5}
      - {id: patrol, count: 2, groups: [district],
         mobility: {model: street-grid, area: [0, 0, 800, 800], block: 100, speed: [1, 1.6]}}
      - {id: partner-a, groups: [district], mobility: {model: reference-point, leader: patrol-1, radius: 5}}
      - {id: partner-b, groups: [district], mobility: {model: reference-point, leader: patrol-2, radius: 5}}
      - {id: car, count: 2, groups: [district],
         mobility: {model: street-grid, area: [0, 0, 800, 800], block: 100, speed: [6, 12], pause: [0s, 15s]}}
expect:
  voice.delivery_ratio: {min: 0.95}
  voice.mouth_to_ear_ms.p95: {max: 300}   # the MCPTT benchmark for mouth-to-ear delay
