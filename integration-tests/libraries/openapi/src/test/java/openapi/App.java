package openapi;

import io.github.robustness.Format;
import io.github.robustness.ShieldCustomizer;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.models.GroupedOpenApi;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import support.Server;

/** An API under many shields: those in rules.yml, and three here. */
@SpringBootApplication(proxyBeanMethods = false)
class App {

    static final AtomicInteger CALLBACKS = new AtomicInteger();

    private static Server shared;

    static synchronized Server shared() {
        if (shared == null) {
            shared = start("--springdoc.cache.disabled=true");
        }
        return shared;
    }

    static Server start(String... arguments) {
        return Server.start(
                App.class,
                List.of(),
                Stream.concat(Stream.of("--spring.config.name=rules"), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    private static <T> T counted(T value) {
        CALLBACKS.incrementAndGet();
        return value;
    }

    @Bean
    ShieldCustomizer inJava() {
        return shields -> {
            shields.shield("java")
                    .paths("/java")
                    .catchAll(false)
                    .format(Format.TEXT)
                    .header("X-Region", failure -> counted("north"))
                    .rescue(Failures.Locked.class, 423)
                    .rescue(ArithmeticException.class, (failure, reply) -> reply.status(counted(422)))
                    .rescue(
                            Failures.Gone.class,
                            (failure, reply) -> counted(reply).pass())
                    .eachReply((failure, reply) -> reply.property("support", counted("help")));
            shields.shield("computed")
                    .paths("/java/computed")
                    .status(failure -> counted(507))
                    .body(failure -> counted("computed"))
                    .rescue(Failures.Locked.class, 423);
            shields.shield("defaults")
                    .paths("/java/defaults")
                    .format(Format.PROBLEM)
                    .defaults((failure, reply) -> reply.status(counted(507)))
                    .rescue(Failures.Locked.class, 423);
        };
    }

    @Bean
    GroupedOpenApi group() {
        return GroupedOpenApi.builder()
                .group("some")
                .pathsToMatch("/plain", "/checked/**", "/text")
                .build();
    }

    /** As an application does that moves a prefix into its server's URL. */
    @Bean
    GlobalOpenApiCustomizer renaming() {
        return document -> {
            if (document.getPaths().containsKey("/text/renamed")) {
                document.getPaths().put("/renamed", document.getPaths().remove("/text/renamed"));
            }
        };
    }

    @Bean
    SecurityFilterChain open(HttpSecurity http) throws Exception {
        return http.csrf(csrf -> csrf.disable()).build();
    }
}
