package io.github.robustness.autoconfigure;

import io.github.robustness.Shield;
import io.github.robustness.ShieldCustomizer;
import io.github.robustness.internal.definition.ShieldSetup;
import io.github.robustness.internal.mvc.MvcConfiguration;
import io.github.robustness.internal.observe.FailureLog;
import io.github.robustness.servlet.ShieldFilter;
import jakarta.servlet.Filter;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.web.filter.CompositeFilter;

/**
 * Makes one ordered {@link ShieldFilter} bean, {@code <name>ShieldFilter}, for each shield in the configuration, the
 * {@link ShieldCustomizer}s and the {@link Shield} beans. {@code robustness.enabled=false} turns it all off. Its other
 * beans are not API.
 */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@Conditional(RobustnessAutoConfiguration.Enabled.class)
@Import({ObservingConfiguration.class, MvcConfiguration.class})
public final class RobustnessAutoConfiguration {

    RobustnessAutoConfiguration() {}

    @Bean
    Settings robustnessSettings(ConfigurableEnvironment environment) {
        return new Settings(environment);
    }

    @Bean
    RobustnessProperties robustnessProperties(Settings settings) {
        return settings.properties();
    }

    @Bean
    ShieldSetup robustnessShieldSetup(Settings settings, ConfigurableListableBeanFactory beans) {
        return ShieldRegistry.gather(settings, beans);
    }

    @Bean
    ShieldFilterRegistrar robustnessFilterRegistrar(ShieldSetup setup, ConfigurableListableBeanFactory beans) {
        return new ShieldFilterRegistrar(setup, beans);
    }

    /**
     * Makes the shields' filters exist under MockMvc. Before it looks for filter beans, MockMvc creates only the {@code
     * FilterRegistrationBean}s. This disabled one depends on the registrar, and so has it created in time.
     */
    @Bean
    @ConditionalOnClass(name = "org.springframework.test.web.servlet.MockMvc")
    FilterRegistrationBean<Filter> robustnessMockMvcTrigger(ShieldFilterRegistrar registrar) {
        FilterRegistrationBean<Filter> trigger = new FilterRegistrationBean<>(new CompositeFilter());
        trigger.setName("robustnessMockMvcTrigger");
        trigger.setEnabled(false);
        return trigger;
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(
            name = "org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint")
    static class Actuator {

        @Bean
        @Lazy(false)
        @ConditionalOnAvailableEndpoint
        ShieldsEndpoint shieldsEndpoint(ListableBeanFactory beans, FailureLog log) {
            return new ShieldsEndpoint(beans, log.watchFingerprints());
        }
    }

    /** Reads {@code robustness.enabled}. It fails on a misspelt value, which {@code @ConditionalOnProperty} would read as false. */
    static final class Enabled implements Condition {

        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return Binder.get(context.getEnvironment())
                    .bind("robustness.enabled", Boolean.class)
                    .orElseGet(() -> true);
        }
    }
}
