# RabbitMQ, PostgreSQL and the four services. docs/running.md gives the command that writes their passwords to .env.

x-environment: &environment
  BACKSTOP_POSTGRES: postgres://backstop:${BACKSTOP_POSTGRES_PASSWORD:?see docs/running.md}@postgres:5432/postgres
  BACKSTOP_RABBITMQ: amqp://backstop:${BACKSTOP_RABBITMQ_PASSWORD:?see docs/running.md}@rabbitmq:5672/
  BACKSTOP_CLOCK: ${BACKSTOP_CLOCK:-live}
  BACKSTOP_BOOK: ${BACKSTOP_BOOK:-backstop}
  BACKSTOP_HTTP: http://0.0.0.0:8080
  MASSTRANSIT_USAGE_TELEMETRY: "false"
  # No value: passed on only when it is set.
  OTEL_EXPORTER_OTLP_ENDPOINT:

x-probe: &probe
  interval: 10s
  timeout: 10s
  retries: 5
  start_period: 60s

x-service: &service
  environment: *environment
  depends_on:
    postgres: {condition: service_healthy}
    rabbitmq: {condition: service_healthy}
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  postgres:
    image: postgres:17
    user: postgres
    command: [postgres, -c, max_connections=400]
    environment:
      POSTGRES_USER: backstop
      POSTGRES_PASSWORD: ${BACKSTOP_POSTGRES_PASSWORD:?see docs/running.md}
      POSTGRES_DB: postgres
      POSTGRES_INITDB_ARGS: --auth-host=scram-sha-256
    ports: ["127.0.0.1:${BACKSTOP_POSTGRES_PORT:-5432}:5432"]
    volumes: ["postgres:/var/lib/postgresql/data"]
    shm_size: 256mb
    healthcheck:
      <<: *probe
      # Over TCP, because the server that sets up a new volume answers only on its socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, backstop, --dbname, postgres]
    restart: unless-stopped
    stop_grace_period: 1m

  rabbitmq:
    image: rabbitmq:4
    # The node's name comes from the host's, and its data is filed under that name.
    hostname: rabbitmq
    user: rabbitmq
    environment:
      RABBITMQ_DEFAULT_USER: backstop
      RABBITMQ_DEFAULT_PASS: ${BACKSTOP_RABBITMQ_PASSWORD:?see docs/running.md}
    ports: ["127.0.0.1:${BACKSTOP_RABBITMQ_PORT:-5672}:5672"]
    volumes: ["rabbitmq:/var/lib/rabbitmq"]
    healthcheck:
      <<: *probe
      # The listener opens last. Unlike rabbitmq-diagnostics, this cannot race the node to create its cookie.
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/5672"]
    restart: unless-stopped
    stop_grace_period: 1m

  membership:
    <<: *service
    build: {context: ., target: membership}
    ports: ["127.0.0.1:8081:8080"]
    healthcheck:
      <<: *probe
      test: [CMD, dotnet, Backstop.Membership.Service.dll, --probe]

  clearing-fund:
    <<: *service
    build: {context: ., target: clearing-fund}
    ports: ["127.0.0.1:8082:8080"]
    healthcheck:
      <<: *probe
      test: [CMD, dotnet, Backstop.ClearingFund.Service.dll, --probe]

  loss-allocation:
    <<: *service
    build: {context: ., target: loss-allocation}
    ports: ["127.0.0.1:8083:8080"]
    healthcheck:
      <<: *probe
      test: [CMD, dotnet, Backstop.LossAllocation.Service.dll, --probe]

  liquidity:
    <<: *service
    build: {context: ., target: liquidity}
    ports: ["127.0.0.1:8084:8080"]
    healthcheck:
      <<: *probe
      test: [CMD, dotnet, Backstop.Liquidity.Service.dll, --probe]

volumes:
  postgres:
  rabbitmq:
