package io.github.robustness.internal.feature.trackers;

import io.github.robustness.internal.definition.ShieldSetup;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;

/** A reporter and a filter for each tracker that is on the class path. */
@AutoConfiguration(afterName = "io.github.robustness.autoconfigure.RobustnessAutoConfiguration")
@ConditionalOnBean(ShieldSetup.class)
final class TrackersConfiguration {

    /** At equal order, Boot puts a registration ahead of a plain filter bean, which a shield is. */
    private static FilterRegistrationBean<Filter> justOutsideTheShields(Filter filter, String name, ShieldSetup setup) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(filter);
        registration.setName(name);
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC);
        registration.setOrder(
                setup.shields().isEmpty()
                        ? Ordered.HIGHEST_PRECEDENCE + 10
                        : setup.shields().get(0).order());
        return registration;
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "io.sentry.IScopes")
    static final class ForSentry {

        @Bean
        SentryReporter robustnessSentryReporter() {
            return new SentryReporter();
        }

        @Bean
        FilterRegistrationBean<Filter> robustnessSentryFilter(ShieldSetup setup) {
            return justOutsideTheShields(new SentryFilter(), "robustnessSentryFilter", setup);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "io.opentelemetry.api.trace.Span")
    static final class ForOpenTelemetry {

        @Bean
        SpanReporter robustnessSpanReporter() {
            return new SpanReporter();
        }

        @Bean
        FilterRegistrationBean<Filter> robustnessSpanFilter(ShieldSetup setup) {
            return justOutsideTheShields(SpanReporter::filter, "robustnessSpanFilter", setup);
        }
    }
}
