# Needs KEDA, a PostgreSQL database, and its URLs in the secret clcs-database. See docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: clcs
resources:
  - api.yaml
  - worker.yaml
  - autoscaling.yaml
images:
  - name: clcs
    newTag: 0.2.0
