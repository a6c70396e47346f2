package suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import jakarta.servlet.AsyncContext;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.function.ThrowingConsumer;
import suite.app.Failures;
import suite.app.ScriptController;
import suite.app.Scripts;
import support.Server;
import support.Wire;

/** Interrupted threads and virtual threads. */
class ThreadsTest {
    private static final Object ROWS = "1,widget,9.99\n".repeat(10_000);

    private final Server server = Servers.shared();

    @ParameterizedTest
    @ValueSource(strings = {"plain", "deep"})
    void aControllerThatRestoresItsInterruptFlagAndThrowsGetsIts500(String zone) throws IOException {
        Transfer transfer = Transfer.of(server, ScriptController.path(zone, (request, response) -> {
            Thread.currentThread().interrupt();
            throw Failures.raise("bug", null);
        }));
        assertThat(transfer.status()).isEqualTo(500);
        transfer.isLoggedAs("ERROR", "rescued");
    }

    @Test
    void anInterruptedWorkerSendsItsErrorAndKeepsItsFlag() throws IOException {
        CompletableFuture<Boolean> stillInterrupted = new CompletableFuture<>();
        Transfer transfer = Transfer.of(server, Scripts.inServlet("plain", (request, response) -> {
            AsyncContext async = request.startAsync();
            Thread dispatch = Thread.currentThread();
            new Thread(() -> {
                        await().until(() -> Stream.of(dispatch.getStackTrace())
                                .noneMatch(frame -> frame.getMethodName().equals("doFilter")));
                        Thread.currentThread().interrupt();
                        ThrowingConsumer.<Integer>of(response::sendError).accept(503);
                        stillInterrupted.complete(Thread.interrupted());
                        async.complete();
                    })
                    .start();
        }));
        assertThat(transfer.status()).isEqualTo(503);
        transfer.isLoggedAs("ERROR", "rescued");
        assertThat(stillInterrupted.join()).isTrue();
    }

    /** On Java 21 a virtual thread that blocks while it holds a monitor pins its carrier. */
    @ParameterizedTest
    @ValueSource(strings = {"object", "chars", "number"})
    void aBlockedPrintlnHoldsNoMonitorOfTheShieldsWriter(String argument) throws IOException {
        char[] chars = ROWS.toString().toCharArray();
        Consumer<PrintWriter> println = switch (argument) {
            case "object" -> writer -> writer.println(ROWS);
            case "chars" -> writer -> writer.println(chars);
            default -> writer -> writer.println(Long.MIN_VALUE);
        };
        assertThat(monitorsOfABlockedWrite("wrap", println)).isEqualTo(monitorsOfABlockedWrite("bare", println));
    }

    private List<String> monitorsOfABlockedWrite(String zone, Consumer<PrintWriter> write) throws IOException {
        CompletableFuture<Thread> writing = new CompletableFuture<>();
        AtomicBoolean done = new AtomicBoolean();
        String path = Scripts.inFilter(zone, (request, response) -> {
            writing.complete(Thread.currentThread());
            while (!done.get()) {
                write.accept(response.getWriter());
            }
        });
        try (Wire neverRead = new Wire(server)) {
            neverRead.send("GET " + path, "");
            ThreadInfo blocked = await().pollInterval(Duration.ofMillis(10))
                    .until(() -> infoIfWaiting(writing.join()), Objects::nonNull);
            return Stream.of(blocked.getLockedMonitors())
                    .map(monitor -> monitor.getLockedStackFrame().getClassName())
                    .toList();
        } finally {
            done.set(true);
        }
    }

    @SuppressWarnings("deprecation") // Thread.threadId() came with Java 19.
    private static ThreadInfo infoIfWaiting(Thread thread) {
        ThreadInfo info =
                ManagementFactory.getThreadMXBean().getThreadInfo(new long[] {thread.getId()}, true, false)[0];
        return info.getThreadState().name().endsWith("WAITING") ? info : null;
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    @EnabledIfSystemProperty(named = "combination", matches = ".*tomcat", disabledReason = "Jetty's own writer pins")
    void slowHttp2ClientsDoNotStallVirtualThreads() throws IOException {
        int clients = Runtime.getRuntime().availableProcessors() + 1;
        AtomicInteger writing = new AtomicInteger();
        String path = Scripts.inServlet("plain", (request, response) -> {
            writing.incrementAndGet();
            response.getWriter().println(ROWS);
        });
        List<Socket> sockets = new ArrayList<>();
        try (Server virtual = Servers.start(List.of(), "--spring.threads.virtual.enabled=true")) {
            assertThat(virtual.get("/plain/ok").body()).isEqualTo("fine");
            try {
                for (int i = 1; i <= clients; i++) {
                    sockets.add(askOverHttp2(virtual, path));
                    int begun = i;
                    // Tomcat gives up on a blocked write after five seconds, which would free a pinned carrier.
                    await().atMost(Duration.ofSeconds(4))
                            .untilAsserted(() -> assertThat(writing).hasValue(begun));
                }
                assertThat(virtual.get("/plain/ok").body()).isEqualTo("fine");
            } finally {
                sockets.forEach(ThrowingConsumer.of(Socket::close));
            }
        }
    }

    /** Sends a GET and never opens the flow-control window, so that the server can write only 64 KB. */
    private static Socket askOverHttp2(Server server, String path) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
        // Tomcat only recognises the preface if it arrives in one piece.
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
        out.writeBytes("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n");
        out.write(new byte[] {0, 0, 0, 4, 0, 0, 0, 0, 0}); // An empty SETTINGS frame.
        String headers = "\u0082\u0086\u0001\u0001a\u0004" + (char) path.length() + path; // GET, http, host, path.
        out.write(new byte[] {0, 0, (byte) headers.length(), 1, 5, 0, 0, 0, 1}); // HEADERS that end stream 1.
        out.writeBytes(headers);
        out.flush();
        return socket;
    }
}
