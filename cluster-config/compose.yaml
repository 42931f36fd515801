# Three nodes with mutual TLS, on a network of their own: no port is published. See docs/deploying.md.
#   docker compose run --build --rm certs    once
#   docker compose up -d
#   docker compose up run

x-image: &image
  image: talkaround
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-node: &node
  <<: *image
  pull_policy: never
  volumes: ["tls:/tls:ro"]
  # A node that is stopped first hands over its share of each run.
  stop_grace_period: 75s
  restart: on-failure

services:
  certs:
    <<: *image
    profiles: [certs]
    build: {context: .., dockerfile: cluster-config/Dockerfile}
    command: [certs, /tls]
    volumes: ["tls:/tls"]

  node1:
    <<: *node
    command: [node, --bind, "node1:2551", --join, "node1:2551,node2:2551,node3:2551", --tls, /tls]

  node2:
    <<: *node
    command: [node, --bind, "node2:2551", --join, "node1:2551,node2:2551,node3:2551", --tls, /tls]

  node3:
    <<: *node
    command: [node, --bind, "node3:2551", --join, "node1:2551,node2:2551,node3:2551", --tls, /tls]

  run:
    <<: *image
    profiles: [run]
    pull_policy: never
    depends_on: [node1, node2, node3]
    command:
      - run
      - /scenarios/${SCENARIO:-chain.yaml}
      - --cluster
      - node1:2551,node2:2551,node3:2551
      - --nodes
      - "3"
      - --tls
      - /tls
      - --out
      - /results
    volumes:
      - tls:/tls:ro
      - ${SCENARIO_DIR:-../examples}:/scenarios:ro
      - results:/results

volumes:
  tls:
  results:
