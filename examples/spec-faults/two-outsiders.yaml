# Altruistic forwarding serves only neighbours that want the group. x's neighbour y does not, so b hears nothing,
# although it is within the ttl. See voice.delivered, and compare --set relay.scheme=flooding.
version: 1
duration: 25s
radio: {propagation: {model: table}}
relay: {scheme: altruistic}
ues:
  - {id: a, groups: [fire]}
  - {id: x, groups: [police]}
  - {id: y, groups: [police]}
  - {id: b, groups: [fire]}
links:
  - {between: [a, x], margin: 20}
  - {between: [x, y], margin: 20}
  - {between: [y, b], margin: 20}
script:
  - {at: 20s, ue: a, do: talk, for: 4s}
