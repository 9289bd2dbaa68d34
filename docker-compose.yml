# RabbitMQ, PostgreSQL, the four services and the console. scripts/compose-secrets writes their passwords to .env.

x-environment: &environment
  BACKSTOP_CLOCK: ${BACKSTOP_CLOCK:-live}
  BACKSTOP_INBOX_DAYS: ${BACKSTOP_INBOX_DAYS:-30}
  BACKSTOP_BOOK: ${BACKSTOP_BOOK:-backstop}
  BACKSTOP_HTTP: http://0.0.0.0:8080
  BACKSTOP_VIEWS_KEY: ${BACKSTOP_VIEWS_KEY:?run scripts/compose-secrets}
  MASSTRANSIT_USAGE_TELEMETRY: "false"
  # No value: passed on only when it is set.
  OTEL_EXPORTER_OTLP_ENDPOINT:

x-probe: &probe
  interval: 10s
  timeout: 10s
  retries: 5
  start_period: 60s

x-confined: &confined
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-service: &service
  <<: *confined
  depends_on:
    roles: {condition: service_completed_successfully}
    rabbitmq: {condition: service_healthy}
  restart: unless-stopped

services:
  postgres:
    image: postgres:17
    user: postgres
    command: [postgres, -c, max_connections=400]
    environment:
      POSTGRES_USER: backstop
      POSTGRES_PASSWORD: ${BACKSTOP_POSTGRES_PASSWORD:?run scripts/compose-secrets}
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

  # Gives each program a role that owns its database and can open no other, and ends.
  roles:
    <<: *confined
    build: {context: ., target: tool}
    command: [roles]
    depends_on:
      postgres: {condition: service_healthy}
    environment:
      BACKSTOP_POSTGRES: &superuser postgres://backstop:${BACKSTOP_POSTGRES_PASSWORD:?run scripts/compose-secrets}@postgres:5432/postgres
      BACKSTOP_BOOK: ${BACKSTOP_BOOK:-backstop}
      BACKSTOP_POSTGRES_PASSWORD_MEMBERSHIP: ${BACKSTOP_POSTGRES_PASSWORD_MEMBERSHIP:?run scripts/compose-secrets}
      BACKSTOP_POSTGRES_PASSWORD_CLEARING_FUND: ${BACKSTOP_POSTGRES_PASSWORD_CLEARING_FUND:?run scripts/compose-secrets}
      BACKSTOP_POSTGRES_PASSWORD_LOSS_ALLOCATION: ${BACKSTOP_POSTGRES_PASSWORD_LOSS_ALLOCATION:?run scripts/compose-secrets}
      BACKSTOP_POSTGRES_PASSWORD_LIQUIDITY: ${BACKSTOP_POSTGRES_PASSWORD_LIQUIDITY:?run scripts/compose-secrets}
      BACKSTOP_POSTGRES_PASSWORD_CONSOLE: ${BACKSTOP_POSTGRES_PASSWORD_CONSOLE:?run scripts/compose-secrets}

  # Writes the broker's accounts and topology, and ends. It is also how to make an account: docker compose run --rm accounts --help
  accounts:
    <<: *confined
    build: {context: ., target: tool}
    entrypoint: [dotnet, backstop.dll, accounts, --data, /broker]
    command: [setup]
    environment:
      # It never connects. This is the address as outside systems will use it.
      BACKSTOP_RABBITMQ: amqp://backstop:${BACKSTOP_RABBITMQ_PASSWORD:?run scripts/compose-secrets}@127.0.0.1:${BACKSTOP_RABBITMQ_PORT:-5672}/
      BACKSTOP_BOOK: ${BACKSTOP_BOOK:-backstop}
      BACKSTOP_RABBITMQ_PASSWORD_MEMBERSHIP: ${BACKSTOP_RABBITMQ_PASSWORD_MEMBERSHIP:?run scripts/compose-secrets}
      BACKSTOP_RABBITMQ_PASSWORD_CLEARING_FUND: ${BACKSTOP_RABBITMQ_PASSWORD_CLEARING_FUND:?run scripts/compose-secrets}
      BACKSTOP_RABBITMQ_PASSWORD_LOSS_ALLOCATION: ${BACKSTOP_RABBITMQ_PASSWORD_LOSS_ALLOCATION:?run scripts/compose-secrets}
      BACKSTOP_RABBITMQ_PASSWORD_LIQUIDITY: ${BACKSTOP_RABBITMQ_PASSWORD_LIQUIDITY:?run scripts/compose-secrets}
      BACKSTOP_RABBITMQ_PASSWORD_CONSOLE: ${BACKSTOP_RABBITMQ_PASSWORD_CONSOLE:?run scripts/compose-secrets}
    volumes: ["broker:/broker"]
    network_mode: none

  rabbitmq:
    image: rabbitmq:${BACKSTOP_RABBITMQ_SERIES:-4.2}
    # The node's name comes from the host's, and its data is filed under that name.
    hostname: rabbitmq
    user: rabbitmq
    depends_on:
      accounts: {condition: service_completed_successfully}
    ports: ["127.0.0.1:${BACKSTOP_RABBITMQ_PORT:-5672}:5672"]
    volumes:
      - rabbitmq:/var/lib/rabbitmq
      - broker:/broker:ro
      - ./compose/rabbitmq.conf:/etc/rabbitmq/conf.d/20-backstop.conf:ro
    healthcheck:
      <<: *probe
      # The listener opens last. Unlike rabbitmq-diagnostics, this cannot race the node to create its cookie.
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/5672"]
    restart: unless-stopped
    stop_grace_period: 1m

  membership:
    <<: *service
    build: {context: ., target: membership}
    environment:
      <<: *environment
      BACKSTOP_POSTGRES: postgres://${BACKSTOP_BOOK:-backstop}_membership:${BACKSTOP_POSTGRES_PASSWORD_MEMBERSHIP:?run scripts/compose-secrets}@postgres:5432/
      BACKSTOP_RABBITMQ: amqp://membership:${BACKSTOP_RABBITMQ_PASSWORD_MEMBERSHIP:?run scripts/compose-secrets}@rabbitmq:5672/
    ports: ["127.0.0.1:8081:8080"]
    healthcheck:
      <<: *probe
      test: [CMD, dotnet, Backstop.Membership.Service.dll, --probe]

  clearing-fund:
    <<: *service
    build: {context: ., target: clearing-fund}
    environment:
      <<: *environment
      BACKSTOP_POSTGRES: postgres://${BACKSTOP_BOOK:-backstop}_clearing_fund:${BACKSTOP_POSTGRES_PASSWORD_CLEARING_FUND:?run scripts/compose-secrets}@postgres:5432/
      BACKSTOP_RABBITMQ: amqp://clearing-fund:${BACKSTOP_RABBITMQ_PASSWORD_CLEARING_FUND:?run scripts/compose-secrets}@rabbitmq:5672/
    ports: ["127.0.0.1:8082:8080"]
    healthcheck:
      <<: *probe
      test: [CMD, dotnet, Backstop.ClearingFund.Service.dll, --probe]

  loss-allocation:
    <<: *service
    build: {context: ., target: loss-allocation}
    environment:
      <<: *environment
      BACKSTOP_POSTGRES: postgres://${BACKSTOP_BOOK:-backstop}_loss_allocation:${BACKSTOP_POSTGRES_PASSWORD_LOSS_ALLOCATION:?run scripts/compose-secrets}@postgres:5432/
      BACKSTOP_RABBITMQ: amqp://loss-allocation:${BACKSTOP_RABBITMQ_PASSWORD_LOSS_ALLOCATION:?run scripts/compose-secrets}@rabbitmq:5672/
    ports: ["127.0.0.1:8083:8080"]
    healthcheck:
      <<: *probe
      test: [CMD, dotnet, Backstop.LossAllocation.Service.dll, --probe]

  liquidity:
    <<: *service
    build: {context: ., target: liquidity}
    environment:
      <<: *environment
      BACKSTOP_POSTGRES: postgres://${BACKSTOP_BOOK:-backstop}_liquidity:${BACKSTOP_POSTGRES_PASSWORD_LIQUIDITY:?run scripts/compose-secrets}@postgres:5432/
      BACKSTOP_RABBITMQ: amqp://liquidity:${BACKSTOP_RABBITMQ_PASSWORD_LIQUIDITY:?run scripts/compose-secrets}@rabbitmq:5672/
    ports: ["127.0.0.1:8084:8080"]
    healthcheck:
      <<: *probe
      test: [CMD, dotnet, Backstop.Liquidity.Service.dll, --probe]

  # It does not wait for the services: its pages say which are missing.
  console:
    <<: *service
    build: {context: ., target: console}
    environment:
      <<: *environment
      BACKSTOP_POSTGRES: postgres://${BACKSTOP_BOOK:-backstop}_console:${BACKSTOP_POSTGRES_PASSWORD_CONSOLE:?run scripts/compose-secrets}@postgres:5432/
      BACKSTOP_RABBITMQ: amqp://console:${BACKSTOP_RABBITMQ_PASSWORD_CONSOLE:?run scripts/compose-secrets}@rabbitmq:5672/
      BACKSTOP_MEMBERSHIP_URL: http://membership:8080
      BACKSTOP_CLEARING_FUND_URL: http://clearing-fund:8080
      BACKSTOP_LOSS_ALLOCATION_URL: http://loss-allocation:8080
      BACKSTOP_LIQUIDITY_URL: http://liquidity:8080
      # Sign-in keys count only until an OpenID Connect provider is named.
      BACKSTOP_CONSOLE_SECRET: ${BACKSTOP_CONSOLE_SECRET:?run scripts/compose-secrets}
      BACKSTOP_CONSOLE_URL:
      BACKSTOP_OIDC_AUTHORITY:
      BACKSTOP_OIDC_CLIENT_ID:
      BACKSTOP_OIDC_CLIENT_SECRET:
      BACKSTOP_OIDC_AUDIENCE:
      BACKSTOP_OIDC_ID_CLAIM:
      BACKSTOP_OIDC_ROLES_CLAIM:
      BACKSTOP_OIDC_MEMBER_CLAIM:
    ports: ["127.0.0.1:8080:8080"]
    healthcheck:
      <<: *probe
      test: [CMD, dotnet, Backstop.Console.dll, --probe]

  # The backstop tool, as the servers' administrator. It runs only when asked: docker compose run --rm tool audit
  tool:
    <<: *confined
    build: {context: ., target: tool}
    profiles: [tool]
    environment:
      BACKSTOP_POSTGRES: *superuser
      BACKSTOP_RABBITMQ: amqp://backstop:${BACKSTOP_RABBITMQ_PASSWORD:?run scripts/compose-secrets}@rabbitmq:5672/
      BACKSTOP_BOOK: ${BACKSTOP_BOOK:-backstop}
      BACKSTOP_CONSOLE_SECRET: ${BACKSTOP_CONSOLE_SECRET:?run scripts/compose-secrets}
      BACKSTOP_CONSOLE_URL:

volumes:
  broker:
  postgres:
  rabbitmq:
