package suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.springframework.test.util.ReflectionTestUtils.invokeMethod;

import ch.qos.logback.classic.Level;
import io.github.robustness.ShieldCustomizer;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.springframework.boot.web.server.WebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.util.StringUtils;
import support.Logs;
import support.Server;
import support.Wire;

/** Mixed requests from 64 connections, a quarter of them HTTP/2. It runs only if {@code -Dsoak.requests} says how many. */
@EnabledIfSystemProperty(named = "soak.requests", matches = ".+")
class SoakTest {

    static final LongAdder TIMEOUT_CHECKS = new LongAdder();
    static final LongAdder STALE_CHECKS = new LongAdder();

    private static final String STREAM_WINDOW = "jdk.httpclient.windowsize";
    private static final int REQUESTS = Integer.getInteger("soak.requests", 0);
    private static final int CONNECTIONS = 64;
    private static final int ROUNDS = 10;
    private static final AtomicIntegerArray ENTERED = new AtomicIntegerArray(REQUESTS);
    private static final AtomicIntegerArray ENSURED = new AtomicIntegerArray(REQUESTS);

    private final LongAdder overHttp2 = new LongAdder();
    private final Queue<String> wrong = new ConcurrentLinkedQueue<>();

    static class Counting {

        private static void count(AtomicIntegerArray counts, ServletRequest request) {
            String number = ((HttpServletRequest) request).getHeader("X-Number");
            if (number != null) {
                counts.incrementAndGet(Integer.parseInt(number));
            }
        }

        /** Only the Tomcat stacks have that class, and their factory's package differs by Boot line. */
        @Bean
        WebServerFactoryCustomizer<WebServerFactory> atomicTimeouts() {
            return factory -> {
                if (Server.COMBINATION.contains("tomcat")) {
                    invokeMethod(factory, "setProtocol", "suite.AtomicTimeoutsProtocol");
                }
            };
        }

        @Bean
        ShieldCustomizer countEnsures() {
            return shields -> shields.shield("default").ensure(outcome -> count(ENSURED, outcome.request()));
        }

        @Bean
        FilterRegistrationBean<Filter> countEntries() {
            FilterRegistrationBean<Filter> justInside = new FilterRegistrationBean<>((request, response, chain) -> {
                count(ENTERED, request);
                chain.doFilter(request, response);
            });
            justInside.setOrder(Integer.MIN_VALUE + 11);
            return justInside;
        }
    }

    /**
     * Java 17's client never gives a cancelled stream's unread bytes back to the connection's window. With its usual
     * 16 MB a stream, a few dozen cancellations use that window up, and no later body can be sent.
     */
    @BeforeAll
    static void keepStreamWindowsSmall() {
        System.setProperty(STREAM_WINDOW, "65535");
    }

    @AfterAll
    static void restoreStreamWindows() {
        System.clearProperty(STREAM_WINDOW);
    }

    @Test
    @SuppressWarnings("try") // The log is captured only to count it.
    void nothingIsMixedUpLostOrLeaked() throws Exception {
        Map<String, LongAdder> noise = new ConcurrentHashMap<>();
        List<SoakClient> connections = new ArrayList<>();
        List<LiveObjects> heap = new ArrayList<>();
        ExecutorService clients = Executors.newFixedThreadPool(CONNECTIONS);
        try (Server server = Servers.start(List.of(Counting.class), "--spring.task.execution.pool.core-size=64");
                Logs logs = new Logs(event -> {
                    if (!Logs.isOurs(event) && event.getLevel().isGreaterOrEqual(Level.WARN)) {
                        noise.computeIfAbsent(event.getLoggerName(), name -> new LongAdder())
                                .increment();
                    }
                })) {
            for (int i = 0; i < CONNECTIONS; i++) {
                connections.add(i % 4 == 0 ? new SoakClient.Http2(server) : new SoakClient.Http1(server));
            }
            int rounds = Math.min(ROUNDS, Math.max(2, REQUESTS / 10_000));
            for (int round = 1; round <= rounds; round++) {
                AtomicInteger next = new AtomicInteger((int) ((long) REQUESTS * (round - 1) / rounds));
                int end = (int) ((long) REQUESTS * round / rounds);
                for (Future<Void> client : clients.invokeAll(connections.stream()
                        .<Callable<Void>>map(it -> () -> run(it, next, end))
                        .toList())) {
                    client.get();
                }
                await().atMost(Duration.ofSeconds(45))
                        .untilAsserted(() -> assertThat(notEnsuredOnce(end)).isEmpty());
                heap.add(LiveObjects.count());
            }
        } finally {
            clients.shutdownNow();
            for (SoakClient connection : connections) {
                connection.close();
            }
            System.out.println("Soak: " + REQUESTS + " requests, " + overHttp2 + " over HTTP/2; wrong answers "
                    + wrong.size() + "; not ensured once " + notEnsuredOnce(REQUESTS) + "; after each round " + heap
                    + "; Tomcat's timeout checks " + TIMEOUT_CHECKS + ", stale " + STALE_CHECKS + "; others' warnings "
                    + noise);
        }
        assertThat(overHttp2.sum()).isPositive();
        assertThat(TIMEOUT_CHECKS.sum() > 0).isEqualTo(Server.COMBINATION.contains("tomcat"));
        assertThat(wrong.stream().limit(5)).isEmpty();
        assertNoLeak(heap.get(0), heap.get(heap.size() - 1));
    }

    /**
     * The allowances do not grow with the number of requests. They cover pools and caches that are still filling, and
     * the last request of each connection. Tomcat's pools of processors and HTTP/2 streams vary by some 20,000 objects.
     */
    private static void assertNoLeak(LiveObjects first, LiveObjects last) {
        assertThat(first.ours()).isPositive();
        assertThat(last.ours()).as("the starter's objects").isLessThanOrEqualTo(first.ours() + 200);
        assertThat(last.all()).as("all objects").isLessThanOrEqualTo(first.all() + 50_000);
        assertThat(last.mebibytes()).as("the heap in MiB").isLessThanOrEqualTo(first.mebibytes() + 16);
    }

    private static List<String> notEnsuredOnce(int sent) {
        return IntStream.range(0, sent)
                .filter(i -> ENTERED.get(i) != 1 || ENSURED.get(i) != 1)
                .limit(50)
                .mapToObj(i -> Kind.of(i) + " " + i + ": " + ENSURED.get(i) + " of " + ENTERED.get(i))
                .toList();
    }

    private Void run(SoakClient client, AtomicInteger next, int end) throws InterruptedException {
        for (int n = next.getAndIncrement(); n < end; n = next.getAndIncrement()) {
            try {
                exchange(client, n);
            } catch (IOException e) {
                throw new UncheckedIOException("No answer to " + Kind.of(n) + " " + n + " from " + client, e);
            }
            if (client instanceof SoakClient.Http2) {
                overHttp2.increment();
            }
        }
        return null;
    }

    private void exchange(SoakClient client, int n) throws IOException, InterruptedException {
        String text = "request-" + n + "-text";
        Kind kind = Kind.of(n);
        Wire.Received received = client.get(kind.path + "message=" + text, n, kind.status == 0);
        if (kind.status == 0) {
            return;
        }
        String all = received.headers() + received.body();
        if (received.status() != kind.status
                || received.whole() == kind.name().startsWith("BROKEN")
                || all.contains(text) != kind.echoes
                || all.replace(text, "").contains("request-")) {
            wrong.add(n + " " + kind + " " + received.status() + " " + received.whole() + " "
                    + StringUtils.truncate(all, 600));
        }
    }

    /** With its share of 200 requests. A status of 0 means that the client leaves. */
    private enum Kind {
        TIMEOUT(1, "/api/async/timeout?millis=1500&", 503, false),
        LEAVES(1, "/api/endless?", 0, false),
        LEAVES_ASYNC(1, "/api/async/stream/ok?rows=1000000&", 0, false),
        BROKEN(2, "/api/download/bug?", 200, false),
        BROKEN_ASYNC(2, "/api/async/stream/bug?rows=2&", 200, false),
        ASYNC(16, "/api/async/future/ok?", 200, true),
        ASYNC_MAPPED(17, "/api/async/future/order?", 404, true),
        BUG(30, "/plain/fail/bug?", 500, false),
        TEMPLATE(30, "/json/fail/bug?", 500, true),
        MAPPED(50, "/api/fail/order?", 404, true),
        SUCCESS(50, "/api/ok?", 201, false);

        final int share;
        final String path;
        final int status;
        final boolean echoes;

        Kind(int share, String path, int status, boolean echoes) {
            this.share = share;
            this.path = path;
            this.status = status;
            this.echoes = echoes;
        }

        static Kind of(int request) {
            int rest = request % 200 * 77 % 200;
            for (Kind kind : values()) {
                rest -= kind.share;
                if (rest < 0) {
                    return kind;
                }
            }
            throw new IllegalStateException("The shares add up to less than 200");
        }
    }
}
