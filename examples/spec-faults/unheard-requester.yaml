# TS 24.380: each voice packet resets the count of requests. b hears the talker but is not heard, so it sends a Floor
# Request every 40 ms for as long as its button is held, and is neither granted nor denied.
# See messages.floor_request.transmissions.
version: 1
duration: 15s
radio: {propagation: {model: table}}
floor: {scheme: ts24380}
relay: {scheme: none}
ues:
  - {id: a, groups: [fire]}
  - {id: b, groups: [fire]}
links:
  - {from: a, to: b, margin: 20}
script:
  - {at: 1s, ue: a, do: talk, for: 13s}
  - {at: 3s, ue: b, do: talk, for: 10s}
