# The whole service on one machine; see docs/operations.md.
#   scripts/make-secrets .env
#   docker compose up --build --detach --scale worker=2

x-solver: &solver
  image: solver:1.2.0
  # It is built here, by the api service, and no registry has it.
  pull_policy: never
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  healthcheck:
    test: curl -fsS -H "X-Api-Key:$$SOLVER_API_KEY" http://127.0.0.1:8080/health/ready
    interval: 5s
    timeout: 5s
    retries: 6
    start_period: 60s

x-connections: &connections
  SOLVER_API_KEY: ${SOLVER_API_KEY:?run scripts/make-secrets .env}
  SOLVER_POSTGRES: Host=postgres;Database=solver;Username=solver;Password=${POSTGRES_PASSWORD:?run scripts/make-secrets .env}
  SOLVER_RABBITMQ: amqp://solver:${RABBITMQ_PASSWORD:?run scripts/make-secrets .env}@rabbitmq:5672/

services:
  api:
    <<: *solver
    build:
      context: .
      dockerfile: deploy/Dockerfile
    command: [serve, --no-worker]
    environment:
      <<: *connections
      SOLVER_ALLOW_ORIGINS: ${SOLVER_ALLOW_ORIGINS:-}
      SOLVER_BASE_PATH: ${SOLVER_BASE_PATH:-}
      SOLVER_GEOCODER: ${SOLVER_GEOCODER:-}
      SOLVER_RETENTION: ${SOLVER_RETENTION:-}
      SOLVER_ROAD_DISTANCE: ${SOLVER_ROAD_DISTANCE:-}
      SOLVER_ROUTER: ${SOLVER_ROUTER:-}
      SOLVER_ROUTER_KEY: ${SOLVER_ROUTER_KEY:-}
      SOLVER_TILES: ${SOLVER_TILES:-}
      SOLVER_TILES_ATTRIBUTION: ${SOLVER_TILES_ATTRIBUTION:-}
      SOLVER_TILES_KEY: ${SOLVER_TILES_KEY:-}
      SOLVER_WEBHOOK: ${SOLVER_WEBHOOK:-}
      SOLVER_WEBHOOK_SECRET: ${SOLVER_WEBHOOK_SECRET:-}
    ports: ["127.0.0.1:${API_PORT:-5080}:8080"]
    depends_on:
      postgres: { condition: service_healthy }
      rabbitmq: { condition: service_healthy }

  worker:
    <<: *solver
    command: [worker]
    environment:
      <<: *connections
      SOLVER_THREADS: ${WORKER_THREADS:-2}
      SOLVER_MEMORY: ${WORKER_MEMORY:-4GB}
    depends_on:
      api: { condition: service_healthy }

  postgres:
    image: &postgres postgres:17-alpine
    restart: unless-stopped
    # A hundred large cities are 3.6 GB, written within minutes.
    command: [postgres, -c, max_connections=200, -c, max_wal_size=4GB]
    environment:
      POSTGRES_USER: solver
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username solver
      interval: 5s
      retries: 12

  rabbitmq:
    image: rabbitmq:4.1-alpine
    restart: unless-stopped
    # RabbitMQ files its data under its host name.
    hostname: rabbitmq
    environment:
      RABBITMQ_DEFAULT_USER: solver
      RABBITMQ_DEFAULT_PASS: ${RABBITMQ_PASSWORD}
    volumes: ["rabbitmq:/var/lib/rabbitmq"]
    healthcheck:
      test: nc -z 127.0.0.1 5672
      interval: 5s
      retries: 24

  # Only with --profile roads; see docs/roads.md.
  osrm:
    image: ghcr.io/project-osrm/osrm-backend:v5.27.1
    profiles: [roads]
    restart: unless-stopped
    security_opt: ["no-new-privileges:true"]
    entrypoint: [sh, /etc/osrm/start, /extract.osm.pbf, "/opt/${OSRM_PROFILE:-car}.lua", /data]
    environment:
      # Its log would otherwise have the coordinates of every customer.
      DISABLE_ACCESS_LOGGING: "1"
    volumes: ["./deploy/osrm:/etc/osrm:ro", "${OSM_EXTRACT:-/dev/null}:/extract.osm.pbf:ro", "osrm:/data"]

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    entrypoint: [sh, /etc/prometheus/start]
    environment:
      SOLVER_API_KEY: ${SOLVER_API_KEY}
    volumes: ["./deploy/prometheus:/etc/prometheus:ro", "prometheus:/prometheus"]
    healthcheck:
      test: wget -q --spider http://127.0.0.1:9090/-/ready
      interval: 5s
      retries: 12

  # Runs once the API has made the tables, and exits.
  grafana-role:
    image: *postgres
    user: postgres
    command: [psql, --host=postgres, --username=solver, --set=ON_ERROR_STOP=1, --file=/sql/grafana-role.sql]
    environment:
      PGPASSWORD: ${POSTGRES_PASSWORD}
      PGOPTIONS: -c solver.grafana_password=${GRAFANA_DB_PASSWORD:?run scripts/make-secrets .env}
    volumes: ["./deploy/postgres:/sql:ro"]
    depends_on:
      api: { condition: service_healthy }

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?run scripts/make-secrets .env}
      GRAFANA_DB_PASSWORD: ${GRAFANA_DB_PASSWORD}
    ports: ["127.0.0.1:${GRAFANA_PORT:-3000}:3000"]
    volumes:
      - ./deploy/grafana:/etc/grafana:ro
      - grafana:/var/lib/grafana
    healthcheck:
      test: wget -q --spider http://127.0.0.1:3000/api/health
      interval: 5s
      retries: 12
    depends_on:
      prometheus: { condition: service_healthy }
      grafana-role: { condition: service_completed_successfully }

volumes:
  postgres:
  rabbitmq:
  osrm:
  prometheus:
  grafana:
