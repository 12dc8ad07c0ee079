# PostgreSQL, the API with its dashboard, and workers. See docs/deployment.md.

x-database: &database
  CLCS_DB_URL: jdbc:postgresql://postgres:5432/clcs
  CLCS_DB_USER: clcs
  CLCS_DB_PASSWORD: &password ${CLCS_DB_PASSWORD:?set it in .env, to a password of your own}

x-clcs: &clcs
  image: clcs:0.2.0
  restart: unless-stopped
  depends_on:
    postgres:
      condition: service_healthy
  # A stopping worker saves its checkpoints and hands its jobs back within this time.
  stop_grace_period: 30s
  read_only: true
  # Native libraries are unpacked there and loaded, which Docker's default "noexec" would prevent.
  tmpfs: /tmp:exec
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  healthcheck:
    test: [CMD, clcs-ready]
    interval: 10s
    timeout: 10s
    retries: 3
    start_period: 2m

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: clcs
      POSTGRES_USER: clcs
      POSTGRES_PASSWORD: *password
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the image's first-run set-up already answers on the socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=clcs]
      interval: 5s
      timeout: 5s
      retries: 12

  api:
    <<: *clcs
    build:
      context: .
      dockerfile: deploy/Dockerfile
    environment:
      <<: *database
      CLCS_ROLE: api
      CLCS_HOST: 0.0.0.0
      CLCS_AUTH: "true"
    mem_limit: 2g
    ports:
      - ${PUBLISH_ON:-127.0.0.1}:8080:8080
      - ${PUBLISH_ON:-127.0.0.1}:9000:9000

  # No ports are published, so that any number can run: docker compose up -d --scale worker=4
  worker:
    <<: *clcs
    environment:
      <<: *database
      CLCS_ROLE: worker
      CLCS_DB_POOL_SIZE: "4"
      CLCS_HOST: 0.0.0.0
    mem_limit: ${WORKER_MEMORY:-4g}

volumes:
  database:
