apiVersion: apps/v1
kind: Deployment
metadata:
  name: exdate
spec:
  replicas: 2
  # A new version migrates the schema, so the old one must have stopped.
  strategy:
    type: Recreate
  selector:
    matchLabels:
      app.kubernetes.io/name: exdate
      app.kubernetes.io/component: service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: exdate
        app.kubernetes.io/component: service
    spec:
      automountServiceAccountToken: false
      # A Service named exdate would otherwise set EXDATE_PORT to an address.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        seccompProfile:
          type: RuntimeDefault
      volumes:
        - name: tmp
          emptyDir: {}
      containers:
        - name: exdate
          image: exdate:0.1.0
          args: [serve]
          ports:
            - name: http
              containerPort: 8080
          startupProbe:
            httpGet:
              path: /q/health/live
              port: http
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet:
              path: /q/health/live
              port: http
            timeoutSeconds: 5
          readinessProbe:
            httpGet:
              path: /q/health/ready
              port: http
            periodSeconds: 5
            timeoutSeconds: 5
          envFrom:
            - configMapRef:
                name: exdate
            - secretRef:
                name: exdate-database
          resources:
            requests:
              cpu: 500m
              memory: 1Gi
            limits:
              memory: 1Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: tmp
              mountPath: /tmp
