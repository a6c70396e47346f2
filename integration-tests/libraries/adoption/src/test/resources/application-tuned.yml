spring.thymeleaf.prefix: classpath:/own/
robustness.shields:
  default:
    fallback-format: problem
    rescue:
      - exception: UnsupportedOperationException
        status: 404
  boot:
    paths: /boot/**
    format: boot
    rescue:
      - exception: IllegalArgumentException
        status: 422
        detail: "No: {message}"
        code: REFUSED
        headers: { Retry-After: 5 }
        properties: { limit: 3 }
  lenient:
    paths: /lenient/**
    fallback-format: boot
  text:
    paths: /text/**
    fallback-format: text
  empty:
    paths: /empty/**
    catch-empty-errors: true
    format: problem
  ruled:
    paths: /ruled/**
    format: problem
    rescue:
      - when-status: 401
        code: SIGN_IN
      - exception: Exception
        code: BROAD
      - exception: java.io.EOFException
        causes: true
        code: CAUSE
  members:
    paths: /members/**
    status: 400
    detail: "{message}"
    properties:
      tags: []
      none: null
      text: ""
      nested: { rows: [[], [1, 2]] }
      "[a b><c]": "{message}"
  headers:
    paths: /headers/**
    body: "[{exception}]"
    headers:
      WWW-Authenticate: 'Bearer error_description="{message}", realm="shop"'
      Set-Cookie: "why={message}; HttpOnly"
      X-Why: "{message}"
  secure:
    paths: /to-https/**
    redirect: "https://127.0.0.1{path}"
  port:
    paths: /to-port/**
    redirect: "http://127.0.0.1{path}"
  view:
    paths: [/view/**, /cors/bug]
    status: 409
    view: unruly
