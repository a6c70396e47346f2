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

    /**
     * Gives the filter the order of the outermost shield. At equal order, Boot runs a {@code FilterRegistrationBean}
     * before a plain filter bean such as a shield.
     */
    private static FilterRegistrationBean<Filter> registerOutsideShields(
            Filter filter, String name, ShieldSetup setup) {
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
            return registerOutsideShields(new SentryFilter(), "robustnessSentryFilter", setup);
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
            return registerOutsideShields(SpanReporter::filter, "robustnessSpanFilter", setup);
        }
    }
}
