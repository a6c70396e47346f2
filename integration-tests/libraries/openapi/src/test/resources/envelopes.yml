logging.level.root: "off"
management.endpoints.access.default: none
springdoc.cache.disabled: true

robustness.shields:
  default:
    format: problem

  # Real statuses, and every kind of member that a template can have.
  members:
    paths: /members/**
    envelope: >-
      {"ok": false, "version": 1.5, "code": {code|status}, "status": {status}, "msg": "{title}", "detail": {detail},
      "errors": {errors}, "fields": {errors.byField}, "meta": {"trace": {traceId}, "tags": ["error", {status}]},
      "data": null}
    rescue:
      - { exception: envelopes.Shop$SoldOut, status: 409, code: SOLD_OUT }

  always200:
    paths: /always200/**
    format: problem
    envelope: '{"code": {code|status}, "msg": "{title}"}'
    send-status: 200
    rescue:
      - { exception: envelopes.Shop$SoldOut, status: 409, code: "40901" }
      - { exception: envelopes.Shop$Coded, status: "{exception.status}", code: "{exception.status}01" }
      - { exception: java.lang.ArithmeticException, status: 503, send-status: 503 }

  # Browsers get pages here, with the real status.
  mixed:
    paths: /mixed/**
    envelope: '{"code": {code|status}, "msg": "{title}"}'
    send-status: 200

  templated:
    paths: /templated/**
    format: text
    rescue:
      - { exception: envelopes.Shop$Coded, status: "{exception.status}", code: CODED, format: problem }

  first:
    paths: /first/**
    format: problem
    rules-first: true
    presets: [capacity]
    rescue:
      - { exception: envelopes.Shop$SoldOut, status: 409, code: SOLD_OUT }
