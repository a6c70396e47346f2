server:
  servlet.context-path: /shop
  http2.enabled: true
spring:
  main.lazy-initialization: true
  # Without the starter, Security would change Tomcat's 405 for TRACE in the dispatch to /error.
  security.filter.dispatcher-types: request
  thymeleaf.prefix: classpath:/own-templates/

robustness:
  developer-page.enabled: true
  shields:
    default: { fallback-format: problem, exclude-paths: /bare/** }
    api:
      paths: /api/**
      envelope: '{"code": {code}, "path": "{path}"}'
      send-status: 200
      rescue:
        - { when-status: 4xx, code: BAD_CALL }
    teapot:
      paths: /teapot/**
      format: problem
      rescue:
        - { when-status: 4xx, status: 418 }
    away:
      paths: /away/**
      format: problem
      rescue:
        - { when-status: 4xx, redirect: /sorry }
    # It takes no sendError, so the default shield around it does.
    picky: { paths: /picky/**, catch-all: false }
    view:
      paths: /view/**
      rescue:
        - { when-status: 4xx, view: errors/missing }
