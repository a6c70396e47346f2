server.address: 127.0.0.1
spring.security.user: { name: ann, password: sample }
management.endpoints.web.exposure.include: health, shields

# tour: openapi
springdoc:
  paths-to-match: /api/**, /legacy/**, /mobile/**
  api-docs.enabled: true
  swagger-ui.enabled: true

# The front page quotes the lines under each "tour" comment.
robustness:
  shields:
    # tour: default
    default:
      ensure: requestAudit

    # tour: api
    api:
      paths: /api/**
      format: problem
      use-exception-handlers: true

      # tour: presets
      presets: [upstream]

      rescue:
        # tour: mapped
        - exception: com.shop.NoSuchOrder
          status: not-found
          code: NO_SUCH_ORDER
          detail: "{message}"
          properties:
            order: "{exception.orderId}"

        # tour: causes
        - exception: java.sql.SQLTransientException
          causes: true
          status: 503
          detail: Try again shortly.
          log-level: warn

    # tour: legacy
    legacy:
      paths: /legacy/**
      catch-all: false
      content-type: application/json
      rescue:
        - exception: com.shop.NoSuchOrder
          status: 404
          body: '{"ok":false,"error":"{message}"}'

    # tour: mobile
    mobile:
      paths: /mobile/**
      format: problem
      envelope: '{"code": {code}, "msg": "{detail|title}", "data": null}'
      send-status: 200
      code: "{status}00"
      detail-code: "error.{status}00"
      rescue:
        - exception: com.shop.BusinessException
          status: "{exception.error.httpStatus}"
          code: "{exception.error.number}"
          detail-code: "error.{exception.error.number}"
          detail-arguments: "{exception.arguments}"
        - exception: org.springframework.web.bind.MethodArgumentNotValidException
          detail: "{errors.first}"

    # tour: pages
    pages:
      exclude-paths: /api/**, /legacy/**, /mobile/**, /actuator/**
      catch-all: false
      rescue:
        - exception: com.shop.NoSuchOrder
          status: 404
          view: errors/no-such-order
          properties:
            order: "{exception.orderId}"
        - when-status: 409
          view: errors/too-late
          detail: "{message}"
        - exception: com.shop.OfferExpired
          redirect: /offers/current

---
spring.config.activate.on-profile: modern
robustness.shields.legacy.enabled: false
