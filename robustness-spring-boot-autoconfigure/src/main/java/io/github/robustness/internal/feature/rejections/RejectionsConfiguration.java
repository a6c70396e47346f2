package io.github.robustness.internal.feature.rejections;

import io.github.robustness.internal.definition.ShieldSetup;
import io.github.robustness.internal.mvc.SpringMvc;
import io.github.robustness.internal.observe.Observer;
import io.github.robustness.internal.render.Renderer;
import io.github.robustness.internal.render.application.Messages;
import io.github.robustness.internal.render.application.Mvc;
import jakarta.servlet.ServletContext;
import java.util.List;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.WebApplicationContext;

/** Installs the feature, unless {@code robustness.catch-container-errors} is false. */
@AutoConfiguration(afterName = "io.github.robustness.autoconfigure.RobustnessAutoConfiguration")
@ConditionalOnBean(ShieldSetup.class)
@ImportRuntimeHints(EmbeddedServer.Hints.class)
final class RejectionsConfiguration {

    /** This runs after the application has customized its server, and before the server accepts connections. */
    @Bean
    SmartInitializingSingleton robustnessRejections(ShieldSetup setup, ApplicationContext context) {
        return () -> {
            ServletContext servletContext =
                    context instanceof WebApplicationContext web ? web.getServletContext() : null;
            if (setup.catchContainerErrors() && servletContext != null) {
                RejectionResponder responder = new RejectionResponder(
                        setup.shields(),
                        servletContext,
                        SingletonSupplier.of(
                                () -> new Renderer(context, convertersOnly(context), new Messages(context))),
                        context.getBean("robustnessObserver", Observer.class));
                EmbeddedServer.install(context, responder::respondTo);
            }
        };
    }

    /** MVC's routes, views and CORS settings all need a real request, so only its message converters are used. */
    private static Mvc convertersOnly(ApplicationContext context) {
        if (!ClassUtils.isPresent(
                "org.springframework.web.servlet.DispatcherServlet", RejectionsConfiguration.class.getClassLoader())) {
            return Mvc.ABSENT;
        }
        return new Mvc() {
            @Override
            public List<HttpMessageConverter<?>> converters() {
                return new SpringMvc(context).converters();
            }
        };
    }
}
