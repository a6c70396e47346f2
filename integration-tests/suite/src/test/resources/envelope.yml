# The application of EnvelopeTest. The Java envelope under /c is in EnvelopeApp.
robustness.shields:
  default:
    ensure: audit
  a:
    paths: /a/**
    envelope: '{"code": {code|status}, "msg": "{errors.first|detail|title}", "data": null}'
    send-status: 200
    detail-code: "error.{code}"
    rescue:
      - exception: suite.EnvelopeApp.BusinessException
        status: "{exception.error.httpStatus}"
        code: "{exception.error.number}"
        detail: "{message}"
        detail-code: "error.{exception.error.number}"
        detail-arguments: "{exception.arguments}"
      - when-status: 401
        code: 40100
      - exception: UnsupportedOperationException
        body: not an envelope
        send-status: 202
      - exception: ArithmeticException
        redirect: /help
  b:
    paths: /b/**
    envelope: '{"errors": {errors.byField}}'
  shown:
    paths: /shown/**
    format: problem
    rescue:
      - exception: org.springframework.web.bind.MethodArgumentNotValidException
        properties: { shown: "{exception.fieldErrors}", result: "{exception.bindingResult}" }
        headers: { X-Shown: "{exception.fieldError}" }
      - exception: jakarta.validation.ConstraintViolationException
        status: 400
        properties: { shown: "{exception.constraintViolations}" }
        detail: "{exception.constraintViolations}"
      - exception: org.springframework.web.method.annotation.HandlerMethodValidationException
        properties: { shown: "{exception.parameterValidationResults}" }
