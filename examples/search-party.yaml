# Twenty searchers and a command post cover a square kilometre on foot. How much of what is said does everyone hear?
# Run it again with --set relay.scheme=none --set 'expect={}' to see what the relays add.
version: 1
duration: 10min
traffic: {idle: 120s, talk: 4.7s}
expect:
  voice.delivery_ratio: {min: 0.95}
ues:
  - {id: command, groups: [search], position: [500, 0], priority: 5}
  - {id: searcher, count: 20, groups: [search],
     mobility: {model: random-waypoint, area: [0, 0, 1000, 1000], speed: [0.5, 2]}}
script:
  - {at: 2min, ue: command, do: talk, for: 10s}
  - {at: 5min, ue: searcher-3, do: switch-off}
  - {at: 6min, ue: searcher-7, do: move, to: [500, 0], speed: 2}
