global:
  scrape_interval: 5s
  evaluation_interval: 5s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: solver
    authorization:
      credentials_file: /tmp/api-key
    # Under Compose and Kubernetes alike, each name resolves to all of its replicas.
    dns_sd_configs:
      - names: [api, worker]
        type: A
        port: 8080
        refresh_interval: 5s
    relabel_configs:
      - source_labels: [__meta_dns_name]
        target_label: job
