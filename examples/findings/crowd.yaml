# What does each relay scheme deliver, and for how much airtime, as density, speed and its settings change?
# Eight people take turns, so the load is the same at any count and nobody queues. HELLOs have 20 s to settle.
version: 1
duration: 52s
ues:
  - {id: crew, count: 16, groups: [search],
     mobility: {model: random-waypoint, area: [0, 0, 1400, 1400], speed: 1.5}}
script:
  - {at: 20s, ue: crew-1, do: talk, for: 3s}
  - {at: 24s, ue: crew-2, do: talk, for: 3s}
  - {at: 28s, ue: crew-3, do: talk, for: 3s}
  - {at: 32s, ue: crew-4, do: talk, for: 3s}
  - {at: 36s, ue: crew-5, do: talk, for: 3s}
  - {at: 40s, ue: crew-6, do: talk, for: 3s}
  - {at: 44s, ue: crew-7, do: talk, for: 3s}
  - {at: 48s, ue: crew-8, do: talk, for: 3s}
