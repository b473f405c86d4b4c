# The service, with end of day on its own schedule. The Secret exdate-database comes first: see docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - deployment.yaml
  - service.yaml
  - disruption-budget.yaml
configMapGenerator:
  - name: exdate
    literals:
      - EXDATE_LOG_FORMAT=json
