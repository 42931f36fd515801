# Are three resource sets needed, and enough, along a chain?
# Each of eight UEs decodes only its neighbours, with 6 dB to spare, but is disturbed by those further off.
version: 1
duration: 22s
radio: {propagation: {model: log-distance, exponent: 3}}
relay: {scheme: flooding, ttl: 6}
ues:
  - {id: talker, groups: [fire], position: [0, 0]}
  - {id: hop-1, groups: [fire], position: [1000, 0]}
  - {id: hop-2, groups: [fire], position: [2000, 0]}
  - {id: hop-3, groups: [fire], position: [3000, 0]}
  - {id: hop-4, groups: [fire], position: [4000, 0]}
  - {id: hop-5, groups: [fire], position: [5000, 0]}
  - {id: hop-6, groups: [fire], position: [6000, 0]}
  - {id: hop-7, groups: [fire], position: [7000, 0]}
script:
  - {at: 1s, ue: talker, do: talk, for: 20s}
