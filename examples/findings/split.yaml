# Which floor scheme serves both halves of a split group? Three presses follow in each half, one at a time.
# The leader has the top rank, sets up the call and is talking at the time, so it is the UE that matters in every scheme.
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
  - {at: 11s, ue: east-1, do: talk, for: 5s}
  - {at: 17s, ue: west-1, do: talk, for: 5s}
  - {at: 23s, ue: east-2, do: talk, for: 5s}
  - {at: 29s, ue: west-2, do: talk, for: 5s}
  - {at: 35s, ue: east-3, do: talk, for: 5s}
  - {at: 41s, ue: west-3, do: talk, for: 5s}
