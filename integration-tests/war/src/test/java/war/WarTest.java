package war;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tomcat's output is in {@code target/tomcat.log}. */
class WarTest {

    @Test
    void aWarIsShieldedAndItsClassLoaderIsFreedByAReload(@TempDir Path base) throws Exception {
        try (StandaloneTomcat tomcat = new StandaloneTomcat(base)) {
            awaitLoaders(tomcat, "1 deployed, 1 in memory");
            failInEveryWay(tomcat);

            tomcat.reload();

            awaitLoaders(tomcat, "2 deployed, 1 in memory");
            failInEveryWay(tomcat);
        }
    }

    private static void failInEveryWay(StandaloneTomcat tomcat) throws Exception {
        assertThat(tomcat.get("/async?fails=false").body()).isEqualTo("done");
        assertProblem(tomcat.get("/async?fails=true"), 500);
        assertProblem(tomcat.get("/nowhere"), 404);
        assertProblem(tomcat.get("/async?fails=perhaps"), 400);
        assertProblem(tomcat.get("/form?quantity=many"), 400);
        assertThatIOException().isThrownBy(() -> tomcat.get("/broken"));
    }

    private static void assertProblem(HttpResponse<String> response, int status) {
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
        assertThat(response.body())
                .contains(response.headers().firstValue("X-Error-Id").orElseThrow());
    }

    private static void awaitLoaders(StandaloneTomcat tomcat, String expected) {
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofSeconds(1))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(tomcat.get("/loaders").body()).isEqualTo(expected));
    }
}
