# How much of the loss in changing-talkers.yaml is due to the change of talker?
# The walks and the spurts are the same, but one person makes them all.
version: 1
duration: 48s
ues:
  - {id: crew, count: 16, groups: [search],
     mobility: {model: random-waypoint, area: [0, 0, 1400, 1400], speed: 1.5}}
script:
  - {at: 12s, ue: crew-1, do: talk, for: 1.5s}
  - {at: 15s, ue: crew-1, do: talk, for: 1.5s}
  - {at: 18s, ue: crew-1, do: talk, for: 1.5s}
  - {at: 21s, ue: crew-1, do: talk, for: 1.5s}
  - {at: 24s, ue: crew-1, do: talk, for: 1.5s}
  - {at: 27s, ue: crew-1, do: talk, for: 1.5s}
  - {at: 30s, ue: crew-1, do: talk, for: 1.5s}
  - {at: 33s, ue: crew-1, do: talk, for: 1.5s}
  - {at: 36s, ue: crew-1, do: talk, for: 1.5s}
  - {at: 39s, ue: crew-1, do: talk, for: 1.5s}
  - {at: 42s, ue: crew-1, do: talk, for: 1.5s}
  - {at: 45s, ue: crew-1, do: talk, for: 1.5s}
