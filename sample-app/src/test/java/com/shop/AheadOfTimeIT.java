package com.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AheadOfTimeIT {

    @Test
    void thePackagedShopRunsFromItsGeneratedCode(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("shop.log");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process shop = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-Dspring.aot.enabled=true",
                        "-jar",
                        "target/sample-app.jar",
                        "--server.port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> !shop.isAlive() || Files.readString(log).contains("Started ShopApplication"));
            assertThat(log).content().contains("Starting AOT-processed", "Started ShopApplication");
            String port = Pattern.compile("started on port (\\d+)")
                    .matcher(Files.readString(log))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            new Browser("http://127.0.0.1:" + port).takeTheTour();
        } finally {
            shop.destroyForcibly().waitFor();
        }
    }
}
