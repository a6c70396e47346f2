logging.level.root: error
logging.level.io.github.robustness.failures: off
management.endpoints.web.exposure.include: health, shields
springdoc.show-actuator: true

robustness.shields:
  default:
    format: problem
    rescue:
      - { exception: openapi.Failures$Gone, status: 410, code: GONE, headers: { Sunset: soon } }
      - { exception: java.io.FileNotFoundException, status: 424 }

  checked:
    paths: /checked/**
    catch-all: false
    format: problem
    rescue:
      - { exception: java.sql.SQLException, causes: true, status: 503, code: BUSY }
      - { exception: java.text.ParseException, status: 406 }
      - { exception: jakarta.validation.ConstraintViolationException, code: VIOLATED }
      - { exception: org.springframework.web.bind.MethodArgumentNotValidException, status: 422 }

  # Its catch-all hides every rule of the default shield.
  text:
    paths: /text/**, /files/secret, /files/own, /tree/a/b/**
    format: text
    rescue:
      - { exception: openapi.Failures$Locked, status: 423 }

  html:
    paths: /html/**
    format: html

  auto:
    paths: /auto/**
    fallback-format: boot

  boot:
    paths: /boot/**
    format: boot
    rescue:
      - { exception: openapi.Failures$Gone, status: 410, code: GONE, detail: It is gone., properties: { since: 2020 } }

  # A rule for a superclass hides the default shield's for Gone, but only from POST.
  writes:
    paths: /methods
    methods: POST
    catch-all: false
    rescue:
      - { exception: openapi.Failures$Refused, status: 403 }

  presets:
    paths: /presets/**
    exclude-paths: /presets/excluded
    format: problem
    presets: [data, resilience, upstream]
    rescue:
      - { exception: org.springframework.web.client.RestClientException, status: 599 }

  statuses:
    paths: /statuses
    format: problem
    rescue:
      - { when-status: 409, code: TOO_LATE }
      - { when-status: 4xx, format: text, headers: { X-Help: /help } }
      - { exception: openapi.Failures$Annotated, code: ANNOTATED }

  bodies:
    paths: /bodies
    content-type: application/vnd.shop+json
    rescue:
      - { exception: openapi.Failures$Gone, status: 410, body: '{"gone":true}' }
      - { exception: openapi.Failures$Locked, redirect: /elsewhere }
      - { exception: openapi.Failures$Refused, status: 204 }
      - { exception: openapi.Failures$Annotated, format: text, headers: { Content-Type: text/csv } }
      - { exception: java.lang.ArithmeticException, status: 422, properties: { errors: many } }

  unsent:
    paths: /unsent
    format: text
    catch-sent-errors: false

  prefixed:
    paths: /v1/prefixed
    format: text
  # Security's filter is at 50 here. The first of these is outside it, and the second inside.
  outside-security:
    paths: /guarded/outside
    order: 0
    format: text
  inside-security:
    paths: /guarded/inside
    order: 60
    format: text
  guarded:
    paths: /guarded/**
    format: problem
    rescue:
      - { when-status: 403, code: KEEP_OUT }
spring.security.filter.order: 50
