package io.github.robustness.internal.feature.developer;

import io.github.robustness.internal.definition.ShieldSetup;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;

/** Decides at start-up whether the developer page is on. */
@AutoConfiguration(afterName = "io.github.robustness.autoconfigure.RobustnessAutoConfiguration")
@ConditionalOnBean(ShieldSetup.class)
final class DeveloperPageConfiguration {

    @Bean(Activation.BEAN)
    @Lazy(false)
    Activation robustnessDeveloperPage(ShieldSetup setup, ConfigurableApplicationContext context) {
        return Activation.decide(setup.developerPage(), context);
    }
}
