package io.github.robustness.autoconfigure;

import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.ShieldSetup;
import io.github.robustness.internal.exchange.InnermostFilter;
import io.github.robustness.servlet.ShieldFilter;
import jakarta.servlet.ServletContext;
import java.util.StringJoiner;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.web.servlet.ServletContextInitializer;

/**
 * Registers one filter bean for each shield.
 *
 * <p>A {@code ShieldCustomizer} bean may add shields, so the filters' bean definitions can be registered only after beans
 * have been created. Boot creates every {@code ServletContextInitializer} just before it looks for {@code Filter} beans.
 * This class implements that interface only so that its constructor runs at that moment.
 */
final class ShieldFilterRegistrar implements ServletContextInitializer {

    ShieldFilterRegistrar(ShieldSetup setup, ConfigurableListableBeanFactory beans) {
        StringJoiner names = new StringJoiner(", ").setEmptyValue("none");
        // Filters of equal order keep the order of their definitions.
        for (BuiltShield shield : setup.shields()) {
            ((BeanDefinitionRegistry) beans)
                    .registerBeanDefinition(
                            shield.name() + "ShieldFilter",
                            new RootBeanDefinition(ShieldFilter.class, () -> new ShieldFilter(shield)));
            names.add(shield.toString());
        }
        if (!setup.shields().isEmpty()) {
            ((BeanDefinitionRegistry) beans)
                    .registerBeanDefinition(
                            "robustnessInnermostFilter",
                            new RootBeanDefinition(InnermostFilter.class, InnermostFilter::new));
        }
        LoggerFactory.getLogger(RobustnessAutoConfiguration.class).info("Shields, outermost first: {}", names);
    }

    @Override
    public void onStartup(ServletContext servletContext) {
        // The constructor has done the work.
    }
}
