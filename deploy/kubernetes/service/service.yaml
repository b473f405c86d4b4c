apiVersion: v1
kind: Service
metadata:
  name: exdate
spec:
  selector:
    app.kubernetes.io/name: exdate
    app.kubernetes.io/component: service
  ports:
    - name: http
      port: 80
      targetPort: http
