# Four hand crews cut 1.3 km of fire line, each within radio range of the next only. The wind turns, and the supervisor
# at the anchor point orders everyone out. Does the whole line hear what is said, and soon enough to act on it?
# Sweep over relay.scheme: without relays the far crews hear nothing, and flooding pays for its reach in airtime.
version: 1
duration: 2min
relay: {scheme: negotiated, ttl: 4}
traffic: {idle: 5min, talk: 4s}
ues:
  - {id: supervisor, groups: [line], position: [0, 0], priority: 5}
  - repeat: {columns: 4, spacing: [320, 0], shared_groups: [line]}
    team:
      # The boss walks the crew's stretch of line, and stops at each end to work.
      - id: boss
        groups: [line]
        priority: 2
        mobility: {model: waypoints, route: [[280, 0], [340, 30]], speed: [0.5, 1], pause: [5s, 30s], loop: true}
      - {id: hand, count: 5, groups: [line], mobility: {model: reference-point, leader: boss, radius: 40}}
script:
  - {at: 10s, ue: supervisor, do: talk, for: 6s}    # the weather
  - {at: 50s, ue: boss-4, do: talk, for: 6s}        # the far crew sees a spot fire
  - {at: 70s, ue: supervisor, do: talk, for: 10s}   # everyone out
  - {at: 80s, ue: boss-1, do: move, to: [300, -200], speed: 2}
  - {at: 80s, ue: boss-2, do: move, to: [620, -200], speed: 2}
  - {at: 80s, ue: boss-3, do: move, to: [940, -200], speed: 2}
  - {at: 80s, ue: boss-4, do: move, to: [1260, -200], speed: 2}
  - {at: 105s, ue: boss-4, do: talk, for: 5s}       # all accounted for
expect:
  voice.delivery_ratio: {min: 0.9}        # an order survives the loss of one packet in ten
  voice.mouth_to_ear_ms.p95: {max: 300}   # the MCPTT benchmark for mouth-to-ear delay
