# For the services of cluster-config/compose.yaml. Each node lists every member, so any one of them is enough.
global:
  scrape_interval: 2s
  evaluation_interval: 5s
rule_files: [alerts.yaml]
scrape_configs:
  - job_name: talkaround
    http_sd_configs:
      - {url: "http://node1:9464/api/nodes", refresh_interval: 2s}
      - {url: "http://node2:9464/api/nodes", refresh_interval: 2s}
      - {url: "http://node3:9464/api/nodes", refresh_interval: 2s}
