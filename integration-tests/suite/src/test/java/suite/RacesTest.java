package suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.function.ThrowingConsumer;
import suite.app.Failures;
import suite.app.Scripts;
import support.Answer;
import support.Logs;
import support.Server;
import support.Wire;

/** Latches force each order of events. In each, ensure runs once and the log agrees with what the client got. */
class RacesTest {
    private final Server server = Servers.shared();

    private static void inThread(ThrowingConsumer<Void> work) {
        new Thread(() -> work.accept(null)).start();
    }

    /** The worker writes, flushes and completes while the shield is answering the timeout. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReplyThatHasBegunBeatsACommit(boolean wrapped) throws IOException {
        Latch replying = new Latch();
        Latch written = new Latch();
        Transfer transfer = Transfer.of(server, Scripts.inServlet("plain", (request, response) -> {
            AsyncContext async = wrapped ? request.startAsync(request, response) : request.startAsync();
            async.setTimeout(50);
            ServletResponse out = async.getResponse();
            Scripts.duringReply(request, () -> {
                replying.open();
                written.pass();
            });
            inThread(unused -> {
                replying.pass();
                out.getWriter().print("half the rows");
                out.flushBuffer();
                async.complete();
                written.open();
            });
        }));
        assertThat(transfer.status() + transfer.body()).isEqualTo("503Sorry, an error occurred.");
        transfer.isLoggedAs("ERROR", "rescued");
    }

    /** The same, by a worker that has got hold of the container's own response. */
    @Test
    void aCommitThatCannotBeStoppedEndsInAnAbort() throws IOException {
        Transfer transfer = Transfer.of(server, Scripts.inServlet("plain", (request, response) -> {
            request.startAsync().setTimeout(50);
            Scripts.duringReply(request, () -> {
                ServletResponse own = response;
                while (own instanceof ServletResponseWrapper wrapper) {
                    own = wrapper.getResponse();
                }
                ThrowingConsumer.<ServletResponse>of(it -> it.getOutputStream().print("half"))
                        .andThen(ThrowingConsumer.of(ServletResponse::flushBuffer))
                        .accept(own);
            });
        }));
        assertThat(transfer.body()).isEqualTo("half");
        transfer.isLoggedAs("ERROR", "aborted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "deep"})
    void aTimeoutAfterTheFirstByteAborts(String zone) throws IOException {
        Transfer transfer = Transfer.of(server, Scripts.inServlet(zone, (request, response) -> {
            response.getWriter().append("first").flush();
            request.startAsync().setTimeout(50);
        }));
        assertThat(transfer.body()).isEqualTo("first");
        transfer.isLoggedAs("ERROR", "aborted");
    }

    /** The container has begun to time the request out, but the worker finishes before the shield hears of it. */
    @Test
    void aResultThatComesFirstBeatsTheTimeout() throws IOException {
        Latch timingOut = new Latch();
        Latch completed = new Latch();
        Transfer transfer = Transfer.of(server, Scripts.inServlet("api", (request, response) -> {
            AsyncContext async = request.startAsync();
            async.setTimeout(50);
            async.addListener(new OnTimeout(() -> {
                timingOut.open();
                completed.pass();
            }));
            inThread(unused -> {
                timingOut.pass();
                response.getWriter().print("result");
                try {
                    async.complete();
                } catch (IllegalStateException e) {
                    // Jetty takes it only from its own thread by now.
                } finally {
                    completed.open();
                }
            });
        }));
        assertThat(transfer.status() + transfer.body() + transfer.whole() + transfer.lines())
                .isEqualTo("200resulttrue[]");
        assertThat(transfer.audit()).containsExactly("api COMPLETED 200", "default COMPLETED 200");
    }

    @Test
    void aTimeoutThatComesFirstRefusesTheDispatch() throws IOException {
        AtomicReference<Throwable> refusal = new AtomicReference<>();
        Transfer transfer = Transfer.of(server, Scripts.inServlet("api", (request, response) -> {
            AsyncContext async = request.startAsync();
            async.setTimeout(50);
            Scripts.duringReply(
                    request,
                    () -> refusal.set(
                            CompletableFuture.supplyAsync(() -> catchThrowable(() -> async.dispatch("/plain/ok")))
                                    .join()));
        }));
        assertThat(transfer.status()).isEqualTo(503);
        assertThat(refusal.get()).isInstanceOf(IllegalStateException.class);
        transfer.isLoggedAs("ERROR", "rescued");
    }

    @Test
    void aTaskThatFailsWhileItsDispatchIsStillRunningWaitsForIt() throws IOException {
        Latch failing = new Latch();
        Transfer transfer = Transfer.of(server, Scripts.inServlet("deep", (request, response) -> {
            request.startAsync().start(() -> {
                failing.open();
                throw Failures.raise("bug", null);
            });
            failing.pass();
        }));
        assertThat(transfer.audit())
                .containsExactly(
                        "inside PASSED_ON 500 IllegalStateException",
                        "api PASSED_ON 500 IllegalStateException",
                        "default COMPLETED 500");
        transfer.isLoggedAs("ERROR", "rescued");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aClientThatLeavesRacesCompletion(boolean leavesFirst) throws IOException {
        Latch left = new Latch();
        String path = Scripts.inServlet("api", (request, response) -> {
            AsyncContext async = request.startAsync();
            ServletOutputStream out = response.getOutputStream();
            inThread(unused -> {
                try {
                    out.print("first");
                    out.flush();
                    if (leavesFirst) {
                        left.pass();
                        for (int i = 0; i < 100_000; i++) {
                            out.print("row\n".repeat(1_000));
                        }
                    }
                } catch (IOException e) {
                    // As an application would, it only completes.
                }
                Throwable unusedRefusal = catchThrowable(async::complete); // Tomcat may have ended the request.
            });
        });
        try (Logs logs = new Logs()) {
            String probe = UUID.randomUUID().toString();
            try (Wire wire = new Wire(server)) {
                wire.send("GET " + path, "", "X-Probe: " + probe);
                assertThat(leavesFirst ? wire.line() : wire.receive().body()).containsAnyOf("200", "first");
            }
            left.open();
            assertThat(Server.audit(probe))
                    .hasSize(2)
                    .allMatch(it -> it.contains(leavesFirst ? " CLIENT_GONE " : " COMPLETED 200"));
            assertThat(logs.ours())
                    .hasSize(leavesFirst ? 1 : 0)
                    .allMatch(it -> it.toString().contains("outcome=client_gone"));
        }
    }

    @Test
    void aCompletionDuringTheReplyToASendErrorIsNotLost() throws IOException {
        Transfer.of(server, Scripts.inServlet("plain", (request, response) -> {
                    AsyncContext async = request.startAsync();
                    async.setTimeout(0);
                    Scripts.duringReply(
                            request,
                            () -> CompletableFuture.runAsync(async::complete).join());
                    response.sendError(503);
                }))
                .isLoggedAs("ERROR", "rescued");
    }

    @Test
    void aTaskThatOutlivesItsTimeoutIsStoppedQuietly() throws IOException {
        Latch answered = new Latch();
        CompletableFuture<Thread> task = new CompletableFuture<>();
        String path = Scripts.inServlet("plain", (request, response) -> {
            AsyncContext async = request.startAsync();
            async.setTimeout(50);
            ServletOutputStream out = response.getOutputStream();
            async.start(() -> {
                answered.pass();
                task.complete(Thread.currentThread());
                ThrowingConsumer.<String>of(out::print).accept("late");
            });
        });
        Transfer.of(server, path).isLoggedAs("ERROR", "rescued");
        try (Logs logs = new Logs()) {
            answered.open();
            await().until(() -> Stream.of(task.join().getStackTrace())
                    .noneMatch(frame -> frame.getClassName().contains("AsyncContext")));
            assertThat(logs.noise()).isEmpty();
            assertThat(logs.ours()).isEmpty();
        }
    }

    /** As Security adds its headers when the dispatch returns, a streaming task may be committing. */
    @Test
    void aTaskDoesNotCommitWhileTheDispatchAddsAHeader() {
        Answer answer = server.get(Scripts.inFilter("wrap", (request, response) -> {
            AsyncContext async = request.startAsync(request, response);
            Thread task = new Thread(() -> {
                ThrowingConsumer.of(ServletResponse::flushBuffer).accept(response);
                async.complete();
            });
            ServletResponseWrapper ours = (ServletResponseWrapper) response;
            ours.setResponse(new HttpServletResponseWrapper((HttpServletResponse) ours.getResponse()) {
                /** Stops half way, until the task has ended or has to wait. */
                @Override
                public void addHeader(String name, String value) {
                    task.start();
                    await().pollInterval(Duration.ofMillis(5)).until(() -> task.getState() != Thread.State.RUNNABLE);
                    super.addHeader(name, value);
                }
            });
            response.addHeader("X-Late", "yes");
        }));
        assertThat(answer.header("X-Late")).isEqualTo("yes");
    }

    private record OnTimeout(Runnable work) implements AsyncListener {
        @Override
        public void onTimeout(AsyncEvent event) {
            work.run();
        }

        @Override
        public void onComplete(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
