apiVersion: 1
providers:
  - name: Talkaround
    folder: Talkaround
    type: file
    options: {path: $TALKAROUND_DASHBOARDS}
