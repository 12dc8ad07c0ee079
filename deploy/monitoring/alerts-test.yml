# Run by "promtool test rules". Each case lists every alert that fires after 40 minutes.
rule_files: [alerts.yml]
tests:
  - name: a busy, healthy service with one failure raises nothing
    interval: 1m
    input_series:
      - {series: clcs_database_up, values: 1x40}
      - {series: clcs_jobs_queued, values: 9x40}
      - {series: clcs_workers, values: 2x40}
      - {series: clcs_queue_oldest_age_seconds, values: 60x40}
      - {series: clcs_job_retries_total, values: 0x20 1x19}
      - {series: 'clcs_jobs_finished_total{state="failed"}', values: 0x20 1x19}
    promql_expr_test:
      - &firing
        expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 40m
        exp_samples: []

  - name: silence is an outage
    interval: 1m
    input_series:
      - {series: clcs_database_up, values: 1x10}
    promql_expr_test:
      - <<: *firing
        exp_samples:
          - {labels: '{alertname="ClcsDown"}', value: 1}

  - name: one process without its database is reported
    interval: 1m
    input_series:
      - {series: 'clcs_database_up{instance="a"}', values: 1x40}
      - {series: 'clcs_database_up{instance="b"}', values: 0x40}
    promql_expr_test:
      - <<: *firing
        exp_samples:
          - {labels: '{alertname="ClcsDatabaseUnreachable"}', value: 1}

  - name: a queue without workers grows old
    interval: 1m
    input_series:
      - {series: clcs_database_up, values: 1x40}
      - {series: clcs_jobs_queued, values: 1x40}
      - {series: clcs_workers, values: 0x40}
      - {series: clcs_queue_oldest_age_seconds, values: 0+60x40}
    promql_expr_test:
      - <<: *firing
        exp_samples:
          - {labels: '{alertname="ClcsNoWorkers"}', value: 1}
          - {labels: '{alertname="ClcsQueueSlow"}', value: 1}

  - name: unsteady workers retry and fail jobs
    interval: 1m
    input_series:
      - {series: clcs_database_up, values: 1x40}
      - {series: clcs_job_retries_total, values: 0+1x40}
      - {series: clcs_leases_lost_total, values: 0+1x40}
      - {series: 'clcs_jobs_finished_total{state="failed"}', values: 0+1x40}
      - {series: 'clcs_jobs_finished_total{state="succeeded"}', values: 0+2x40}
    promql_expr_test:
      - <<: *firing
        exp_samples:
          - {labels: '{alertname="ClcsJobsRetried"}', value: 1}
          - {labels: '{alertname="ClcsLeasesLost"}', value: 1}
          - {labels: '{alertname="ClcsJobsFailing"}', value: 1}
