robustness:
  shields:
    yaml-3: { paths: /yaml-3/**, status: 501, content-type: text/test, body: An error occurred }
    yaml-4: { paths: /yaml-4/**, headers: { Content-Type: text/test, Foo: Bar } }
    yaml-5:
      paths: /yaml-5/**
      body: "{message}"
      rescue:
        - { exception: suite.app.Failures.A, status: 400, content-type: text/a }
        - { exception: suite.app.Failures.B, status: 501, content-type: text/b }
    yaml-6: { paths: /yaml-6/**, headers: { X-Name: "{exception}", X-Message: "{message}" } }
    yaml-7: { paths: /yaml-7/**, headers: { X-Name: "{exception}", Foo: Bar } }
    yaml-8:
      paths: /yaml-8/**
      <<: &defaults { status: 501, content-type: text/test, body: shield's, headers: { Foo: Bar, Both: shield's } }
      rescue: { exception: suite.app.Failures.A, status: 401 }
    yaml-9: { paths: /yaml-9/**, <<: *defaults, rescue: { exception: suite.app.Failures.A, body: rule's } }
    yaml-10:
      paths: /yaml-10/**
      <<: *defaults
      rescue: { exception: suite.app.Failures.A, headers: { both: rule's, Own: "yes" } }
    yaml-11:
      paths: /yaml-11/**
      headers: { Content-Type: text/test, Foo: Bar }
      rescue: { exception: suite.app.Failures.A, status: 402, headers: { content-type: text/rule }, body: rule's }
    yaml-12: { paths: /yaml-12/**, catch-all: false, status: 401, rescue: suite.app.Failures.A }
    yaml-13:
      paths: /yaml-13/**
      rescue: [ { exception: suite.app.Failures.A, status: 401 }, { exception: suite.app.Failures.A1, status: 402 } ]
    yaml-13-reversed:
      paths: /yaml-13-reversed/**
      rescue: [ { exception: suite.app.Failures.A1, status: 402 }, { exception: suite.app.Failures.A, status: 401 } ]
    yaml-15: { paths: /yaml-15/**, catch-all: false, rescue: suite.app.Failures.A }
    yaml-16-outer: { paths: /yaml-16/**, order: -30, body: outer }
    yaml-16-inner: { paths: /yaml-16/**, order: -10, catch-all: false, status: 400, body: inner, rescue: suite.app.Failures.A }
    yaml-17: { paths: /yaml-17/**, ensure: apiAudit }
    yaml-18: { paths: /yaml-18/**, ensure-on-failure: apiAudit }
    yaml-19: { paths: /yaml-19/**, catch-all: false, ensure: apiAudit }
    yaml-20: { paths: /yaml-20/**, status: 418, body: "{method} {path} {status}", ensure: apiAudit }
    yaml-22:
      paths: /yaml-22/**
      ensure: apiAudit
      rescue: { exception: suite.app.Failures.A, status: 400, body: "{exception.broken}" }
    yaml-23:
      paths: /yaml-23/**
      catch-all: false
      ensure: apiAudit
      rescue: { exception: suite.app.Failures.A, status: 400, body: "{exception.broken}" }
