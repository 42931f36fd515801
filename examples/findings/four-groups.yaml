# What does airtime buy when four groups talk at once? It is the crowd of crowd.yaml, with everyone in every group.
version: 1
duration: 20s
ues:
  - {id: crew, count: 32, groups: [red, green, blue, gold],
     mobility: {model: random-waypoint, area: [0, 0, 1400, 1400], speed: 1.5}}
script:
  - {at: 8s, ue: crew-1, group: red, do: talk, for: 3s}
  - {at: 8.2s, ue: crew-2, group: green, do: talk, for: 3s}
  - {at: 8.4s, ue: crew-3, group: blue, do: talk, for: 3s}
  - {at: 8.6s, ue: crew-4, group: gold, do: talk, for: 3s}
  - {at: 12s, ue: crew-5, group: red, do: talk, for: 3s}
  - {at: 12.2s, ue: crew-6, group: green, do: talk, for: 3s}
  - {at: 12.4s, ue: crew-7, group: blue, do: talk, for: 3s}
  - {at: 12.6s, ue: crew-8, group: gold, do: talk, for: 3s}
  - {at: 16s, ue: crew-9, group: red, do: talk, for: 3s}
  - {at: 16.2s, ue: crew-10, group: green, do: talk, for: 3s}
  - {at: 16.4s, ue: crew-11, group: blue, do: talk, for: 3s}
  - {at: 16.6s, ue: crew-12, group: gold, do: talk, for: 3s}
