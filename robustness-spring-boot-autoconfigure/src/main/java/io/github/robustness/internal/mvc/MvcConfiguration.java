package io.github.robustness.internal.mvc;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Puts the shields' two resolvers among MVC's, and has Boot's stock advice give way to them. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
public final class MvcConfiguration {
    MvcConfiguration() {}

    @Bean
    MvcBridge robustnessMvcBridge(ObjectProvider<HandlerExceptionResolver> resolvers) {
        return new MvcBridge(resolvers);
    }

    @Bean
    HandlerHooks robustnessHandlerHooks(ObjectProvider<RequestMappingHandlerAdapter> adapters) {
        return new HandlerHooks(adapters);
    }

    @Bean
    @ConditionalOnProperty(name = "spring.mvc.problemdetails.enabled", havingValue = "true")
    static BeanPostProcessor robustnessStockAdviceInstaller(ApplicationContext context) {
        return new ProblemDetailsAdvice.Installer(context);
    }

    @Bean
    SmartInitializingSingleton robustnessMvcSetup(ObjectProvider<HandlerExceptionResolver> resolvers) {
        return () -> resolvers.forEach(resolver -> {
            if (resolver instanceof HandlerExceptionResolverComposite composite) {
                LastResolver.install(composite);
            }
        });
    }
}
