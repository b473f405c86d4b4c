apiVersion: batch/v1
kind: CronJob
metadata:
  name: exdate-eod
spec:
  schedule: "0 21 * * 1-5"
  timeZone: Europe/Amsterdam
  concurrencyPolicy: Forbid
  # The date is that of the start, so no attempt may start after midnight.
  startingDeadlineSeconds: 3600
  jobTemplate:
    spec:
      activeDeadlineSeconds: 6600
      backoffLimit: 3
      podFailurePolicy:
        rules:
          # 2 is a wrong call, and 3 an action that is held for a person: trying again mends neither.
          - action: FailJob
            onExitCodes:
              containerName: eod
              operator: In
              values: [2, 3]
      template:
        metadata:
          labels:
            app.kubernetes.io/name: exdate
            app.kubernetes.io/component: eod
        spec:
          restartPolicy: Never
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
            - name: eod
              image: exdate:0.1.0
              # The zone is Amsterdam's, written as a rule so that the image needs no zone files.
              command: [sh, -c, 'exec exdate eod --date "`TZ=CET-1CEST,M3.5.0,M10.5.0/3 date +%F`"']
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
