package io.github.robustness.servlet;

import io.github.robustness.internal.definition.ShieldSetup;
import io.github.robustness.internal.exchange.Services;
import io.github.robustness.internal.mvc.SpringMvc;
import io.github.robustness.internal.observe.Observer;
import io.github.robustness.internal.render.Renderer;
import io.github.robustness.internal.render.application.Beans;
import io.github.robustness.internal.render.application.Messages;
import io.github.robustness.internal.render.application.Mvc;
import jakarta.servlet.http.HttpServletRequest;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.support.WebApplicationContextUtils;

/** Finds the application's beans at the first failure, since filters are made long before them. */
final class ServicesLookup implements Function<HttpServletRequest, Services> {
    private volatile @Nullable ApplicationContext context;
    private volatile @Nullable Services services;

    void use(ApplicationContext context) {
        this.context = context;
    }

    @Override
    public Services apply(HttpServletRequest request) {
        Services found = services;
        if (found == null) {
            try {
                ApplicationContext known = context;
                found = lookUpIn(
                        known != null
                                ? known
                                : WebApplicationContextUtils.getWebApplicationContext(request.getServletContext()));
                services = found;
            } catch (RuntimeException | LinkageError e) {
                // The context is closing, or broken. This failure still gets an answer.
                LoggerFactory.getLogger(ShieldFilter.class)
                        .warn("Answering without the application's beans: {}", e.toString());
                return lookUpIn(null);
            }
        }
        return found;
    }

    private static Services lookUpIn(@Nullable ApplicationContext context) {
        Mvc mvc = ClassUtils.isPresent(
                        "org.springframework.web.servlet.DispatcherServlet", ServicesLookup.class.getClassLoader())
                ? new SpringMvc(context)
                : Mvc.ABSENT;
        Messages messages = new Messages(
                Beans.find(context, AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, MessageSource.class));
        Observer observer = Beans.find(context, "robustnessObserver", Observer.class);
        ShieldSetup setup = Beans.find(context, "robustnessShieldSetup", ShieldSetup.class);
        return new Services(
                mvc,
                messages,
                new Renderer(context, mvc, messages),
                observer != null ? observer : Observer.thatOnlyLogs(),
                setup != null ? setup : ShieldSetup.DEFAULTS);
    }
}
