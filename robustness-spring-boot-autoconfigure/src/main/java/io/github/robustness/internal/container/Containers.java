package io.github.robustness.internal.container;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletResponse;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Tells which container serves a request. */
public final class Containers {
    private static final Container UNKNOWN = new Container() {};

    /** By the class of the container's own response. */
    private static final ClassValue<Container> KNOWN = new ClassValue<>() {
        @Override
        protected Container computeValue(Class<?> response) {
            try {
                if (response.getName().equals("org.apache.catalina.connector.ResponseFacade")) {
                    return new TomcatContainer();
                }
                return response.getName().startsWith("org.eclipse.jetty.") ? new JettyContainer(response) : UNKNOWN;
            } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
                LoggerFactory.getLogger(Containers.class)
                        .warn("Transfers cannot be aborted in this container: {}", e.toString());
                return UNKNOWN;
            }
        }
    };

    private Containers() {}

    public static Container of(ServletResponse response) {
        return KNOWN.get(Unwrap.response(response).getClass());
    }

    /** The container is about to send requests. */
    public static void prepare(ServletContext container) {
        Object tomcats = container.getAttribute(DropValve.RESOURCES);
        try {
            if (tomcats != null) {
                DropValve.addTo(tomcats);
            }
        } catch (LinkageError | RuntimeException e) {
            LoggerFactory.getLogger(Containers.class).debug("Not watching for dropped requests: {}", e.toString());
        }
    }

    /** The classes whose fields and methods are reached by reflection. */
    public static List<String> reflected() {
        return Stream.concat(
                        Stream.of("org.apache.catalina.connector.ResponseFacade"),
                        Stream.of("ee10", "ee11")
                                .flatMap(ee -> Stream.of(
                                                "ServletApiResponse",
                                                "ServletChannel",
                                                "ServletContextResponse",
                                                "HttpOutput",
                                                "ResponseWriter")
                                        .map(name -> "org.eclipse.jetty." + ee + ".servlet." + name)))
                .toList();
    }
}
