package advised;

import io.github.robustness.FailureReporter;
import io.github.robustness.ShieldCustomizer;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.context.annotation.Bean;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.util.function.SingletonSupplier;
import support.Audit;
import support.Server;

/** The bookshop as the tests share it. Each server starts when it is first needed, and stops with the JVM. */
final class Shops {

    private static final Supplier<Server> WITH_STARTER = SingletonSupplier.of(() -> start());

    private Shops() {}

    static Server withStarter() {
        return WITH_STARTER.get();
    }

    /** Spring Data REST comes first, so that its advice is registered before the application's. */
    static Server start(String... arguments) {
        return Server.start(Shelves.class, List.of(Bookshop.class, Shields.class), arguments);
    }

    /** The sum of {@code robustness.failures} over the series with these tags. */
    static long failures(Server server, String... tags) {
        return (long)
                server.context().getBean(MeterRegistry.class).find("robustness.failures").tags(tags).counters().stream()
                        .mapToDouble(Counter::count)
                        .sum();
    }

    /** The default shield only takes notes. The others are chosen by the first segment of the path. */
    static class Shields {
        @Bean
        FailureReporter reporter() {
            return outcome -> Audit.note(outcome.request(), "reported " + outcome.status());
        }

        @Bean
        ShieldCustomizer shields() {
            return shields -> {
                shields.shield("default").ensure(Audit.as("default"));
                shields.shield("offer").paths("/offer/**").useExceptionHandlers(true);
                shields.shield("empty").paths("/empty/**").catchEmptyErrors(true);
                shields.shield("soft").paths("/soft/**").status(200);
                shields.shield("sent").paths("/sent/**").sendStatus(200).ensure(Audit.as("sent"));
                shields.shield("narrow")
                        .paths("/narrow/**")
                        .useExceptionHandlers(true)
                        .catchAll(false);
                shields.shield("behind")
                        .paths("/behind/**")
                        .rescue(Books.Refused.class, (failure, reply) -> reply.status(418));
                shields.shield("inner").paths("/nested/**").order(-50);
                shields.shield("first")
                        .paths("/first/**", "/nested/**", "/rest/shelves/moved")
                        .rulesFirst(true)
                        .presets("data")
                        .rescue(Books.Refused.class, (failure, reply) -> {
                            Audit.note(failure.request(), "rule");
                            switch (failure.exception().status) {
                                case 200 -> reply.pass();
                                case 503 -> throw new ArithmeticException("The rule's own bug");
                                default ->
                                    reply.status(failure.exception().status).code("BY_RULE");
                            }
                        })
                        .rescue(Books.Local.class, (failure, reply) -> reply.code("BY_RULE"))
                        .rescue(AccessDeniedException.class, (failure, reply) -> reply.code("BY_RULE"))
                        .rescue(RuntimeException.class, (failure, reply) -> reply.code("BY_BROAD_RULE"))
                        .rescueStatus(404, (failure, reply) -> reply.code("BY_STATUS"));
            };
        }
    }
}
