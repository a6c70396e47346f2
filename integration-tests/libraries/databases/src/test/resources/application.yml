logging.level.root: off
spring.jpa:
  open-in-view: false
  hibernate.ddl-auto: create
spring.data.web.sort.sort-parameter: order-by
spring.datasource.hikari:
  maximum-pool-size: 2
  connection-timeout: 1000

# The controllers answer under every first segment, which chooses the shield.
robustness.shields:
  default:
    format: problem
  data-first:
    paths: /data-first/**
    format: problem
    presets: [data, capacity]
  capacity-first:
    paths: /capacity-first/**
    format: problem
    presets: [capacity, data]
