# Publishes the two servers on loopback, for workers that reach this machine through a tunnel.
#   docker compose --file docker-compose.yml --file deploy/compose.remote-workers.yml up --detach

services:
  postgres:
    ports: ["127.0.0.1:${POSTGRES_PORT:-5432}:5432"]
  rabbitmq:
    ports: ["127.0.0.1:${RABBITMQ_PORT:-5672}:5672"]
