apiVersion: 1

providers:
  - name: Solver
    folder: Solver
    type: file
    options:
      path: /etc/grafana/dashboards
