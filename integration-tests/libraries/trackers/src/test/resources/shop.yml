robustness.shields:
  default:
    rescue:
      - exception: UnsupportedOperationException
        status: 501
  passing:
    paths: /passing/**
    catch-all: false
  boot:
    paths: /boot/**
    format: boot
  viewed:
    paths: /viewed/**
    view: sorry
