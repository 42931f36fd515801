# Do HELLOs cope better than negotiated relays when every spurt has a new talker?
# The first 12 s let HELLOs and keep-alives go round. one-talker.yaml is the control.
version: 1
duration: 48s
ues:
  - {id: crew, count: 16, groups: [search],
     mobility: {model: random-waypoint, area: [0, 0, 1400, 1400], speed: 1.5}}
script:
  - {at: 12s, ue: crew-1, do: talk, for: 1.5s}
  - {at: 15s, ue: crew-2, do: talk, for: 1.5s}
  - {at: 18s, ue: crew-3, do: talk, for: 1.5s}
  - {at: 21s, ue: crew-4, do: talk, for: 1.5s}
  - {at: 24s, ue: crew-5, do: talk, for: 1.5s}
  - {at: 27s, ue: crew-6, do: talk, for: 1.5s}
  - {at: 30s, ue: crew-7, do: talk, for: 1.5s}
  - {at: 33s, ue: crew-8, do: talk, for: 1.5s}
  - {at: 36s, ue: crew-9, do: talk, for: 1.5s}
  - {at: 39s, ue: crew-10, do: talk, for: 1.5s}
  - {at: 42s, ue: crew-11, do: talk, for: 1.5s}
  - {at: 45s, ue: crew-12, do: talk, for: 1.5s}
