server:
  address: 127.0.0.1
  port: 0
  shutdown: immediate
  http2.enabled: true
spring:
  main.banner-mode: "off"
  servlet.multipart.max-file-size: 1KB
  security.user: { name: ann, password: secret, roles: USER }
management:
  endpoints.web.exposure.include: shields, prometheus
  tracing.sampling.probability: 1

robustness:
  shields:
    default:
      ensure: outerAudit
      exclude-paths: /bare/**
    api:
      paths: /api/**, /secure/api/**
      catch-all: false
      format: problem
      ensure: apiAudit
      rescue:
        - exception: suite.app.Failures.NoSuchOrder
          status: not-found
          code: NO_ORDER
          detail: "{message}"
          properties: { order: "{exception.orderId}", links: [ "/orders", "/orders/{exception.orderId}" ] }
        - exception: java.sql.SQLTransientException
          causes: true
          status: 503
          detail: Try again shortly.
          log-level: warn
        - exception: jakarta.validation.ConstraintViolationException
          status: 422
        - exception: Exception
          status: 502
        - when-status: 405
          code: WRONG_METHOD
        - when-status: 4xx
          code: YOURS
    inside:
      paths: /inside/**, /secure/inside/**, /form/inside/**
      order: -50
      headers: { X-Shield: inside }
      ensure: insideAudit
      rescue:
        - exception: RuntimeException
          status: 502
    named:
      paths: /secure/named/**
      order: -50
      rescue:
        - exception: org.springframework.security.access.AccessDeniedException
          status: 404
    deep-outer: { paths: /deep/** }
    deep-middle: { paths: /deep/**, order: -200, catch-all: false, ensure: apiAudit }
    deep-inner: { paths: /deep/**, order: -50, catch-all: false, ensure: insideAudit }
    cached:
      paths: /etag-outside/**, /cache-outside/**
      order: -10
      headers: { X-Shield: cached }
    posts:
      paths: methods/**
      exclude-paths: /methods/fail/error
      methods: post
      status: 409
    json:
      paths: /json/**
      content-type: application/json
      body: '{"error":"{message}","bare":{message},"status":{status}}'
      headers: { X-Reason: "{message}" }
    html:
      paths: /html/**
      content-type: text/html
      body: '<p title="{message}">{message}</p>'
    many-headers:
      paths: /headers/**
      headers: { A: "{message}{message}", B: "{message}{message}", C: "{message}{message}", D: "{message}{message}",
                 E: "{message}{message}", Short: kept whole }
    pages:
      paths: /pages/**
      rescue:
        - exception: suite.app.Failures$NoSuchOrder
          status: 404
          view: errors/missing
          detail: "{message}"
        - { exception: java.io.EOFException, view: errors/static }
        - { exception: AssertionError, view: errors/nowhere }
        - { exception: java.net.SocketException, view: errors/broken }
        - { when-status: 409, view: errors/missing, detail: "{message}" }
        - { when-status: 410, status: 204 }
    redirects:
      paths: /away/**
      rescue:
        - { exception: suite.app.Failures.NoSuchOrder, redirect: "/{message}?from={path}" }
        - { exception: IllegalStateException, redirect: "/away/fail/bug?id={id}" }
        - { exception: AssertionError, status: 307, redirect: "https://status.example.org{path}" }

---
spring.config.activate.on-profile: advice
spring.mvc.problemdetails.enabled: true
robustness.shields.offered:
  paths: /offered/**
  use-exception-handlers: true
  ensure: apiAudit
  rescue: { exception: AssertionError, status: 409 }

---
spring.config.activate.on-profile: dressed
server:
  servlet.context-path: /shop
  forward-headers-strategy: framework
  request.header.forwarded.use-prefix: true
  compression: { enabled: true, min-response-size: 1, mime-types: "application/problem+json,text/plain,text/csv" }
spring:
  threads.virtual.enabled: true
  thymeleaf.prefix: classpath:/own-templates/
  web.resources.static-locations: classpath:/own-static/

---
spring.config.activate.on-profile: leave-sent-errors
robustness.shields.default.catch-sent-errors: false
