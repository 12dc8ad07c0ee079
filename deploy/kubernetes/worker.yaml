apiVersion: apps/v1
kind: Deployment
metadata:
  name: clcs-worker
spec:
  # No "replicas": KEDA sets them, and applying this file again must not undo that.
  selector:
    matchLabels:
      app.kubernetes.io/name: clcs
      app.kubernetes.io/component: worker
  template:
    metadata:
      labels:
        app.kubernetes.io/name: clcs
        app.kubernetes.io/component: worker
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
        prometheus.io/path: /q/metrics
    spec:
      # A stopping worker saves its checkpoints and hands its jobs back within this time.
      terminationGracePeriodSeconds: 30
      automountServiceAccountToken: false
      # Service links would add CLCS_ variables that are not settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      volumes:
        - {name: tmp, emptyDir: {}}
      containers:
        - name: worker
          image: clcs
          env:
            - {name: CLCS_ROLE, value: worker}
            - {name: CLCS_HOST, value: 0.0.0.0}
            # Keep this equal to targetQueryValue in autoscaling.yaml.
            - {name: CLCS_JOBS, value: "2"}
            - {name: CLCS_LOG_JSON, value: "true"}
            - {name: CLCS_DB_POOL_SIZE, value: "3"}
            - name: CLCS_DB_URL
              valueFrom:
                secretKeyRef: {name: clcs-database, key: url}
          ports:
            - {name: http, containerPort: 8080}
          # The JVM takes its heap and its count of cores from the limits.
          resources:
            requests: {cpu: "2", memory: 4Gi}
            limits: {cpu: "2", memory: 4Gi}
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
