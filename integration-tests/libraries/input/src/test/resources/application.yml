logging.level.root: warn
tenant.header: X-Tenant
spring:
  servlet.multipart.max-file-size: 4KB
robustness.shields.mapped:
  paths: /mapped/**
  rescue:
    - { exception: [org.springframework.beans.BeanInstantiationException, org.springframework.beans.InvalidPropertyException], status: 422 }
robustness.shields.shown:
  paths: /shown/**
  rescue:
    - exception: org.springframework.web.bind.MethodArgumentNotValidException
      properties: { shown: "{exception.allErrors}" }
    - exception: org.springframework.web.method.annotation.HandlerMethodValidationException
      properties: { shown: "{exception.allErrors}" }
    - exception: input.ShownErrorsTest$Invalid
      status: 400
      properties: { shown: "{exception.problems}" }
