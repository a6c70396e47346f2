logging.level.root: off

# Only a backend that never finishes meets the short timeout, so a slow machine changes no result.
spring.cloud.openfeign.client.config:
  patient.read-timeout: 20000
  impatient.read-timeout: 100

# The routes answer under every first segment, which chooses the shield.
robustness.shields:
  default:
    format: problem
  upstream:
    paths: /on/**
    format: problem
    presets: [upstream]
