robustness.shields.default:
  envelope: '{"code": {code}, "msg": "{detail}", "data": null}'
  send-status: 200
  code: "{status}00"
  detail-code: "error.{status}00"
  rescue:
    - exception: migration.codes.Users$BusinessException
      status: 400
      code: "{exception.error.number}"
      detail-code: "error.{exception.error.number}"
      detail-arguments: "{exception.arguments}"
    - exception: org.springframework.web.bind.MethodArgumentNotValidException
      detail: "{errors.first}"
