package bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.Assert;

/** Server CPU, allocated bytes and log bytes per request, under wrk. The arguments name contenders beside the floor, the advice and ours. */
public final class Load {
    /** Each JVM compiles a little differently, so more launches give a steadier figure. */
    private static final int LAUNCHES = Integer.getInteger("launches", 1);
    /** On two cores the JIT compiler is busy for over a minute, and its CPU would be counted as the requests'. */
    private static final int WARM_UP_SECONDS = Integer.getInteger("warm-up", 90);

    private static final int ROUNDS = Integer.getInteger("rounds", 9);
    private static final int SECONDS = 2;

    private final Map<String, Samples> cpu = new HashMap<>();
    private final Map<String, Samples> allocated = new HashMap<>();
    private final Map<String, Samples> log = new HashMap<>();

    private Load() {}

    public static void main(String[] args) throws Exception {
        List<Contender> contenders = Stream.concat(
                        Stream.of(Contender.FLOOR, Contender.ADVICE, Contender.ROBUSTNESS),
                        Stream.of(args).map(Contender::valueOf))
                .distinct()
                .toList();
        Load load = new Load();
        for (int launch = 0; launch < LAUNCHES; launch++) {
            load.launch(contenders);
        }
        load.report(contenders);
    }

    private void launch(List<Contender> contenders) throws Exception {
        List<Running> servers = new ArrayList<>();
        for (Contender contender : contenders) {
            Running server = new Running(contender, Contender.Libraries.USUAL);
            servers.add(server);
            check(server);
        }
        for (int turn = 0; turn < WARM_UP_SECONDS / SECONDS; turn++) {
            for (Running server : servers) {
                List<Call> calls = Call.servedBy(server.contender);
                wrk(server, calls.get(turn % calls.size()));
                server.drainLog();
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (Call call : Call.values()) {
                for (Running server : servers) {
                    if (call.isMeasuredFor(server.contender)) {
                        measure(server, call);
                    }
                }
            }
            Collections.rotate(servers, 1);
        }
        for (Running server : servers) {
            server.close();
        }
    }

    private void measure(Running server, Call call) throws IOException {
        long allocatedBefore = server.allocatedBytes();
        Duration cpuBefore = server.cpu();
        double requests = wrk(server, call);
        of(cpu, server.contender, call)
                .add((double) server.cpu().minus(cpuBefore).toNanos() / 1000 / requests);
        of(allocated, server.contender, call).add((double) (server.allocatedBytes() - allocatedBefore) / requests);
        of(log, server.contender, call).add((double) server.drainLog() / requests);
    }

    /** A contender that is set up wrongly would be measured doing other work. */
    private static void check(Running server) throws Exception {
        boolean alone = server.contender == Contender.BOOT_ALONE;
        for (Call call : Call.servedBy(server.contender)) {
            HttpRequest.Builder request =
                    HttpRequest.newBuilder(URI.create(server.url + call.path)).header("Accept", "application/json");
            if (!call.body.isEmpty()) {
                request.header("Content-Type", "application/json").POST(HttpRequest.BodyPublishers.ofString(call.body));
            }
            HttpResponse<String> answer =
                    HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
            boolean listsErrors = call.status == 400 && server.contender.usesStarter();
            boolean hasId = call.status >= 400 && server.contender.usesStarter();
            Assert.state(
                    answer.statusCode() == (alone && call.status == 404 ? 500 : call.status)
                            && answer.headers().firstValue("X-Error-Id").isPresent() == hasId
                            && answer.body().contains("#/quantity") == listsErrors,
                    () -> server.contender + " answered " + call + " with " + answer.statusCode() + " "
                            + answer.body());
        }
        Thread.sleep(1000); // The log line may follow the response.
        String log = server.log();
        Assert.state(
                log.contains("There is no order") == alone
                        && log.contains("at bench.App.bug") == (server.contender != Contender.FLOOR),
                () -> server.contender + " logged:\n" + log);
    }

    private static long wrk(Running server, Call call) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("wrk", "-t1", "-c8", "-d" + SECONDS + "s", "-H", "Accept: application/json"));
        Path script = Files.createTempFile("benchmark", ".lua");
        if (!call.body.isEmpty()) {
            Files.writeString(script, "wrk.method = 'POST'\nwrk.body = '" + call.body + "'\n");
            command.addAll(List.of("-H", "Content-Type: application/json", "-s", script.toString()));
        }
        command.add(server.url + call.path);
        Process wrk = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(wrk.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Files.delete(script);
        Matcher requests = Pattern.compile("(\\d+) requests in").matcher(output);
        Assert.state(requests.find(), output);
        return Long.parseLong(requests.group(1));
    }

    private static Samples of(Map<String, Samples> table, Contender contender, Call call) {
        return table.computeIfAbsent(contender + " " + call, key -> new Samples());
    }

    private void report(List<Contender> contenders) {
        System.out.println("| request | contender | µs | ratio | to | allocated bytes | log bytes |");
        for (Call call : Call.values()) {
            for (Contender contender : contenders) {
                if (call.isMeasuredFor(contender)) {
                    Samples own = of(cpu, contender, call);
                    System.out.printf(
                            "| %s | %s | %.0f | %s | %s | %.0f | %.0f |%n",
                            call,
                            contender,
                            own.quantile(0.5),
                            own.against(of(cpu, call.base, call), (a, b) -> a / b)
                                    .summary("%.2f"),
                            call.base,
                            of(allocated, contender, call).quantile(0.5),
                            of(log, contender, call).quantile(0.5));
                }
            }
        }
    }
}
