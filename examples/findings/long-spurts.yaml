# Which threshold should the negotiated relay use?
# The spurts are long, so that routes have time to break and the choice of relay matters more than the search.
version: 1
duration: 64s
ues:
  - {id: crew, count: 16, groups: [search],
     mobility: {model: random-waypoint, area: [0, 0, 1400, 1400], speed: 1.5}}
script:
  - {at: 1s, ue: crew-1, do: talk, for: 20s}
  - {at: 22s, ue: crew-2, do: talk, for: 20s}
  - {at: 43s, ue: crew-3, do: talk, for: 20s}
