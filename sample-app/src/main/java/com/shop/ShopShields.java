package com.shop;

import io.github.robustness.EnsureCallback;
import io.github.robustness.ShieldCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class ShopShields {

    // tour: customizer
    @Bean
    ShieldCustomizer apiErrors(Audit audit) {
        return shields -> shields.shield("api")
                .rescue(QuotaExceeded.class, (failure, reply) -> {
                    long seconds = failure.exception().retryAfterSeconds();
                    reply.status(429).header("Retry-After", String.valueOf(seconds));
                })
                .eachReply((failure, reply) -> reply.property("support", "help@shop.example"))
                .ensureOnFailure(audit::failed);
    }

    // tour: ensure
    @Bean
    EnsureCallback requestAudit(Audit audit) {
        return audit::finished;
    }
}
