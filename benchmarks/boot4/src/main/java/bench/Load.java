package bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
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

/** Server CPU and log bytes per request, under wrk. The arguments name contenders; the default is all. */
public final class Load {

    private static final List<String> PATHS = List.of("/success", "/mapped", "/bug");

    /** Each JVM compiles a little differently, so the rounds are spread over several of them. */
    private static final int LAUNCHES = Integer.getInteger("launches", 3);

    /** On two cores the JIT compiler is busy for over a minute, and its CPU would be counted as the requests'. */
    private static final int WARM_UP_SECONDS = Integer.getInteger("warm-up", 96);

    private static final int ROUNDS = Integer.getInteger("rounds", 5);
    private static final int SECONDS = 2;

    private final Map<String, Samples> cpu = new HashMap<>();
    private final Map<String, Samples> log = new HashMap<>();

    private Load() {}

    public static void main(String[] args) throws Exception {
        List<Contender> contenders = args.length == 0
                ? Stream.of(Contender.values()).filter(Contender::isAvailable).toList()
                : Stream.concat(
                                Stream.of(Contender.FLOOR, Contender.ADVICE),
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
            Running server = new Running(contender);
            servers.add(server);
            check(server);
            for (int second = 0; second < WARM_UP_SECONDS; second += SECONDS) {
                wrk(server, PATHS.get(second / SECONDS % PATHS.size()));
                server.drainLog();
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (String path : PATHS) {
                for (Running server : servers) {
                    Duration before = server.cpu();
                    double requests = wrk(server, path);
                    of(cpu, server.contender, path)
                            .add((double) server.cpu().minus(before).toNanos() / 1000 / requests);
                    of(log, server.contender, path).add((double) server.drainLog() / requests);
                }
            }
            Collections.rotate(servers, 1);
        }
        for (Running server : servers) {
            server.close();
        }
    }

    /** A contender that is set up wrongly would be measured doing other work. */
    private static void check(Running server) throws Exception {
        List<Integer> statuses = new ArrayList<>();
        for (String path : PATHS) {
            HttpRequest request = HttpRequest.newBuilder(URI.create(server.url + path))
                    .header("Accept", "application/json")
                    .build();
            statuses.add(HttpClient.newHttpClient()
                    .send(request, HttpResponse.BodyHandlers.discarding())
                    .statusCode());
        }
        Thread.sleep(1000); // The log line may follow the response.
        boolean alone = server.contender == Contender.BOOT_ALONE;
        String log = server.log();
        Assert.state(
                statuses.equals(List.of(200, alone ? 500 : 404, 500))
                        && log.contains("There is no order") == alone
                        && log.contains("at bench.App.bug") == (server.contender != Contender.FLOOR),
                () -> server.contender + " answered " + statuses + " and logged:\n" + log);
    }

    private static long wrk(Running server, String path) throws IOException {
        Process wrk = new ProcessBuilder(
                        "wrk", "-t1", "-c8", "-d" + SECONDS + "s", "-H", "Accept: application/json", server.url + path)
                .redirectErrorStream(true)
                .start();
        String output = new String(wrk.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher requests = Pattern.compile("(\\d+) requests in").matcher(output);
        Assert.state(requests.find(), output);
        return Long.parseLong(requests.group(1));
    }

    private static Samples of(Map<String, Samples> table, Contender contender, String path) {
        return table.computeIfAbsent(contender + path, key -> new Samples());
    }

    private void report(List<Contender> contenders) {
        System.out.println(
                "| contender | success, µs | × floor | 404, µs | × advice | 500, µs | × advice | log bytes per 500 |");
        for (Contender contender : contenders) {
            StringBuilder row = new StringBuilder("| " + contender);
            for (String path : PATHS) {
                Samples own = of(cpu, contender, path);
                Samples base = of(cpu, path.equals("/success") ? Contender.FLOOR : Contender.ADVICE, path);
                row.append(" | ").append(Math.round(own.quantile(0.5)));
                row.append(" | ").append(own.against(base, (a, b) -> a / b).summary("%.2f"));
            }
            System.out.println(
                    row + " | " + Math.round(of(log, contender, "/bug").quantile(0.5)) + " |");
        }
    }
}
