package trackers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.robustness.EnsureCallback;
import io.github.robustness.ShieldCustomizer;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;
import support.Answer;
import support.Server;
import support.Wire;

/** Fails in each of the places where a request can. */
@EnableAutoConfiguration
@RestController
class TrackedApp {

    private static final AtomicInteger DISPATCHES = new AtomicInteger();
    private static final Set<String> ENDED = ConcurrentHashMap.newKeySet();

    static Server start(List<Class<?>> extras, String... arguments) {
        return Server.start(
                TrackedApp.class,
                extras,
                Stream.concat(Stream.of("--spring.config.name=tracked"), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    /** Waits until the server has done all that it will for the request. */
    static Answer settled(Answer answer) {
        settle(answer.probe());
        return answer;
    }

    static void settle(String probe) {
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(2))
                .until(() -> ENDED.contains(probe) && DISPATCHES.get() == 0);
    }

    /** Returns once a download has been broken off. */
    static void abort(Server server, String path) throws IOException {
        String probe = UUID.randomUUID().toString();
        assertThat(Wire.get(server, path, "X-Probe: " + probe).whole()).isFalse();
        settle(probe);
    }

    static RuntimeException make(String kind) {
        return switch (kind) {
            case "missing" -> new NoSuchElementException("No order");
            case "busy" -> new RejectedExecutionException("Busy");
            case "declared" -> new ResponseStatusException(HttpStatus.BAD_GATEWAY);
            case "handled" -> new Handled();
            case "logged", "logged-text", "logged-wrapper", "logged-other", "logged-and-sent" -> new Logged(kind);
            case "refused" -> new Refused();
            case "misanswered" -> new UnsupportedOperationException("Not here");
            case "cyclic" -> {
                Bug bug = new Bug();
                bug.initCause(new IllegalStateException(bug));
                yield bug;
            }
            default -> new Bug();
        };
    }

    @GetMapping({"/sync/{kind}", "/inner/{kind}", "/escapes/{kind}"})
    String sync(@PathVariable String kind) {
        throw make(kind);
    }

    @GetMapping({"/callable/{kind}", "/escapes/callable/{kind}"})
    Callable<String> callable(@PathVariable String kind) {
        return () -> sync(kind);
    }

    @GetMapping("/timeout")
    DeferredResult<String> timeout() {
        return new DeferredResult<>(1L);
    }

    @GetMapping("/unwritable")
    Map<String, Object> unwritable() {
        throw new HttpMessageNotWritableException("No converter");
    }

    @GetMapping("/download")
    void download(HttpServletResponse response) throws IOException {
        response.getWriter().print("a row");
        response.flushBuffer();
        throw new Bug();
    }

    @GetMapping("/stream")
    StreamingResponseBody stream() {
        return out -> {
            out.write(new byte[100_000]);
            throw new Bug();
        };
    }

    @GetMapping("/events")
    SseEmitter events() throws IOException {
        SseEmitter events = new SseEmitter();
        events.send("first");
        events.completeWithError(new Logged("logged-text"));
        return events;
    }

    @GetMapping("/number")
    int number(@RequestParam int n, @RequestHeader(name = "X-Count", defaultValue = "0") int count) {
        return n + count;
    }

    @GetMapping(path = "/search", params = "q")
    String search() {
        return "found";
    }

    @GetMapping("/form")
    String form(@Valid Login login) {
        return login.password();
    }

    @PostMapping("/json")
    String json(@Valid @RequestBody Login login) {
        return login.password();
    }

    @GetMapping("/own")
    String own(@RequestParam String n) {
        throw new IllegalArgumentException("I quote " + n);
    }

    @ExceptionHandler
    ResponseEntity<String> handle(Handled handled) {
        return ResponseEntity.status(500).body("handled");
    }

    @ExceptionHandler
    ResponseEntity<String> handle(Refused refused) {
        return ResponseEntity.status(404).body("refused");
    }

    @ExceptionHandler
    ResponseEntity<String> handle(Logged logged, HttpServletResponse response) throws IOException {
        Logger log = LoggerFactory.getLogger("shop");
        switch (logged.getMessage()) {
            case "logged" -> log.error("It failed", logged);
            case "logged-wrapper" -> log.error("It failed", new IllegalStateException(logged));
            case "logged-other" -> log.error("The audit failed too", new ArithmeticException());
            default -> log.error("It failed: {}", logged.getMessage());
        }
        if (logged.getMessage().equals("logged-and-sent")) {
            response.sendError(500);
            return null;
        }
        return ResponseEntity.status(500).body("logged");
    }

    @Bean
    EnsureCallback ended() {
        return outcome -> ENDED.add(String.valueOf(outcome.request().getHeader("X-Probe")));
    }

    @Bean
    ShieldCustomizer brokenRule() {
        return shields -> shields.shield("default").rescue(UnsupportedOperationException.class, (failure, reply) -> {
            throw new ArithmeticException("The rule's own bug");
        });
    }

    @Bean
    FilterRegistrationBean<Filter> counting() {
        return filter(Ordered.HIGHEST_PRECEDENCE, (request, response, chain) -> {
            DISPATCHES.incrementAndGet();
            try {
                chain.doFilter(request, response);
            } finally {
                DISPATCHES.decrementAndGet();
            }
        });
    }

    @Bean
    FilterRegistrationBean<Filter> failing() {
        FilterRegistrationBean<Filter> failing = filter(0, (request, response, chain) -> {
            throw make(((HttpServletRequest) request).getRequestURI().substring("/filter/".length()));
        });
        failing.addUrlPatterns("/filter/*");
        return failing;
    }

    @Bean
    ServletRegistrationBean<HttpServlet> task() {
        return new ServletRegistrationBean<>(
                new HttpServlet() {
                    @Override
                    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
                        AsyncContext async = request.startAsync();
                        async.start(() -> {
                            throw new Bug();
                        });
                    }
                },
                "/task");
    }

    static FilterRegistrationBean<Filter> filter(int order, Filter filter) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(filter);
        registration.setOrder(order);
        registration.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC);
        return registration;
    }

    record Login(@Size(max = 3) String password, Integer age, Map<String, Integer> extras) {}

    static class Bug extends RuntimeException {
        static final String MESSAGE = "Two\nlines";

        Bug() {
            super(MESSAGE);
        }
    }

    static class Handled extends RuntimeException {}

    static class Refused extends RuntimeException {}

    /** Its message says how its handler logs it. */
    static class Logged extends RuntimeException {
        Logged(String how) {
            super(how);
        }
    }
}
