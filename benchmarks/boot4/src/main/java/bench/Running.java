package bench;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A contender in a JVM of its own, logging to a file. */
final class Running implements AutoCloseable {

    private static final Pattern STARTED =
            Pattern.compile("(?s)started on port (\\d+).*process running for ([\\d.]+)\\)");

    final Contender contender;
    final String url;
    final double startMillis;
    private final Path log;
    private final Process process;

    Running(Contender contender, Contender.Libraries libraries) throws IOException, InterruptedException {
        this.contender = contender;
        log = Files.createTempFile("benchmark", ".log");
        process = new ProcessBuilder(contender.command(libraries))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        Matcher started = STARTED.matcher("");
        while (!started.reset(Files.readString(log)).find()) {
            if (process.waitFor(200, TimeUnit.MILLISECONDS)) {
                throw new IllegalStateException(contender + " did not start:\n" + Files.readString(log));
            }
        }
        url = "http://127.0.0.1:" + started.group(1);
        startMillis = Double.parseDouble(started.group(2)) * 1000;
    }

    Duration cpu() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    long allocatedBytes() throws IOException {
        try (InputStream body = URI.create(url + "/allocated").toURL().openStream()) {
            return Long.parseLong(new String(body.readAllBytes(), StandardCharsets.US_ASCII));
        }
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    /** Empties the log, and returns how many bytes it had. */
    long drainLog() throws IOException {
        long size = Files.size(log);
        Files.write(log, new byte[0]);
        return size;
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        Files.delete(log);
    }
}
