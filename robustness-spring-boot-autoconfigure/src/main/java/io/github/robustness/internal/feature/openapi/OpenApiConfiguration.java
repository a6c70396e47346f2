package io.github.robustness.internal.feature.openapi;

import io.github.robustness.internal.definition.ShieldSetup;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;

/**
 * Registers the springdoc customizers. They are registered even if the feature is off, because a
 * {@code ShieldCustomizer} can turn it on or off, and a bean's condition cannot see that.
 */
@AutoConfiguration(afterName = "io.github.robustness.autoconfigure.RobustnessAutoConfiguration")
@ConditionalOnClass(
        name = {
            "org.springdoc.core.customizers.GlobalOpenApiCustomizer",
            "org.springframework.web.servlet.DispatcherServlet"
        })
@ConditionalOnBean(ShieldSetup.class)
final class OpenApiConfiguration {

    @Bean
    HandlerInfoCollector robustnessOpenApiNoteTaker(ShieldSetup setup) {
        return new HandlerInfoCollector(setup);
    }

    @Bean
    ErrorResponsesCustomizer robustnessOpenApiCustomizer(ShieldSetup setup, ApplicationContext context) {
        return new ErrorResponsesCustomizer(setup, context);
    }
}
