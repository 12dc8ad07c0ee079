# Prometheus alerting rules. Every process reports the gauges of the whole queue, hence max().
groups:
  - name: clcs
    rules:
      - alert: ClcsDown
        expr: absent(clcs_database_up)
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No clcs process is being scraped.

      - alert: ClcsDatabaseUnreachable
        expr: clcs_database_up == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} cannot reach PostgreSQL."

      - alert: ClcsNoWorkers
        expr: max(clcs_jobs_queued) > 0 and max(clcs_workers) == 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Jobs are queued and no worker is alive.

      - alert: ClcsQueueSlow
        expr: max(clcs_queue_oldest_age_seconds) > 1800
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A job has been queued for over 30 minutes. Add workers, or give them more memory.

      - alert: ClcsJobsRetried
        expr: sum(increase(clcs_job_retries_total[30m])) > 3
        labels: {severity: warning}
        annotations:
          summary: Jobs keep being taken over. Look for workers that crash or run out of memory.

      - alert: ClcsLeasesLost
        expr: sum(increase(clcs_leases_lost_total[30m])) > 3
        labels: {severity: warning}
        annotations:
          summary: Workers keep losing their leases. Look for long pauses or a slow database.

      - alert: ClcsJobsFailing
        expr: |
          sum(increase(clcs_jobs_finished_total{state="failed"}[30m]))
            > clamp_min(0.2 * sum(increase(clcs_jobs_finished_total[30m])), 3)
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Over a fifth of recent jobs failed. Each job's failure message says why.
