package io.github.robustness.internal.feature.advice;

import io.github.robustness.internal.definition.ShieldSetup;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.web.servlet.HandlerExceptionResolver;

@AutoConfiguration(afterName = "io.github.robustness.autoconfigure.RobustnessAutoConfiguration")
@ConditionalOnBean(ShieldSetup.class)
final class AdviceConfiguration {

    @Bean
    TextFallbackNotice robustnessTextFallbackNotice(ShieldSetup setup, Environment environment) {
        return new TextFallbackNotice(setup, environment);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
    static final class ForMvc {

        @Bean
        static BeanPostProcessor robustnessResolverChainInstaller() {
            return new ShieldedResolverChain.Installer();
        }

        @Bean
        HiddenRulesWarning robustnessHiddenRulesWarning(
                ShieldSetup setup, ObjectProvider<HandlerExceptionResolver> resolvers) {
            return new HiddenRulesWarning(setup, resolvers);
        }
    }
}
