logging.level.root: off
spring.jpa.open-in-view: false

# The controllers answer under every first segment, which chooses the shield.
robustness.shields:
  default:
    format: problem
  with-presets:
    paths: /with-presets/**
    format: problem
    presets: [data, resilience, upstream]
  capacity:
    paths: /capacity/**
    format: problem
    presets: [capacity]
  own:
    paths: /own/**
    format: problem
    presets: [data, upstream]
    rescue:
      - exception: org.springframework.dao.DuplicateKeyException
        status: 422
      - exception: java.lang.RuntimeException
        status: 503
management.endpoints.web.exposure.include: shields
