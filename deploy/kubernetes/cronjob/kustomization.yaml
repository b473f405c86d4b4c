# The service with its schedule off, and end of day as a CronJob.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../service
  - cronjob.yaml
configMapGenerator:
  - name: exdate
    behavior: merge
    literals:
      - EXDATE_SCHEDULE=off
