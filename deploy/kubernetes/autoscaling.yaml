apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: clcs-worker
spec:
  scaleTargetRef:
    name: clcs-worker
  # One worker stays, so that a short job does not wait for a pod to start.
  minReplicaCount: 1
  maxReplicaCount: 8
  triggers:
    - type: postgresql
      metadata:
        # Running jobs count too, or workers would be removed as soon as they had emptied the queue.
        query: SELECT count(*) FROM job WHERE state IN ('QUEUED', 'RUNNING')
        targetQueryValue: "2"
      authenticationRef:
        name: clcs-database
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: clcs-database
spec:
  secretTargetRef:
    # Not clcs's own URL: KEDA would pass its JDBC parameters to PostgreSQL, which refuses them.
    - {parameter: connection, name: clcs-database, key: keda-url}
