package presets;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.Format;
import io.github.robustness.ShieldCustomizer;
import java.util.Map;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import support.Server;

/** One application for all the tests. Under {@code /off} no preset is on. */
@SpringBootApplication(proxyBeanMethods = false)
class App {

    private static Server server;

    static synchronized Server server() {
        if (server == null) {
            ApplicationContextInitializer<ConfigurableApplicationContext> variables =
                    context -> context.getEnvironment()
                            .getPropertySources()
                            .addFirst(new SystemEnvironmentPropertySource(
                                    "test-systemEnvironment",
                                    Map.of(
                                            "ROBUSTNESS_SHIELDS_ENV_PATHS", "/env/**",
                                            "ROBUSTNESS_SHIELDS_ENV_PRESETS", "data, Resilience")));
            ConfigurableApplicationContext context = new SpringApplicationBuilder(App.class)
                    .initializers(variables)
                    .run(
                            "--server.address=127.0.0.1",
                            "--server.port=0",
                            "--server.shutdown=immediate",
                            "--spring.main.banner-mode=off");
            server = new Server(
                    context, context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
        }
        return server;
    }

    @Bean
    ShieldCustomizer inJava() {
        return shields ->
                shields.shield("java").paths("/java/**").format(Format.PROBLEM).presets("data");
    }

    /** With the presets the failure gets this reply, which shows nothing of it. Without them it is a 500. */
    static void assertAnswered(String path, int status, String code) {
        assertThat(server().json("/with-presets" + path).problem(status))
                .containsEntry("code", code)
                .containsOnlyKeys("type", "title", "status", "detail", "instance", "id", "code");
        assertBug("/off" + path);
    }

    static void assertBug(String path) {
        assertThat(server().json(path).problem(500)).doesNotContainKeys("code", "detail");
    }
}
