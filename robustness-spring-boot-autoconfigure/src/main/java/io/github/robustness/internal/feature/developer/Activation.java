package io.github.robustness.internal.feature.developer;

import io.github.robustness.internal.render.application.Beans;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

/** The decision, made once at start-up and kept as a bean, whether the developer page is on. */
record Activation(boolean on) {

    static final String BEAN = "robustnessDeveloperPage";

    private static final String KEY = "robustness.developer-page.enabled";
    private static final Logger LOG = LoggerFactory.getLogger("io.github.robustness.developer-page");

    static boolean isOnIn(@Nullable ApplicationContext context) {
        Activation activation = Beans.find(context, BEAN, Activation.class);
        return activation != null && activation.on();
    }

    /** Decides, and logs why. {@code enabled} is the value of the key, or null if it is not set. */
    static Activation decide(@Nullable Boolean enabled, ConfigurableApplicationContext context) {
        if (!(enabled != null ? enabled : isUnderDevTools(context))) {
            return new Activation(false);
        }
        String forwarding = ContainerForwarding.findSetting(context);
        if (forwarding != null) {
            LOG.warn(
                    "The developer page is off: under {}, the container applies forwarding headers, and no filter can"
                            + " tell the real peer. For development, use server.forward-headers-strategy=framework or"
                            + " none, and no remote-IP valve.",
                    forwarding);
            return new Activation(false);
        }
        LOG.info(
                "The developer page is on{}: clients on this machine see the source and the trace of a 5xx."
                        + " {}=false turns it off.",
                enabled == null ? ", because DevTools is" : "",
                KEY);
        return new Activation(true);
    }

    /** DevTools can be forced on in a packaged application. That may be production, so it does not count. */
    private static boolean isUnderDevTools(ConfigurableApplicationContext context) {
        if (!context.getEnvironment().getPropertySources().contains("devtools")) {
            return false;
        }
        List<Class<?>> mains = mainClasses(context);
        return !mains.isEmpty() && mains.stream().noneMatch(Activation::isPackaged);
    }

    static List<Class<?>> mainClasses(ApplicationContext context) {
        return Stream.of(context.getBeanNamesForAnnotation(EnableAutoConfiguration.class))
                .map(name -> context.getType(name, false))
                .filter(Objects::nonNull)
                .<Class<?>>map(ClassUtils::getUserClass)
                .toList();
    }

    /** Whether the class comes from a jar or a WAR, even one that has been unpacked. */
    private static boolean isPackaged(Class<?> main) {
        URL url = main.getResource(ClassUtils.getClassFileName(main));
        return url == null
                || !url.getProtocol().equals("file")
                || url.getPath().contains("/BOOT-INF/")
                || url.getPath().contains("/WEB-INF/");
    }
}
