apiVersion: v1
kind: Service
metadata:
  name: rabbitmq
spec:
  clusterIP: None
  selector: { app: rabbitmq }
  ports: [{ port: 5672 }]
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: rabbitmq
spec:
  replicas: 1
  serviceName: rabbitmq
  selector:
    matchLabels: { app: rabbitmq }
  template:
    metadata:
      labels: { app: rabbitmq }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 100
        fsGroup: 100
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: rabbitmq
          image: rabbitmq:4.1-alpine
          securityContext: { allowPrivilegeEscalation: false, capabilities: { drop: [ALL] } }
          env:
            - { name: RABBITMQ_DEFAULT_USER, value: solver }
            - name: RABBITMQ_DEFAULT_PASS
              valueFrom: { secretKeyRef: { name: solver, key: RABBITMQ_PASSWORD } }
          ports: [{ containerPort: 5672 }]
          readinessProbe:
            tcpSocket: { port: 5672 }
          resources:
            requests: { cpu: 250m, memory: 512Mi }
          volumeMounts: [{ name: data, mountPath: /var/lib/rabbitmq/mnesia }]
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 2Gi }
