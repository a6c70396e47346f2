package parity;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** Async answers, long polls and event streams. */
@RestController
@RequestMapping("/async")
class Streams {
    /**
     * Not shorter, because Jetty 12.0.36's {@code AsyncContextEvent.run} ignores a timeout that fires before the thread
     * that scheduled it has stored its task. That can happen on a busy machine.
     */
    static final long SHORT_TIMEOUT = 750;

    @GetMapping("/completed")
    CompletableFuture<Map<String, Integer>> completed() {
        return CompletableFuture.completedFuture(Map.of("answer", 42));
    }

    @GetMapping("/callable")
    Callable<String> callable() {
        return () -> "called";
    }

    @GetMapping("/twice")
    Callable<Callable<String>> twice() {
        return () -> () -> "called twice";
    }

    @GetMapping("/forward")
    Callable<ModelAndView> forward() {
        return () -> new ModelAndView("forward:/download/closed?rows=3");
    }

    @GetMapping("/poll")
    DeferredResult<String> poll(HttpServletRequest request) {
        DeferredResult<String> result = new DeferredResult<>();
        Visit.of(request).later(() -> result.setResult("news"));
        return result;
    }

    @GetMapping("/poll-default")
    DeferredResult<String> pollWithDefault() {
        return new DeferredResult<>(SHORT_TIMEOUT, "no news");
    }

    @GetMapping("/poll-status")
    DeferredResult<ResponseEntity<Void>> pollWithStatus(@RequestParam int code) {
        DeferredResult<ResponseEntity<Void>> result = new DeferredResult<>(SHORT_TIMEOUT);
        result.onTimeout(() -> result.setErrorResult(ResponseEntity.status(code).build()));
        return result;
    }

    @GetMapping("/poll-unanswered")
    DeferredResult<String> pollUnanswered() {
        return new DeferredResult<>(SHORT_TIMEOUT);
    }

    /** Spring interrupts the task at the timeout. The task then waits, so that it cannot overtake the fallback. */
    @GetMapping("/task-fallback")
    WebAsyncTask<String> taskWithFallback(HttpServletRequest request) {
        Visit visit = Visit.of(request);
        WebAsyncTask<String> task = new WebAsyncTask<>(SHORT_TIMEOUT, () -> {
            Visit.await(visit.clientHasHeaders);
            return "too late";
        });
        task.onTimeout(() -> "fallback");
        return task;
    }

    @GetMapping("/lines")
    ResponseEntity<ResponseBodyEmitter> lines(HttpServletRequest request) {
        ResponseBodyEmitter emitter = new ResponseBodyEmitter();
        Visit.of(request).later(() -> {
            emitter.send(Map.of("n", 1), MediaType.APPLICATION_JSON);
            emitter.send("\n");
            emitter.complete();
        });
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_NDJSON).body(emitter);
    }

    /** The second event waits until the client has the response's head, so nothing may hold the first one back. */
    @GetMapping("/events")
    SseEmitter events(@RequestParam String end, HttpServletRequest request) {
        SseEmitter emitter = new SseEmitter();
        Visit visit = Visit.of(request);
        visit.later(() -> {
            emitter.send(SseEmitter.event().id("1").data("first"));
            Visit.await(visit.clientHasHeaders);
            emitter.send("second");
            if (end.equals("complete")) {
                emitter.complete();
            } else {
                emitter.completeWithError(new ParityAdvice.StreamBroke());
            }
        });
        return emitter;
    }

    @GetMapping("/events-until-timeout")
    SseEmitter eventsUntilTimeout(@RequestParam boolean completes) throws IOException {
        SseEmitter emitter = new SseEmitter(SHORT_TIMEOUT);
        emitter.send("only");
        if (completes) {
            emitter.onTimeout(emitter::complete);
        }
        return emitter;
    }

    @GetMapping("/no-events")
    SseEmitter noEvents() {
        SseEmitter emitter = new SseEmitter(SHORT_TIMEOUT);
        emitter.onTimeout(emitter::complete);
        return emitter;
    }

    /** A feed that is meant to end at its timeout, as a watch or a log tail does. */
    @GetMapping("/lines-until-timeout")
    ResponseEntity<ResponseBodyEmitter> linesUntilTimeout() throws IOException {
        ResponseBodyEmitter emitter = new ResponseBodyEmitter(SHORT_TIMEOUT);
        emitter.send("{}\n");
        emitter.onTimeout(emitter::complete);
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_NDJSON).body(emitter);
    }

    /** A webhook acknowledges first, and goes on working while the client has its answer. */
    @GetMapping("/acknowledge")
    void acknowledge(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setStatus(202);
        response.getOutputStream().close();
        Visit.await(Visit.of(request).clientHasHeaders);
    }
}
