package suite.app;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.springframework.util.function.ThrowingConsumer;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

@RestController
@RequestMapping({"/{zone}/async", "/secure/{zone}/async"})
class AsyncController {

    private static final Executor SOON = CompletableFuture.delayedExecutor(5, TimeUnit.MILLISECONDS, Runnable::run);

    private static String work(String kind, String message) {
        if (kind.equals("ok")) {
            return message == null ? "fine" : message;
        }
        throw Failures.raise(kind, message);
    }

    @GetMapping("/future/{kind}")
    CompletableFuture<String> future(@PathVariable String kind, @RequestParam(required = false) String message) {
        return CompletableFuture.supplyAsync(() -> work(kind, message), SOON);
    }

    @GetMapping("/callable/{kind}")
    Callable<String> callable(@PathVariable String kind) {
        return () -> work(kind, null);
    }

    @GetMapping("/deferred/{kind}")
    DeferredResult<String> deferred(@PathVariable String kind) {
        DeferredResult<String> result = new DeferredResult<>();
        SOON.execute(() -> {
            if (kind.equals("ok")) {
                result.setResult("fine");
            } else {
                result.setErrorResult(Failures.make(kind, Failures.SECRET));
            }
        });
        return result;
    }

    @GetMapping("/stream/{kind}")
    StreamingResponseBody stream(
            @PathVariable String kind, @RequestParam(defaultValue = "0") int rows, HttpServletResponse response) {
        return out -> {
            for (int i = 0; i < rows; i++) {
                out.write(SyncController.ROW.repeat(100).getBytes(StandardCharsets.UTF_8));
                response.flushBuffer();
            }
            out.write(work(kind, null).getBytes(StandardCharsets.UTF_8));
        };
    }

    @GetMapping("/events/{kind}")
    SseEmitter events(@PathVariable String kind, @RequestParam(defaultValue = "0") int rows) {
        SseEmitter events = new SseEmitter(kind.equals("timeout") ? 200L : 30_000L);
        CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS).execute(() -> {
            try {
                for (int i = 0; i < rows; i++) {
                    events.send(SyncController.ROW.strip());
                }
                if (!kind.equals("timeout")) {
                    events.send(work(kind, null));
                    events.complete();
                }
            } catch (IOException | RuntimeException e) {
                events.completeWithError(e);
            }
        });
        return events;
    }

    @GetMapping("/twice/{kind}")
    Callable<Callable<String>> twice(@PathVariable String kind) {
        return () -> () -> work(kind, null);
    }

    /** Jetty loses a timeout that expires before its thread gets to note it, so a loaded server needs a long one. */
    @GetMapping("/timeout")
    DeferredResult<String> timeout(@RequestParam(defaultValue = "100") long millis) {
        return new DeferredResult<>(millis);
    }

    @GetMapping("/own-timeout")
    DeferredResult<String> ownTimeout() {
        DeferredResult<String> result = new DeferredResult<>(100L);
        result.onTimeout(() -> result.setErrorResult(new IllegalStateException(new java.net.SocketTimeoutException())));
        return result;
    }

    @GetMapping("/closed")
    DeferredResult<String> closed(HttpServletResponse response) throws IOException {
        response.setHeader("Content-Disposition", "attachment");
        try (OutputStream out = response.getOutputStream()) {
            out.write('x');
        }
        return new DeferredResult<>(100L);
    }

    /** At its timeout it is closed, as try-with-resources closes an export that Spring has interrupted. */
    @GetMapping("/closed-late")
    DeferredResult<String> closedLate(HttpServletResponse response) throws IOException {
        response.setHeader("Content-Disposition", "attachment");
        OutputStream out = response.getOutputStream();
        out.write('x');
        response.flushBuffer();
        DeferredResult<String> result = new DeferredResult<>(100L);
        result.onTimeout(() -> ThrowingConsumer.of(OutputStream::close).accept(out));
        return result;
    }

    @GetMapping("/sends-at-timeout")
    DeferredResult<String> sendsAtTimeout(HttpServletResponse response) {
        DeferredResult<String> result = new DeferredResult<>(100L);
        result.onTimeout(() -> ThrowingConsumer.<Integer>of(response::sendError).accept(504));
        return result;
    }

    @GetMapping("/slow")
    WebAsyncTask<String> slow() {
        return new WebAsyncTask<>(100L, () -> {
            Thread.sleep(10_000);
            return "late";
        });
    }
}
