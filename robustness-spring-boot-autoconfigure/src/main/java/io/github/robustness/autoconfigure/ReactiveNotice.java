package io.github.robustness.autoconfigure;

import io.github.robustness.Shield;
import io.github.robustness.ShieldCustomizer;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.env.ConfigurableEnvironment;

/** Warns at start-up if a WebFlux application configures shields, since they work only on the servlet stack. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@Conditional(RobustnessAutoConfiguration.Enabled.class)
final class ReactiveNotice {
    @Bean
    SmartInitializingSingleton robustnessReactiveNotice(
            ConfigurableEnvironment environment, ListableBeanFactory beans) {
        return () -> {
            boolean configured = environment.getPropertySources().stream()
                            .flatMap(source -> Setting.in(source).stream())
                            .anyMatch(setting ->
                                    Spellings.uniform(setting.path().get(0)).equals("shields"))
                    || Stream.of(Shield.class, ShieldCustomizer.class)
                            .anyMatch(type -> beans.getBeanNamesForType(type, true, false).length > 0);
            if (configured) {
                LoggerFactory.getLogger(RobustnessAutoConfiguration.class)
                        .warn(
                                "Shields are configured, but do nothing in a WebFlux application: they are servlet filters.");
            }
        };
    }
}
