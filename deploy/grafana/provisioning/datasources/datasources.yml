apiVersion: 1

datasources:
  - name: Prometheus
    uid: prometheus
    type: prometheus
    access: proxy
    url: http://prometheus:9090
    jsonData:
      timeInterval: 5s

  # A series per input would be an unbounded set of labels, so quality is read from the store.
  - name: PostgreSQL
    uid: postgres
    type: grafana-postgresql-datasource
    url: postgres:5432
    user: grafana
    secureJsonData:
      password: $GRAFANA_DB_PASSWORD
    jsonData:
      database: solver
      sslmode: disable
      postgresVersion: 1500
      maxOpenConns: 5
