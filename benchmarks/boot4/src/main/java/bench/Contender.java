package bench;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** One way to handle errors. Each maps one exception to an unlogged 404, and logs a 500 with its stack trace. */
enum Contender {
    BOOT_ALONE(""),
    FLOOR("", "--spring.main.sources=bench.Floor"),
    ADVICE("", "--spring.main.sources=bench.Advice"),
    ROBUSTNESS(
            Contender.OURS,
            Contender.RULE + "exception=bench.App.NoSuchOrder",
            Contender.RULE + "status=404",
            Contender.RULE + "detail={message}"),
    EVERY_TRACE(
            Contender.OURS,
            Contender.RULE + "exception=bench.App.NoSuchOrder",
            Contender.RULE + "status=404",
            Contender.RULE + "detail={message}",
            "--robustness.log.repeat-trace-after=0"),
    WIMDEBLAUWE(
            "error-handling-spring-boot-starter",
            "--error.handling.http-statuses[bench.App$NoSuchOrder]=not_found",
            "--error.handling.exception-logging=no_logging",
            "--error.handling.full-stacktrace-http-statuses=5xx"),
    ZALANDO(
            "problem-spring-web",
            "--spring.main.sources=bench.ZalandoAdvice",
            "--logging.level.org.zalando.problem=error");

    private static final String OURS = "robustness-spring-boot-";
    private static final String RULE = "--robustness.shields.default.rescue[0].";

    private final String library;
    private final String arguments;

    /** The library is the start of its jars' names. */
    Contender(String library, String... arguments) {
        this.library = library;
        this.arguments = String.join(" ", arguments);
    }

    private static Stream<Path> jars() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(Path::of);
    }

    private boolean owns(Path jar) {
        return !library.isEmpty() && jar.getFileName().toString().startsWith(library);
    }

    boolean isAvailable() {
        return library.isEmpty() || jars().anyMatch(this::owns);
    }

    /** The other contenders' jars are left out. */
    List<String> command() {
        String classPath = jars().filter(jar -> owns(jar) || Stream.of(values()).noneMatch(other -> other.owns(jar)))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms512m",
                "-Xmx512m",
                "-cp",
                classPath,
                App.class.getName(),
                "--server.address=127.0.0.1",
                "--server.port=0"));
        command.addAll(List.of(StringUtils.tokenizeToStringArray(arguments, " ")));
        return command;
    }
}
