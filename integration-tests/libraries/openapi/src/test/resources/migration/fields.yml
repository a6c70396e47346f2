robustness.shields.default:
  envelope: '{"errors": {"request": ["{title}"]}}'
  rescue:
    - exception: migration.fields.Accounts$ApiException
      status: "{exception.status}"
      content-type: application/json
      body: '{"errors": {"{exception.field}": ["{message}"]}}'
    - exception: org.springframework.web.bind.MethodArgumentNotValidException
      status: 422
      content-type: application/json
      body: '{"errors": {errors.byField}}'
