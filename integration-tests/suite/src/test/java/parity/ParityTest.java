package parity;

import static org.assertj.core.api.Assertions.assertThat;
import static parity.Call.get;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;
import support.Logs;
import support.Server;

/**
 * Sends the same requests to one application with and without the starter, each beside every {@link Neighbour}. The
 * status, the headers, the bytes and what the application's filters observe must be the same, except where {@link
 * Difference} lists a reason.
 */
class ParityTest {
    private static final String JSON = "Content-Type: application/json";
    private static final String FORM = "Content-Type: application/x-www-form-urlencoded";

    private static Server bootAlone;
    private static Server withStarter;
    private static ExecutorService clients;

    @BeforeAll
    static void start() {
        clients = Executors.newCachedThreadPool();
        bootAlone = start("--spring.autoconfigure.exclude="
                + ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                        .filter(name -> name.startsWith("io.github.robustness."))
                        .collect(Collectors.joining(",")));
        withStarter = start("--robustness.shields.inner.order=-50", "--robustness.shields.inner.catch-all=false");
    }

    private static Server start(String... arguments) {
        Stream<String> common = Stream.of(
                "--spring.config.name=none",
                "--server.compression.enabled=true",
                "--server.compression.min-response-size=1",
                "--server.compression.mime-types=text/plain,text/csv,text/html,application/json",
                "--spring.task.execution.pool.core-size=32");
        return Server.start(
                ParityApp.class,
                List.of(),
                Stream.concat(common, Stream.of(arguments)).toArray(String[]::new));
    }

    @AfterAll
    static void stop() {
        clients.shutdown();
        bootAlone.close();
        withStarter.close();
    }

    static Stream<Call> pages() {
        return Stream.of(
                get("/page/text"),
                Call.of("HEAD /page/text", ""),
                Call.of("OPTIONS /page/text", ""),
                get("/page/json?rows=1"),
                get("/page/json?rows=5000"),
                get("/page/wrapped"),
                Call.of("POST /page/echo", "{\"a\":1}", JSON),
                Call.of("POST /page/form", "name=ann", FORM),
                Call.of("PUT /page/form", "name=ann", FORM),
                Call.of(
                        "POST /page/upload",
                        "--b\r\nContent-Disposition: form-data; name=file; filename=a.txt\r\n\r\nabc\r\n--b--\r\n",
                        "Content-Type: multipart/form-data; boundary=b"),
                get("/page/status?code=204"),
                get("/page/status?code=401"),
                get("/page/status?code=404"),
                get("/page/status?code=403&body=mine"),
                get("/page/status?code=500&body=mine"),
                get("/page/conditional"),
                get("/page/conditional", "If-None-Match: \"v1\""),
                Call.of("GET /page/text", "", "If-None-Match: *"),
                get("/page/session"),
                get("/page/interrupted"),
                get("/page/view?name=errors/missing"),
                get("/page/view?name=redirect:/page/text"),
                get("/errors/static.html"),
                get("/errors/static.html", "Range: bytes=2-5"),
                get("/servlet/redirect"),
                get("/servlet/not-modified"));
    }

    static Stream<Call> forwardsAndIncludes() {
        return Stream.of(
                get("/page/view?name=forward:/page/text"),
                get("/page/view?name=forward:/errors/static.html"),
                get("/page/view?name=forward:/download/closed%3Frows=3"),
                get("/page/view?name=forward:/download/writer"),
                get("/page/view?name=forward:/download/bytes"),
                get("/page/view?name=forward:/async/poll"),
                get("/page/view?name=forward:/page/status%3Fcode=401"),
                get("/servlet/forward?path=/download/closed%3Frows=3"),
                get("/servlet/forward?path=/download/resource"),
                get("/servlet/forward?path=/servlet/download"),
                get("/page/include?path=/page/text"),
                get("/page/include?path=/errors/static.html"),
                get("/page/include?path=/page/declared%3Fcode=404"),
                get("/page/include?path=/page/refused%3Fhow=409"),
                get("/page/optional-include"),
                get("/async/forward"));
    }

    static Stream<Call> downloads() {
        return Stream.of(
                get("/download/bytes"),
                get("/download/resource"),
                Call.of("HEAD /download/resource", ""),
                get("/download/resource", "Range: bytes=10-19"),
                get("/download/resource", "Range: bytes=-5"),
                get("/download/resource", "Range: bytes=900000-"),
                get("/download/input-stream"),
                get("/download/closed?rows=0"),
                get("/download/closed?rows=3"),
                get("/download/closed?rows=20000"),
                Call.of("HEAD /download/closed?rows=3", ""),
                get("/download/with-length"),
                get("/download/form-data"),
                get("/download/writer"),
                get("/download/zip"),
                get("/download/closed-twice"),
                get("/download/late-header"),
                get("/download/returns-a-value"),
                get("/download/returns-text"),
                get("/download/returns-a-missing-view"),
                get("/download/returns-a-redirect"),
                get("/download/view"),
                get("/download/error-report"),
                get("/download/second-thoughts"),
                get("/download/streaming?rows=3"),
                get("/download/streaming?rows=20000"),
                get("/download/streaming-to-response"),
                get("/download/streaming-unclosed"),
                get("/download/callable"),
                get("/download/deferred"),
                get("/servlet/download"),
                get("/servlet/trailers").unbuffered(),
                get("/servlet/task").unbuffered());
    }

    static Stream<Call> asyncAnswers() {
        return Stream.of(
                get("/async/completed"),
                get("/async/callable"),
                get("/async/twice"),
                get("/async/poll"),
                get("/async/poll-default"),
                get("/async/poll-status?code=304"),
                get("/async/poll-status?code=408"),
                get("/async/task-fallback"),
                get("/async/lines"),
                get("/async/lines-until-timeout"),
                get("/async/events?end=complete").unbuffered(),
                get("/async/events-until-timeout?completes=true").unbuffered(),
                get("/async/events-until-timeout?completes=false").unbuffered(),
                get("/async/no-events").unbuffered(),
                get("/async/acknowledge").unbuffered(),
                get("/servlet/complete"),
                get("/servlet/dispatch"),
                get("/servlet/timeout"),
                get("/servlet/second-timeout").unbuffered(),
                Call.of("POST /servlet/read", "x".repeat(50_000)).unbuffered(),
                get("/servlet/write").unbuffered(),
                get("/servlet/write-download").unbuffered());
    }

    static Stream<Call> advices() {
        return Stream.of(
                get("/page/refused?how=200"),
                get("/page/refused?how=409"),
                get("/page/refused?how=500"),
                get("/page/refused?how=problem"),
                get("/page/refused?how=empty"),
                get("/page/refused-later"),
                get("/page/ignored"),
                get("/page/moved"),
                get("/async/events?end=error").unbuffered());
    }

    static Stream<Call> failures() {
        return Stream.of(
                get("/nowhere"),
                get("/page/json?rows=many"),
                Call.of("DELETE /page/text", ""),
                Call.of("POST /page/echo", "{", JSON),
                get("/page/declared?code=304"),
                get("/page/declared?code=410"),
                get("/page/bug"),
                get("/page/bug-after-commit").unbuffered(),
                get("/async/poll-unanswered"));
    }

    @ParameterizedTest
    @MethodSource({"pages", "forwardsAndIncludes", "downloads", "asyncAnswers", "advices", "failures"})
    @SuppressWarnings("try") // The log is captured only to keep it quiet.
    void theStarterChangesOnlyWhatIsListed(Call call) {
        Map<Neighbour, CompletableFuture<List<String>>> comparisons = new LinkedHashMap<>();
        List<String> problems = new ArrayList<>();
        try (Logs unused = new Logs()) {
            for (Neighbour neighbour : call.neighbours()) {
                comparisons.put(
                        neighbour,
                        observe(bootAlone, call, neighbour)
                                .thenCombine(
                                        observe(withStarter, call, neighbour),
                                        (before, after) -> compare(new Difference.Case(call, neighbour, before), after))
                                .exceptionally(failure -> List.of(failure.toString())));
            }
            comparisons.forEach(
                    (neighbour, found) -> found.join().forEach(problem -> problems.add(neighbour + ": " + problem)));
        }
        assertThat(problems).as("%s", call).isEmpty();
    }

    private static CompletableFuture<Observed> observe(Server server, Call call, Neighbour neighbour) {
        return CompletableFuture.supplyAsync(() -> Observed.of(server, call, neighbour), clients);
    }

    private static List<String> compare(Difference.Case before, Observed after) {
        List<String> problems = new ArrayList<>();
        Set<String> differing = after.differencesFrom(before.observed());
        for (Difference listed : Difference.values()) {
            if (listed.appliesTo(before)) {
                if (!differing.contains(listed.aspect())) {
                    problems.add(listed + " is listed, but " + listed.aspect() + " no longer differs");
                }
                differing.removeIf(listed::explains);
            }
        }
        differing.forEach(aspect -> problems.add("%s was <%s> and is <%s>"
                .formatted(
                        aspect,
                        before.observed().aspects().get(aspect),
                        after.aspects().get(aspect))));
        return problems;
    }

    @Test
    void onlyOneOfTheTwoHasTheStarter() {
        assertThat(startersBeans(bootAlone)).isEmpty();
        assertThat(startersBeans(withStarter)).contains("defaultShieldFilter", "innerShieldFilter");
    }

    private static List<String> startersBeans(Server server) {
        return Stream.of(server.context().getBeanDefinitionNames())
                .filter(name -> String.valueOf(server.context().getType(name)).contains("io.github.robustness."))
                .toList();
    }
}
