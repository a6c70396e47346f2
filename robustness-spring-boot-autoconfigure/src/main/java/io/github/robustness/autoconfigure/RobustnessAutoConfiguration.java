package io.github.robustness.autoconfigure;

import io.github.robustness.Shield;
import io.github.robustness.ShieldCustomizer;
import io.github.robustness.internal.engine.Mistake;
import io.github.robustness.internal.observe.FailureCounter;
import io.github.robustness.internal.observe.FailureLog;
import io.github.robustness.internal.observe.Observer;
import io.github.robustness.internal.wire.MvcBridge;
import io.github.robustness.servlet.ShieldFilter;
import jakarta.servlet.Filter;
import java.util.HashMap;
import java.util.Map;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.web.filter.CompositeFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;

/**
 * Makes one ordered {@link ShieldFilter} bean, {@code <name>ShieldFilter}, for each shield in the configuration, the
 * {@link ShieldCustomizer}s and the {@link Shield} beans. {@code robustness.enabled=false} turns it all off. Its other
 * beans are not API.
 */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@Conditional(RobustnessAutoConfiguration.Enabled.class)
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
    ShieldFilterRegistrar robustnessFilterRegistrar(Settings settings, ConfigurableListableBeanFactory beans) {
        return new ShieldFilterRegistrar(settings, beans);
    }

    @Bean
    MvcBridge robustnessMvcBridge() {
        return new MvcBridge();
    }

    @Bean
    SmartInitializingSingleton robustnessMvcSetup(ObjectProvider<HandlerExceptionResolver> resolvers, FailureLog log) {
        // Asking for the log has its settings checked at start-up, also where beans are lazy.
        return () -> resolvers.forEach(resolver -> {
            if (resolver instanceof HandlerExceptionResolverComposite composite) {
                MvcBridge.replaceLastResolver(composite);
            }
        });
    }

    @Bean
    FailureLog robustnessFailureLog(Settings settings) {
        RobustnessProperties.LogKeys keys = settings.properties().log;
        Map<Integer, LogLevel> levels = new HashMap<>();
        keys.levels().forEach((status, level) -> {
            String name = "robustness.log.levels[" + status + "]";
            levels.putIfAbsent(
                    settings.read(name, () -> Spellings.statusOrClass(status)),
                    settings.read(name, () -> Spellings.level(level)));
        });
        if (keys.repeatTraceAfter().isNegative()) {
            throw settings.mistake(
                    "robustness.log.repeat-trace-after",
                    new Mistake("The duration is negative.", "Write 0 to log every stack trace."));
        }
        return new FailureLog(levels, keys.repeatTraceAfter(), System::nanoTime);
    }

    @Bean
    Observer robustnessObserver(FailureLog log, ConfigurableListableBeanFactory beans) {
        return ClassUtils.isPresent("io.micrometer.core.instrument.MeterRegistry", beans.getBeanClassLoader())
                ? new Observer(log, new FailureCounter(beans))
                : new Observer(log, (shield, verdict) -> {});
    }

    /** MockMvc creates only the initializers that are filter registrations before it looks for filter beans. */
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

    /** Unlike a property condition, this refuses a misspelt value and does not read it as false. */
    static final class Enabled implements Condition {

        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return Binder.get(context.getEnvironment())
                    .bind("robustness.enabled", Boolean.class)
                    .orElseGet(() -> true);
        }
    }
}
