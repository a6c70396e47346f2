package suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.ResponseEntity;
import org.springframework.util.function.ThrowingConsumer;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;
import org.springframework.web.context.request.async.CallableProcessingInterceptor;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;
import suite.app.ScriptController;
import suite.app.Scripts;
import support.Server;

/** An async timeout, and the worker that is still running when it comes. */
class TimeoutsTest {
    private final Server server = Servers.shared();

    private static void writeFromAnotherThread(HttpServletResponse response, ServletOutputStream out) {
        CompletableFuture.runAsync(() -> ThrowingConsumer.<String>of(rows -> {
                            out.print(rows);
                            response.flushBuffer();
                        })
                        .accept("half the rows"))
                .join();
    }

    @ParameterizedTest
    @ValueSource(strings = {"shield", "handler"})
    void aWorkerCannotCommitWhileMvcResolvesTheTimeout(String answeredBy) throws IOException {
        Transfer transfer = Transfer.of(server, ScriptController.path("plain", (request, response) -> {
            ServletOutputStream out = response.getOutputStream();
            DeferredResult<String> result = new DeferredResult<>(100L);
            AsyncRequestTimeoutException timeout = new AsyncRequestTimeoutException();
            result.onTimeout(() -> result.setErrorResult(timeout));
            ScriptController.onException(request, (in, same) -> {
                writeFromAnotherThread(response, out);
                if (answeredBy.equals("shield")) {
                    throw timeout;
                }
                return ResponseEntity.status(503).body("Sorry, an error occurred.");
            });
            return result;
        }));
        assertThat(transfer.status() + transfer.body()).isEqualTo("503Sorry, an error occurred.");
    }

    /** Spring interrupts the task before it sets the timeout as the result, so the task's result can come first. */
    @ParameterizedTest
    @CsvSource({"throws, false", "returns, false", "returns, true"})
    void anInterruptedTaskCannotOvertakeItsTimeout(String ending, boolean committed) throws IOException {
        Transfer transfer = Transfer.of(
                server,
                ScriptController.path("plain", (request, response) -> {
                            WebAsyncManager manager = WebAsyncUtils.getAsyncManager(request);
                            WebAsyncTask<Object> task = new WebAsyncTask<>(300L, () -> {
                                response.getOutputStream().print("half the rows");
                                if (committed) {
                                    response.flushBuffer();
                                }
                                try {
                                    new CountDownLatch(1).await();
                                } catch (InterruptedException e) {
                                    if (ending.equals("throws")) {
                                        throw e;
                                    }
                                }
                                return null;
                            });
                            task.onTimeout(() -> {
                                await().pollInterval(Duration.ofMillis(5)).until(manager::hasConcurrentResult);
                                return CallableProcessingInterceptor.RESULT_NONE;
                            });
                            return task;
                        })
                        + "?rest");
        assertThat(transfer.status()).isEqualTo(committed ? 200 : 503);
        transfer.isLoggedAs("ERROR", committed ? "aborted" : "rescued");
    }

    @Test
    void aStreamThatTimesOutAfterItsFirstByteIsAborted() throws IOException {
        assertATimedOutStreamIsAborted(server);
    }

    @Test
    void thatDoesNotDependOnHoldingADownloadsClose() throws IOException {
        try (Server notHolding = Servers.start(List.of(), "--robustness.hold-download-close=false")) {
            assertATimedOutStreamIsAborted(notHolding);
        }
    }

    /** The timeout interrupts the task, and goes on only when the task has closed its stream. */
    private static void assertATimedOutStreamIsAborted(Server server) throws IOException {
        Transfer transfer = Transfer.of(server, ScriptController.path("plain", (request, response) -> {
            WebAsyncManager manager = WebAsyncUtils.getAsyncManager(request);
            manager.getAsyncWebRequest().setTimeout(300L);
            manager.registerCallableInterceptor("waits", new CallableProcessingInterceptor() {
                @Override
                public <T> Object handleTimeout(NativeWebRequest timedOut, Callable<T> task) {
                    await().pollInterval(Duration.ofMillis(5)).until(manager::hasConcurrentResult);
                    return RESULT_NONE;
                }
            });
            return (StreamingResponseBody) unused -> {
                try (ServletOutputStream out = response.getOutputStream()) {
                    out.print("half the rows");
                    response.flushBuffer();
                    new CountDownLatch(1).await();
                } catch (InterruptedException e) {
                    throw new IllegalStateException(e);
                }
            };
        }));
        assertThat(transfer.status() + transfer.body()).isEqualTo("200half the rows");
        transfer.isLoggedAs("ERROR", "aborted");
    }

    @Test
    void aListenerThatAddsItselfAgainAnswersTheSecondTimeout() throws IOException {
        AsyncListener longPoll = new AsyncListener() {
            private boolean second;

            @Override
            public void onStartAsync(AsyncEvent event) {
                second = true;
                event.getAsyncContext().addListener(this);
            }

            @Override
            public void onTimeout(AsyncEvent event) throws IOException {
                AsyncContext async = event.getAsyncContext();
                if (second) {
                    async.getResponse().getWriter().print("no news");
                    async.complete();
                } else {
                    async.dispatch();
                }
            }

            @Override
            public void onComplete(AsyncEvent event) {}

            @Override
            public void onError(AsyncEvent event) {}
        };
        Transfer transfer = Transfer.of(server, Scripts.inServlet("plain", (request, response) -> {
            AsyncContext async = request.startAsync();
            async.setTimeout(100);
            if (request.getDispatcherType() == DispatcherType.REQUEST) {
                async.addListener(longPoll);
            }
        }));
        assertThat(transfer.status() + transfer.body() + transfer.lines()).isEqualTo("200no news[]");
    }
}
