apiVersion: 1
datasources:
  - name: Prometheus
    uid: talkaround-prometheus
    type: prometheus
    access: proxy
    url: $PROMETHEUS_URL
    isDefault: true
    # The scrape interval, from which Grafana works out $__rate_interval.
    jsonData: {timeInterval: 2s}
