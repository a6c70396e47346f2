package io.github.robustness.internal.container;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Finds the {@link Container} that serves a request. */
public final class Containers {
    private static final String TOMCAT_RESPONSE = "org.apache.catalina.connector.ResponseFacade";
    private static final String JETTY_PACKAGE = "org.eclipse.jetty.";
    private static final String UNDERTOW_RESPONSE = "io.undertow.servlet.spec.HttpServletResponseImpl";

    private static final Container UNKNOWN = new Container() {};

    /**
     * The key is the class of the container's own response. This must not be a {@code ClassValue}: that would store our
     * object in the container's class, which would keep a WAR's class loader alive after a reload.
     */
    private static final Map<Class<?>, Container> KNOWN = new ConcurrentHashMap<>();

    private Containers() {}

    public static Container of(ServletResponse response) {
        Class<?> type = Unwrap.response(response).getClass();
        Container known = KNOWN.get(type);
        if (known != null) {
            return known;
        }
        // Other classes are not remembered, because a test can make any number of mocks.
        return isSupported(type.getName()) ? KNOWN.computeIfAbsent(type, Containers::create) : UNKNOWN;
    }

    private static boolean isSupported(String responseClass) {
        return responseClass.equals(TOMCAT_RESPONSE)
                || responseClass.equals(UNDERTOW_RESPONSE)
                || responseClass.startsWith(JETTY_PACKAGE);
    }

    private static Container create(Class<?> responseClass) {
        try {
            return switch (responseClass.getName()) {
                case TOMCAT_RESPONSE -> new TomcatContainer();
                case UNDERTOW_RESPONSE -> new UndertowContainer();
                default -> new JettyContainer(responseClass);
            };
        } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
            LoggerFactory.getLogger(Containers.class)
                    .warn("Transfers cannot be aborted in this container: {}", e.toString());
            return UNKNOWN;
        }
    }

    /** Installs what the starter needs in the container. It is called when a shield's filter is initialized. */
    public static void prepare(ServletContext servletContext) {
        Object tomcatResources = servletContext.getAttribute(DropValve.RESOURCES);
        try {
            if (tomcatResources != null) {
                DropValve.addTo(tomcatResources);
            }
        } catch (LinkageError | RuntimeException e) {
            LoggerFactory.getLogger(Containers.class).debug("Not watching for dropped requests: {}", e.toString());
        }
    }

    /** Returns the names of the classes that this package reflects on, for a native image's hints. */
    public static List<String> reflected() {
        Stream<String> jetty = Stream.of("ee10", "ee11")
                .flatMap(ee -> Stream.of(
                                "ServletApiResponse",
                                "ServletChannel",
                                "ServletContextResponse",
                                "HttpOutput",
                                "ResponseWriter")
                        .map(name -> JETTY_PACKAGE + ee + ".servlet." + name));
        return Stream.concat(Stream.of(TOMCAT_RESPONSE), jetty).toList();
    }
}
