# Jersey writes with Jackson 2 on both Boot lines, which name its settings differently.
spring.jackson.property-naming-strategy: SNAKE_CASE
spring.jackson2.property-naming-strategy: SNAKE_CASE
management.endpoints.web.exposure.include: health, shields

robustness:
  shields:
    default:
      ensure: outerAudit
    api:
      paths: /api/**
      format: problem
      catch-all: false
      rescue:
        - { exception: jersey.Shop.NoSuchOrder, status: 404, code: NO_ORDER, detail: "{message}" }
        - { when-status: 405, code: WRONG_METHOD }
