# A standalone cluster of a master and two workers. Every container sees $ODP_SCREEN_DATA as /data.
#   mvn package -DskipTests
#   export USER_ID=$(id -u) ODP_SCREEN_DATA=$PWD
#   docker compose -f docker/compose.yaml up --build --detach
#   docker compose -f docker/compose.yaml run --rm odp-screen screen @conf/screen.args --out results
name: odp-screen

x-node: &node
  build:
    context: ..
    dockerfile: docker/Dockerfile
    args:
      USER_ID: ${USER_ID:-185}
  init: true
  volumes:
    - ${ODP_SCREEN_DATA:-..}:/data

x-worker: &worker
  <<: *node
  command: >-
    spark-class org.apache.spark.deploy.worker.Worker
    --cores 2 --memory 2g --work-dir /tmp/work spark://master:7077
  depends_on: [master]

services:
  master:
    <<: *node
    command: spark-class org.apache.spark.deploy.master.Master --host master
    # The web UI, for this machine alone: a standalone master asks nobody for a password.
    ports: ["127.0.0.1:8080:8080"]

  worker-1: *worker
  worker-2: *worker

  odp-screen:
    <<: *node
    profiles: [submit]
    # `up --build` passes over a service with a profile, and `run` would keep the jar of its first image.
    pull_policy: build
    # Executors must reach the driver, and the name of a container made by `run` may not resolve.
    entrypoint:
      - sh
      - -c
      - >-
        exec spark-submit --properties-file /opt/odp-screen/conf/standalone.conf
        --conf spark.driver.host="$$(hostname -i)" /opt/odp-screen/odp-screen.jar "$$@"
      - odp-screen
    command: [--help]
    depends_on: [worker-1, worker-2]
