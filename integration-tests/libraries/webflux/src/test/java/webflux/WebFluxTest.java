package webflux;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.ShieldCustomizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;
import support.Answer;
import support.Server;

/** On Tomcat, where the Servlet API is present and only the absence of MVC makes Boot choose WebFlux. */
@ExtendWith(OutputCaptureExtension.class)
class WebFluxTest {

    private static final String NOTICE = "Shields are configured, but do nothing in a WebFlux application";

    @Test
    void withoutShieldsNothingChangesAndNothingIsSaid(CapturedOutput output) {
        assertUnchanged(List.of());
        assertThat(output.getAll()).contains("Tomcat started").doesNotContain("Shields");
    }

    @Test
    void shieldsInTheConfigurationDoNothingAndOneLineSaysSo(CapturedOutput output) {
        assertUnchanged(List.of(), "--robustness.shields.default.status=418");
        assertThat(output.getAll()).containsOnlyOnce("Shields").contains(NOTICE);
    }

    @Test
    void soDoShieldsInJava(CapturedOutput output) {
        assertUnchanged(List.of(JavaShields.class));
        assertThat(output.getAll()).containsOnlyOnce("Shields").contains(NOTICE);
    }

    @Test
    void nothingIsSaidOfShieldsThatAreTurnedOff(CapturedOutput output) {
        assertUnchanged(List.of(), "--robustness.shields.default.status=418", "--robustness.enabled=false");
        assertThat(output.getAll()).contains("Tomcat started").doesNotContain("Shields");
    }

    private static void assertUnchanged(List<Class<?>> extras, String... arguments) {
        try (Server server = Server.start(App.class, extras, arguments)) {
            assertThat(server.context().getClass().getSimpleName()).contains("ReactiveWebServer");
            Answer answer = server.json("/bug");
            assertThat(answer.status()).isEqualTo(500);
            assertThat(answer.id()).isNull();
            assertThat(answer.json()).containsOnlyKeys("timestamp", "path", "status", "error", "requestId");
        }
    }

    @EnableAutoConfiguration
    @RestController
    static class App {

        @GetMapping("/bug")
        Mono<String> bug() {
            return Mono.error(new IllegalStateException("A bug"));
        }
    }

    static class JavaShields {

        @Bean
        ShieldCustomizer errors() {
            return shields -> shields.shield("default").status(418);
        }
    }
}
