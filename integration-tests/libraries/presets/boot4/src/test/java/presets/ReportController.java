package presets;

import org.springframework.context.annotation.Configuration;
import org.springframework.resilience.annotation.ConcurrencyLimit;
import org.springframework.resilience.annotation.EnableResilientMethods;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
record ReportController(Reports reports) {

    @GetMapping("/*/overload/concurrency-limit")
    void twoAtOnce() {
        reports.make(() -> reports.make(() -> {}));
    }

    @Configuration(proxyBeanMethods = false)
    @EnableResilientMethods(proxyTargetClass = true)
    static class Resilience {}

    @Service
    static class Reports {
        @ConcurrencyLimit(limit = 1, policy = ConcurrencyLimit.ThrottlePolicy.REJECT)
        public void make(Runnable work) {
            work.run();
        }
    }
}
