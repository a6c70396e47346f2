package io.github.robustness.internal.feature.openapi;

import io.github.robustness.internal.definition.ShieldSetup;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;

/** The beans are there even where the feature is off, since a customizer can say so and no condition sees that. */
@AutoConfiguration(afterName = "io.github.robustness.autoconfigure.RobustnessAutoConfiguration")
@ConditionalOnClass(
        name = {
            "org.springdoc.core.customizers.GlobalOpenApiCustomizer",
            "org.springframework.web.servlet.DispatcherServlet"
        })
@ConditionalOnBean(ShieldSetup.class)
final class OpenApiConfiguration {

    @Bean
    NoteTaker robustnessOpenApiNoteTaker(ShieldSetup setup) {
        return new NoteTaker(setup);
    }

    @Bean
    RulesCustomizer robustnessOpenApiCustomizer(ShieldSetup setup, ApplicationContext context) {
        return new RulesCustomizer(setup, context);
    }
}
