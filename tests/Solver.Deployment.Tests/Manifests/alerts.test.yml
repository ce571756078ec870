# For `promtool test rules`. Each alert is silent at 1m and fires at 4m; a sample is a minute.
rule_files: [../../../deploy/prometheus/alerts.yml]
evaluation_interval: 10s

tests:
  - interval: 1m
    input_series:
      - { series: solver_jobs_active, values: 1 1 1 1 1 }
      - { series: solver_workers, values: 2 2 0 0 0 }
      - { series: solver_workers_set_aside, values: 0 0 0 0 0 }
      - { series: solver_passes_lost_total, values: 0 0 2 2 2 }
      - { series: solver_unsolved_time_left_seconds, values: 400 340 280 220 160 }
    promql_expr_test:
      - { expr: count(ALERTS), eval_time: 1m, exp_samples: [] }
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 4m
        exp_samples:
          - { labels: '{alertname="JobWithoutWorkers"}', value: 1 }
          - { labels: '{alertname="NoTourNearDeadline"}', value: 1 }
          - { labels: '{alertname="PassesLost"}', value: 1 }
  # No job, and the only worker is set aside.
  - interval: 1m
    input_series:
      - { series: solver_jobs_active, values: 0 0 0 0 0 }
      - { series: solver_workers, values: 0 0 0 0 0 }
      - { series: solver_workers_set_aside, values: 0 0 1 1 1 }
    promql_expr_test:
      - { expr: count(ALERTS), eval_time: 1m, exp_samples: [] }
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 4m
        exp_samples: [{ labels: '{alertname="WorkerSetAside"}', value: 1 }]
  # Calls that only wait are no trouble, and one that keeps failing is.
  - interval: 1m
    input_series:
      - { series: 'solver_webhook_calls{state="waiting"}', values: 3 3 3 3 3 3 3 }
      - { series: 'solver_webhook_calls{state="failing"}', values: 0 0 0 0 1 1 1 }
    promql_expr_test:
      - { expr: count(ALERTS), eval_time: 3m, exp_samples: [] }
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 6m
        exp_samples: [{ labels: '{alertname="WebhookFailing"}', value: 1 }]
