apiVersion: apps/v1
kind: Deployment
metadata:
  name: clcs-api
spec:
  replicas: 2
  selector:
    matchLabels:
      app.kubernetes.io/name: clcs
      app.kubernetes.io/component: api
  template:
    metadata:
      labels:
        app.kubernetes.io/name: clcs
        app.kubernetes.io/component: api
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
        prometheus.io/path: /q/metrics
    spec:
      terminationGracePeriodSeconds: 35
      automountServiceAccountToken: false
      # Service links would add CLCS_ variables that are not settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      volumes:
        - {name: tmp, emptyDir: {}}
      containers:
        - name: api
          image: clcs
          env:
            - {name: CLCS_ROLE, value: api}
            - {name: CLCS_HOST, value: 0.0.0.0}
            - {name: CLCS_AUTH, value: "true"}
            - {name: CLCS_LOG_JSON, value: "true"}
            - {name: CLCS_DB_POOL_SIZE, value: "8"}
            - name: CLCS_DB_URL
              valueFrom:
                secretKeyRef: {name: clcs-database, key: url}
          ports:
            - {name: http, containerPort: 8080}
            - {name: grpc, containerPort: 9000}
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {memory: 2Gi}
          lifecycle:
            # Keeps serving until the Service has stopped sending new calls here.
            preStop:
              exec: {command: [sleep, "5"]}
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 2
            failureThreshold: 90
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
---
apiVersion: v1
kind: Service
metadata:
  name: clcs-api
spec:
  selector:
    app.kubernetes.io/name: clcs
    app.kubernetes.io/component: api
  ports:
    - {name: http, port: 8080, targetPort: http}
    - {name: grpc, port: 9000, targetPort: grpc}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: clcs-api
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: clcs
      app.kubernetes.io/component: api
