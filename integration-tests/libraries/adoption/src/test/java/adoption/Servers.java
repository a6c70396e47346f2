package adoption;

import java.util.List;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;
import support.Server;

/** The applications that several tests share. Each starts when it is first needed, and stops with the JVM. */
final class Servers {

    static final String BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,*/*;q=0.8";

    private static final Supplier<Server> UNCONFIGURED =
            SingletonSupplier.of(() -> Server.start(Shop.class, List.of()));

    private static final Supplier<Server> TUNED = SingletonSupplier.of(() ->
            Server.start(Shop.class, List.of(OwnPages.class, OwnAttributes.class), "--spring.profiles.active=tuned"));

    private Servers() {}

    static Server unconfigured() {
        return UNCONFIGURED.get();
    }

    /** With pages and attributes of its own, and a shield for each first segment of a path. */
    static Server tuned() {
        return TUNED.get();
    }
}
