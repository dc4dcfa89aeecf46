# deploy/make-env https://lab.example.org && docker compose up --detach --wait
# docs/operations.md has the rest.
name: joulebook

x-environment: &environment
  DATABASE_URL: postgresql://joulebook_app:${APP_PASSWORD:?run deploy/make-env}@postgres/laboratory
  REDIS_URL: redis://redis/0
  SECRET_KEY: ${SECRET_KEY:?run deploy/make-env}
  JOULEBOOK_URL: ${JOULEBOOK_URL:?run deploy/make-env}
  BACKUP_FOLDER: /backups

# Put the seal's file in ./seal, and further fonts in ./fonts. User 10001 must be able to read them.
x-seal: &seal ./seal:/seal:ro
x-fonts: &fonts ./fonts:/usr/local/share/fonts:ro

x-part: &part
  build: .
  init: true
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  environment: *environment
  volumes: [*seal, *fonts]
  # Further settings go here and not into .env, which holds the owner's password.
  env_file:
    - path: joulebook.env
      required: false
  depends_on:
    prepare: { condition: service_completed_successfully }
    redis: { condition: service_healthy }

x-check: &check
  interval: 30s
  timeout: 15s
  start_period: 60s

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/make-env}
      OWNER_PASSWORD: ${OWNER_PASSWORD:?run deploy/make-env}
      APP_PASSWORD: ${APP_PASSWORD:?run deploy/make-env}
    volumes:
      - database:/var/lib/postgresql/data
      - ./deploy/roles.sql:/docker-entrypoint-initdb.d/roles.sql:ro
    healthcheck:
      # Over TCP, because the server that runs roles.sql listens only on a socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, postgres]
      interval: 5s
      start_period: 60s

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --appendonly, "yes"]
    volumes:
      - queue:/data
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

  # Migrates once, before the others start. Only this service knows the owner's password.
  prepare:
    <<: *part
    command: [prepare, --grant, joulebook_app]
    restart: "no"
    environment:
      <<: *environment
      DATABASE_URL: postgresql://joulebook_owner:${OWNER_PASSWORD:?run deploy/make-env}@postgres/laboratory
    volumes: [*seal, *fonts, "backups:/backups"]
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_healthy }

  web:
    <<: *part
    command: [web, --host, 0.0.0.0, --port, "8000"]
    ports:
      - 127.0.0.1:8000:8000 # for a proxy on this machine, which adds TLS
    healthcheck:
      <<: *check
      test: [CMD, joulebook, health, web]

  worker:
    <<: *part
    command: [worker, --queue, celery]
    healthcheck:
      <<: *check
      test: [CMD, joulebook, health, worker]

  slow-worker:
    <<: *part
    command: [worker, --queue, slow]
    volumes: [*seal, *fonts, "backups:/backups"]
    healthcheck:
      <<: *check
      test: [CMD, joulebook, health, slow_worker]

  scheduler:
    <<: *part
    command: [scheduler]
    healthcheck:
      <<: *check
      test: [CMD, joulebook, health, scheduler]

volumes:
  backups:
  database:
  queue:
