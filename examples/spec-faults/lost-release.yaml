# TS 24.380: a Floor Release is sent once. c misses a's, and mutes b's whole spurt although every packet arrives.
# See floor.voice_muted.
version: 1
duration: 8s
radio: {propagation: {model: table}}
floor: {scheme: ts24380}
relay: {scheme: none}
ues:
  - {id: a, groups: [fire]}
  - {id: b, groups: [fire]}
  - {id: c, groups: [fire]}
links:
  - {between: [a, b], margin: 20}
  - {between: [a, c], margin: 20}
  - {between: [b, c], margin: 20}
script:
  - {at: 1s, ue: a, do: talk, for: 2s}
  - {at: 3500ms, ue: b, do: talk, for: 3s}
  - {at: 2950ms, do: unlink, from: a, to: c}
  - {at: 3200ms, do: link, from: a, to: c, margin: 20}
