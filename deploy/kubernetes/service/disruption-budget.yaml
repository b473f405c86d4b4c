apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: exdate
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: exdate
      app.kubernetes.io/component: service
