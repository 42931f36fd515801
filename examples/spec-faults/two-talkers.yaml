# TS 24.380: a talker ignores other talkers. Two halves of a group meet at 4 s, and both talkers go on to the end.
# See floor.two_talkers_seconds, and compare --set floor.scheme=precedence.
version: 1
duration: 15s
radio: {propagation: {model: table}}
floor: {scheme: ts24380}
relay: {scheme: none}
ues:
  - {id: a, groups: [fire]}
  - {id: b, groups: [fire], priority: 5}
links:
  - {between: [a, b], margin: 20}
script:
  - {at: 0s, ue: a, do: talk, for: 1s}
  - {at: 2s, do: unlink, between: [a, b]}
  - {at: 3s, ue: a, do: talk, for: 11s}
  - {at: 3s, ue: b, do: talk, for: 11s}
  - {at: 4s, do: link, between: [a, b], margin: 20}
