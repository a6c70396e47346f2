package suite;

import java.util.List;
import java.util.stream.Stream;
import org.slf4j.bridge.SLF4JBridgeHandler;
import suite.app.TestApp;
import support.Server;

/** Starts the application under test. */
final class Servers {
    private static Server shared;

    private Servers() {}

    /** The application with no profile. It runs until the tests end. */
    static synchronized Server shared() {
        if (shared == null) {
            // Tomcat would add "Connection: close" to whichever test's request is a connection's hundredth.
            shared = start(List.of(), "--server.tomcat.max-keep-alive-requests=-1");
        }
        // Boot 3.5 removes this bridge when any application closes, and tests would no longer see Tomcat's log lines.
        if (!SLF4JBridgeHandler.isInstalled()) {
            SLF4JBridgeHandler.install();
        }
        return shared;
    }

    static Server withProfile(String profile, String... arguments) {
        return start(
                List.of(),
                Stream.concat(Stream.of("--spring.profiles.active=" + profile), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    static Server start(List<Class<?>> extras, String... arguments) {
        return Server.start(TestApp.class, extras, arguments);
    }
}
