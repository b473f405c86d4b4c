# EXDATE_DB_PASSWORD=... docker compose -f deploy/compose.yaml up --build
name: exdate

services:
  exdate:
    build:
      context: ..
      dockerfile: deploy/Dockerfile.jvm
    image: exdate
    environment:
      EXDATE_DB_URL: jdbc:postgresql://postgres:5432/exdate
      EXDATE_DB_USER: exdate
      EXDATE_DB_PASSWORD: ${EXDATE_DB_PASSWORD:?Choose a password for the database}
      EXDATE_KAFKA_BOOTSTRAP_SERVERS: kafka:9092
    ports:
      - 127.0.0.1:8080:8080
    depends_on:
      postgres:
        condition: service_healthy
      kafka:
        condition: service_started
    restart: unless-stopped
    stop_grace_period: 60s

  postgres:
    image: ${POSTGRES_IMAGE:-postgres:17}
    environment:
      POSTGRES_DB: exdate
      POSTGRES_USER: exdate
      POSTGRES_PASSWORD: ${EXDATE_DB_PASSWORD:?Choose a password for the database}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that makes the database on the first start listens on a socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=exdate]
      interval: 2s
      retries: 30
    restart: unless-stopped

  kafka:
    image: ${KAFKA_IMAGE:-apache/kafka:4.1.2}
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: CONTROLLER:PLAINTEXT,PLAINTEXT:PLAINTEXT
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes:
      - kafka:/var/lib/kafka/data
    restart: unless-stopped

volumes:
  postgres:
  kafka:
