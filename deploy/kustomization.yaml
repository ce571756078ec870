# The service on Kubernetes; see docs/operations.md. It needs a Secret named solver, made from .env.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: solver

resources:
  - kubernetes/api.yaml
  - kubernetes/worker.yaml
  - kubernetes/postgres.yaml
  - kubernetes/rabbitmq.yaml
  - kubernetes/prometheus.yaml
  - kubernetes/grafana.yaml

images:
  # Add newName: with the registry that you pushed the image to.
  - name: solver
    newTag: 1.2.0

configMapGenerator:
  - name: prometheus
    files: [prometheus/prometheus.yml, prometheus/alerts.yml, prometheus/start]
  - name: grafana
    files:
      - grafana/grafana.ini
      - grafana/provisioning/datasources/datasources.yml
      - grafana/provisioning/dashboards/dashboards.yml
      - grafana/dashboards/quality.json
      - grafana/dashboards/fleet.json
      - postgres/grafana-role.sql
