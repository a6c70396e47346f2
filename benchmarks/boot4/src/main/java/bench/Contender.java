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
    BOOT_ALONE("", ""),
    FLOOR("", "bench.Floor"),
    ADVICE("", "bench.Advice", "--spring.mvc.problemdetails.enabled=true"),
    ROBUSTNESS(
            Contender.OURS,
            "",
            Contender.RULE + "exception=bench.App.NoSuchOrder",
            Contender.RULE + "status=404",
            Contender.RULE + "detail={message}"),
    /** The advice answers, and the starter gives each failure an id and counts it. */
    OBSERVED_ADVICE(Contender.OURS, "bench.Advice", "--spring.mvc.problemdetails.enabled=true"),
    EVERY_TRACE(
            Contender.OURS,
            "",
            Contender.RULE + "exception=bench.App.NoSuchOrder",
            Contender.RULE + "status=404",
            Contender.RULE + "detail={message}",
            "--robustness.log.repeat-trace-after=0"),
    WIMDEBLAUWE(
            "error-handling-spring-boot-starter",
            "",
            "--error.handling.http-statuses[bench.App$NoSuchOrder]=not_found",
            "--error.handling.exception-logging=no_logging",
            "--error.handling.full-stacktrace-http-statuses=5xx"),
    ZALANDO("problem-spring-web", "bench.ZalandoAdvice", "--logging.level.org.zalando.problem=error");

    private static final String OURS = "robustness-spring-boot-";
    private static final String RULE = "--robustness.shields.default.rescue[0].";

    private static final Pattern OPTIONAL =
            Pattern.compile("security|actuator|health|boot-micrometer|micrometer-(core|jakarta)|validat");

    private final String library;
    private final String source;
    private final String arguments;

    /** The library is the start of its jars' names, and the source is a class of beans. */
    Contender(String library, String source, String... arguments) {
        this.source = source;
        this.library = library;
        this.arguments = String.join(" ", arguments);
    }

    private static Stream<Path> jars() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(Path::of);
    }

    boolean usesStarter() {
        return library.equals(OURS);
    }

    private boolean owns(Path jar) {
        return !library.isEmpty() && jar.getFileName().toString().startsWith(library);
    }

    /** The other contenders' jars are left out. */
    List<String> command(Libraries libraries) {
        String classPath = jars().filter(jar -> owns(jar) || Stream.of(values()).noneMatch(other -> other.owns(jar)))
                .filter(jar -> libraries == Libraries.USUAL
                        || !OPTIONAL.matcher(jar.getFileName().toString()).find())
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
                "--server.port=0",
                // An executor's thread that ends would take its count of allocated bytes with it.
                "--spring.task.execution.pool.allow-core-thread-timeout=false",
                "--server.tomcat.threads.min-spare=32"));
        if (libraries == Libraries.USUAL) {
            command.add("--spring.main.sources=bench.Secured" + (source.isEmpty() ? "" : "," + source));
            command.add("--management.endpoints.web.exposure.include=health,shields");
        }
        command.addAll(List.of(StringUtils.tokenizeToStringArray(arguments, " ")));
        return command;
    }

    /** What is on the class path beside MVC and Jackson. */
    enum Libraries {
        NONE,
        /** Security, the Actuator and Bean Validation. */
        USUAL
    }
}
