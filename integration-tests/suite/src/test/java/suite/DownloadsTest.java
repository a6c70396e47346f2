package suite;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.util.function.ThrowingConsumer;
import org.springframework.util.function.ThrowingSupplier;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.springframework.web.util.WebUtils;
import suite.app.Failures;
import suite.app.ScriptController;
import suite.app.Scripts;
import support.Server;

/** A download's {@code close()} takes effect if the code that closed it returns, and not if that code fails. */
class DownloadsTest {
    private static final String ROW = "1,widget,9.99\n";

    /** More than any container buffers. */
    private static final int MANY = 5_000;

    private final Server server = Servers.shared();

    private static RuntimeException bug() {
        return Failures.raise("bug", null);
    }

    private static Object export(HttpServletResponse response, int rows, Runnable beforeClose) throws IOException {
        if (!response.containsHeader("Content-Disposition")) {
            response.setHeader("Content-Disposition", "attachment; filename=a.csv");
        }
        try (OutputStream out = response.getOutputStream()) {
            out.write(ROW.repeat(rows).getBytes(StandardCharsets.UTF_8));
            beforeClose.run();
        }
        return null;
    }

    private static Object wholeExport(HttpServletResponse response, int rows) throws IOException {
        return export(response, rows, () -> {});
    }

    private static Object brokenExport(HttpServletResponse response, int rows) throws IOException {
        return export(response, rows, () -> {
            throw bug();
        });
    }

    private static void assertWhole(Transfer transfer, int rows) {
        assertThat(transfer.status() + " " + transfer.whole() + " "
                        + transfer.body().length())
                .as("%s", transfer.lines())
                .isEqualTo("200 true " + ROW.length() * rows);
    }

    private static void assertFailed(Transfer transfer, int rows, int status) {
        assertThat(transfer.status() + " " + transfer.whole()).isEqualTo(rows == MANY ? "200 false" : status + " true");
        assertThat(transfer.lines())
                .singleElement()
                .asString()
                .contains(rows == MANY ? "outcome=aborted" : "outcome=rescued");
    }

    @ParameterizedTest
    @CsvSource({"stream, 3", "stream, 5000", "future, 3", "callable, 3"})
    void aFinishedDownloadSurvivesSecuritysRefusalOfTheAsyncDispatch(String kind, int rows) throws IOException {
        Transfer transfer = Transfer.of(server, ScriptController.path("token", (request, response) -> switch (kind) {
            case "stream" -> (StreamingResponseBody) out -> wholeExport(response, rows);
            case "future" -> CompletableFuture.supplyAsync(ThrowingSupplier.of(() -> wholeExport(response, rows)));
            default ->
                (Callable<Object>) () -> {
                    wholeExport(response, rows);
                    return ResponseEntity.ok().build();
                };
        }));
        assertWhole(transfer, rows);
        assertThat(transfer.lines()).singleElement().asString().contains("outcome=too_late");
    }

    @Test
    void aFinishedDownloadSurvivesAFilterThatSets401OnTheAsyncDispatch() throws IOException {
        Filter token = (request, response, chain) -> {
            if (request.getDispatcherType() == DispatcherType.ASYNC) {
                ((HttpServletResponse) response).setStatus(401);
            } else {
                chain.doFilter(request, response);
            }
        };
        String path = ScriptController.path(
                "plain", (request, response) -> (StreamingResponseBody) out -> wholeExport(response, 3));
        assertWhole(Transfer.of(server, ScriptController.behind(token, path)), 3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBodyLoggingFilterBetweenTwoShieldsSendsTheDownload(boolean async) throws IOException {
        Filter logging = (request, response, chain) -> {
            ContentCachingResponseWrapper known =
                    WebUtils.getNativeResponse(response, ContentCachingResponseWrapper.class);
            ContentCachingResponseWrapper cache =
                    known != null ? known : new ContentCachingResponseWrapper((HttpServletResponse) response);
            chain.doFilter(request, known != null ? response : cache);
            if (!request.isAsyncStarted()) {
                cache.copyBodyToResponse();
            }
        };
        String path = ScriptController.path(
                "deep",
                (request, response) ->
                        async ? (StreamingResponseBody) out -> wholeExport(response, 3) : wholeExport(response, 3));
        Transfer transfer = Transfer.of(server, ScriptController.behind(logging, path) + "?rest");
        assertWhole(transfer, 3);
        assertThat(transfer.lines()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"filter", "interceptor", "view", "forwarder"})
    void aFailureAfterTheCodeThatClosedHasReturnedIsTooLate(String where) throws IOException {
        String target = Scripts.inServlet("plain", (request, response) -> wholeExport(response, 3));
        String path = ScriptController.path("plain", (request, response) -> {
            if (where.equals("forwarder")) {
                request.getRequestDispatcher(target).forward(request, response);
                throw bug();
            }
            if (where.equals("interceptor")) {
                ScriptController.onPostHandle(request, () -> {
                    throw bug();
                });
            }
            wholeExport(response, 3);
            return where.equals("view") ? "errors/nowhere" : null;
        });
        Filter failing = (request, response, chain) -> {
            chain.doFilter(request, response);
            throw bug();
        };
        Transfer transfer = Transfer.of(server, ScriptController.behind(failing, path));
        assertWhole(transfer, 3);
        assertThat(transfer.lines()).singleElement().asString().contains("outcome=too_late");
    }

    @Test
    void theClientHasItsDownloadWhileAFilterIsStillAtWork() {
        Latch received = new Latch();
        CompletableFuture<Boolean> waited = new CompletableFuture<>();
        Filter slow = (request, response, chain) -> {
            chain.doFilter(request, response);
            try {
                received.pass();
                waited.complete(true);
            } finally {
                waited.complete(false);
            }
        };
        String path = ScriptController.path("plain", (request, response) -> wholeExport(response, 1));
        assertThat(server.get(ScriptController.behind(slow, path)).body()).isEqualTo(ROW);
        received.open();
        assertThat(waited.join()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, MANY})
    void aBrokenExportThatIsReachedThroughAForwardFails(int rows) throws IOException {
        String target = ScriptController.path("plain", (request, response) -> brokenExport(response, rows));
        String path = ScriptController.path("plain", (request, response) -> "forward:" + target);
        assertFailed(Transfer.of(server, path), rows, 500);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, MANY})
    void aBrokenExportWithAFormDataDispositionFails(int rows) throws IOException {
        HttpHeaders headers = new HttpHeaders();
        headers.setContentDispositionFormData("attachment", "a.csv");
        String path = ScriptController.path("plain", (request, response) -> {
            response.setHeader("Content-Disposition", headers.getFirst("Content-Disposition"));
            return brokenExport(response, rows);
        });
        assertFailed(Transfer.of(server, path), rows, 500);
    }

    @ParameterizedTest
    @CsvSource({
        "entity, 3",
        "entity, 5000",
        "setStatus, 3",
        "sendError, 3",
        "sendError, 5000",
        "callable, 3",
        "raw, 3",
        "raw, 5000"
    })
    void anErrorStatusAfterACaughtExportFailureIsAFailure(String how, int rows) throws IOException {
        ScriptController.Handler catching = (request, response) -> {
            try {
                return brokenExport(response, rows);
            } catch (IllegalStateException e) {
                switch (how) {
                    case "setStatus", "raw" -> response.setStatus(502);
                    case "sendError" -> response.sendError(502);
                    default -> {
                        return ResponseEntity.status(502).body("The export failed");
                    }
                }
                return null;
            }
        };
        String path = how.equals("raw")
                ? Scripts.inServlet("plain", (request, response) -> {
                    AsyncContext async = request.startAsync();
                    async.start(() -> {
                        ThrowingConsumer.<HttpServletRequest>of(it -> catching.handle(it, response))
                                .accept(request);
                        async.complete();
                    });
                })
                : ScriptController.path(
                        "plain",
                        how.equals("callable")
                                ? (request, response) -> (Callable<Object>) () -> catching.handle(request, response)
                                : catching);
        assertFailed(Transfer.of(server, path), rows, 502);
    }

    /** The first dispatch returns between the task's {@code close()} and its exception. */
    @Test
    void aDispatchThatReturnsDoesNotFinishAnotherThreadsExport() throws IOException {
        Latch closed = new Latch();
        Transfer transfer = Transfer.of(server, Scripts.inServlet("plain", (request, response) -> {
            request.startAsync().start(() -> {
                try {
                    ThrowingSupplier.of(() -> brokenExport(response, 3)).get();
                } finally {
                    closed.open();
                }
            });
            closed.pass();
        }));
        assertFailed(transfer, 3, 500);
    }
}
