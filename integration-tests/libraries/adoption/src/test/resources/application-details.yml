spring.mvc.problemdetails.enabled: true
robustness.shields:
  default:
    exclude-paths: [/unshielded/**, /unclaimed/**]
    rescue:
      - when-status: 405
        code: WRONG_METHOD
  unclaimed:
    paths: /unclaimed/**
    catch-sent-errors: false
