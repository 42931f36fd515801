# How long do two people talk at once when the halves of a split group meet again?
# The group splits as in split.yaml. Each half has a talker from 28 s, they meet at 30 s, and both hold on until 40 s.
version: 1
duration: 48s
ues:
  - {id: leader, groups: [fire], position: [0, 0], rank: 9}
  - {id: west, count: 3, groups: [fire], mobility: {model: static, area: [-100, -100, 0, 100]}}
  - {id: east, count: 3, groups: [fire], mobility: {model: static, area: [0, -100, 100, 100]}}
script:
  - {at: 5s, ue: leader, do: talk, for: 5.5s}
  - {at: 10s, ue: east-1, do: move, to: [5000, 0]}
  - {at: 10s, ue: east-2, do: move, to: [5000, 20]}
  - {at: 10s, ue: east-3, do: move, to: [5000, 40]}
  - {at: 22s, ue: east-2, do: talk, for: 18s}
  - {at: 28s, ue: west-1, do: talk, for: 12s}
  - {at: 30s, ue: east-1, do: move, to: [50, 0]}
  - {at: 30s, ue: east-2, do: move, to: [50, 20]}
  - {at: 30s, ue: east-3, do: move, to: [50, 40]}
  - {at: 42s, ue: east-3, do: talk, for: 5s}
