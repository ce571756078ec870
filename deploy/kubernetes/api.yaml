apiVersion: v1
kind: Service
metadata:
  name: api
spec:
  clusterIP: None # so that Prometheus finds every replica
  selector: { app: api }
  ports: [{ port: 8080 }]
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: api
spec:
  replicas: 2
  selector:
    matchLabels: { app: api }
  template:
    metadata:
      labels: { app: api }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1654
        fsGroup: 1654
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: api
          image: solver
          args: [serve, --no-worker]
          securityContext: { allowPrivilegeEscalation: false, capabilities: { drop: [ALL] } }
          env:
            - name: SOLVER_API_KEY
              valueFrom: { secretKeyRef: { name: solver, key: SOLVER_API_KEY } }
            - name: POSTGRES_PASSWORD
              valueFrom: { secretKeyRef: { name: solver, key: POSTGRES_PASSWORD } }
            - name: RABBITMQ_PASSWORD
              valueFrom: { secretKeyRef: { name: solver, key: RABBITMQ_PASSWORD } }
            - name: SOLVER_POSTGRES
              value: Host=postgres;Database=solver;Username=solver;Password=$(POSTGRES_PASSWORD)
            - name: SOLVER_RABBITMQ
              value: amqp://solver:$(RABBITMQ_PASSWORD)@rabbitmq:5672/
          ports: [{ containerPort: 8080 }]
          # It waits for PostgreSQL and migrates before it listens.
          startupProbe:
            httpGet: { path: /health/live, port: 8080 }
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: { path: /health/live, port: 8080 }
            timeoutSeconds: 5
          # Readiness needs the key, which an httpGet probe cannot take from a Secret. It asks for the database
          # alone: without RabbitMQ jobs go on, and their tours must stay within reach.
          readinessProbe:
            exec:
              command: [sh, -c, 'curl -fsS -H "X-Api-Key:$SOLVER_API_KEY" http://127.0.0.1:8080/health/serving']
            timeoutSeconds: 5
          resources:
            requests: { cpu: 500m, memory: 1Gi }
            limits: { memory: 2Gi }
