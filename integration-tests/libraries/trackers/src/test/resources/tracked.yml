logging.level.root: warn
robustness.shields:
  default:
    exclude-paths: /escapes/**
    ensure: ended
    rescue:
      - exception: java.util.NoSuchElementException
        status: 404
      - exception: java.util.concurrent.RejectedExecutionException
        status: 503
        log-level: "off"
  inner:
    paths: /inner/**
  passing:
    paths: /escapes/**
    catch-all: false
    ensure: ended
