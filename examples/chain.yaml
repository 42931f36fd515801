# Six handsets in a line, each hearing only the next. Does voice cross four relays, and can the far end interrupt?
# The chief at the far end has the higher priority, so her Capture pre-empts the talker five hops away.
version: 1
duration: 30s
radio: {propagation: {model: disc, range: 250}}
relay: {scheme: negotiated, ttl: 4}
expect:
  voice.delivery_ratio: {min: 0.9}      # without the far end it would be 4 of 5
  floor.outcomes.preempted: {min: 1}    # the interruption got through
ues:
  - {id: talker, groups: [fire], position: [0, 0]}
  - {id: relay-1, groups: [fire], position: [200, 0]}
  - {id: relay-2, groups: [fire], position: [400, 0]}
  - {id: relay-3, groups: [fire], position: [600, 0]}
  - {id: relay-4, groups: [fire], position: [800, 0]}
  - {id: chief, groups: [fire], position: [1000, 0], priority: 5}
script:
  - {at: 1s, ue: talker, do: talk, for: 20s}
  - {at: 15s, ue: chief, do: talk, for: 10s}
