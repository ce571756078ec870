apiVersion: v1
kind: Service
metadata:
  name: grafana
spec:
  selector: { app: grafana }
  ports: [{ port: 3000 }]
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: grafana
spec:
  replicas: 1
  selector:
    matchLabels: { app: grafana }
  template:
    metadata:
      labels: { app: grafana }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 472
        fsGroup: 472
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: { type: RuntimeDefault }
      volumes:
        - name: data
          emptyDir: {}
        - name: config
          configMap:
            name: grafana
            items:
              - { key: grafana.ini, path: grafana.ini }
              - { key: datasources.yml, path: provisioning/datasources/datasources.yml }
              - { key: dashboards.yml, path: provisioning/dashboards/dashboards.yml }
              - { key: quality.json, path: dashboards/quality.json }
              - { key: fleet.json, path: dashboards/fleet.json }
              - { key: grafana-role.sql, path: grafana-role.sql }
      initContainers:
        # Fails, and is tried again, until the API has made the tables.
        - name: role
          image: postgres:17-alpine
          command: [psql, --host=postgres, --username=solver, --set=ON_ERROR_STOP=1, --file=/config/grafana-role.sql]
          securityContext: { allowPrivilegeEscalation: false, capabilities: { drop: [ALL] } }
          env:
            - name: PGPASSWORD
              valueFrom: { secretKeyRef: { name: solver, key: POSTGRES_PASSWORD } }
            - name: GRAFANA_DB_PASSWORD
              valueFrom: { secretKeyRef: { name: solver, key: GRAFANA_DB_PASSWORD } }
            - name: PGOPTIONS
              value: -c solver.grafana_password=$(GRAFANA_DB_PASSWORD)
          volumeMounts: [{ name: config, mountPath: /config }]
      containers:
        - name: grafana
          image: grafana/grafana:12.1.0
          securityContext: { allowPrivilegeEscalation: false, capabilities: { drop: [ALL] } }
          env:
            - name: GF_SECURITY_ADMIN_PASSWORD
              valueFrom: { secretKeyRef: { name: solver, key: GRAFANA_PASSWORD } }
            - name: GRAFANA_DB_PASSWORD
              valueFrom: { secretKeyRef: { name: solver, key: GRAFANA_DB_PASSWORD } }
          ports: [{ containerPort: 3000 }]
          readinessProbe:
            httpGet: { path: /api/health, port: 3000 }
          resources:
            requests: { cpu: 100m, memory: 256Mi }
          volumeMounts:
            - { name: config, mountPath: /etc/grafana }
            - { name: data, mountPath: /var/lib/grafana }
