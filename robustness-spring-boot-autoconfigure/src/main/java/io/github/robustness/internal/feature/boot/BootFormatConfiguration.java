package io.github.robustness.internal.feature.boot;

import io.github.robustness.internal.definition.ShieldSetup;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;

@AutoConfiguration(afterName = "io.github.robustness.autoconfigure.RobustnessAutoConfiguration")
@ConditionalOnBean(ShieldSetup.class)
final class BootFormatConfiguration {
    @Bean
    BypassWarning robustnessBypassWarning(ApplicationContext context, ShieldSetup setup) {
        return new BypassWarning(context, setup);
    }
}
