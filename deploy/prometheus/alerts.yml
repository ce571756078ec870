# Every API process reports the same gauges, hence max and min.
groups:
  - name: solver
    rules:
      - alert: JobWithoutWorkers
        expr: max(solver_jobs_active) > 0 and max(solver_workers) + max(solver_workers_set_aside) == 0
        for: 30s
        labels: { severity: critical }
        annotations: { summary: A job is waiting and no worker is connected. Start one. }
      - alert: WorkerSetAside
        expr: max(solver_workers_set_aside) > 0
        for: 30s
        labels: { severity: warning }
        annotations: { summary: A worker is set aside. Run solver workers for the reason. }
      - alert: PassesLost
        expr: sum(increase(solver_passes_lost_total[5m])) > 0
        labels: { severity: warning }
        annotations: { summary: Workers died or hung inside passes. Check their memory. }
      - alert: NoTourNearDeadline
        expr: min(solver_unsolved_time_left_seconds) < 300
        for: 30s
        labels: { severity: critical }
        annotations: { summary: An input has no tour with under five minutes left. Add a worker or extend the job. }
      - alert: WebhookFailing
        expr: max(solver_webhook_calls{state=~"failing|given_up"}) > 0
        for: 2m
        labels: { severity: warning }
        annotations: { summary: Webhook calls do not arrive. Run solver webhooks for the reason. }
