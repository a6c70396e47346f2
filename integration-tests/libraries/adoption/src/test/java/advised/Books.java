package advised;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;

@RestController
class Books {

    @GetMapping({"/{any}/ok", "/{any}/private", "/{any}/admin"})
    Result ok() {
        return new Result(0, "ok", "Emma");
    }

    @GetMapping("/{any}/fail/{kind}")
    Result fail(@PathVariable String kind) {
        throw switch (kind) {
            case "missing" -> new Refused(404, "No such book");
            case "soft" -> new Refused(200, "Sold out");
            case "down" -> new Refused(503, "Closed");
            case "local" -> new Local();
            case "picky" -> new Picky();
            case "denied" -> new AccessDeniedException("Not yours");
            case "stale" -> new OptimisticLockingFailureException("Stale");
            case "error" -> throw new AssertionError("Impossible");
            case "bug" -> new IllegalStateException("No shelf");
            default -> new Odd(kind);
        };
    }

    @GetMapping("/{any}/callable/{kind}")
    Callable<Result> callable(@PathVariable String kind) {
        return () -> fail(kind);
    }

    @GetMapping("/{any}/future/{kind}")
    CompletableFuture<Result> future(@PathVariable String kind) {
        return CompletableFuture.supplyAsync(() -> fail(kind));
    }

    @GetMapping("/{any}/timeout")
    DeferredResult<Result> timeout() {
        return new DeferredResult<>(1L);
    }

    @GetMapping("/{any}/forbid")
    void forbid(HttpServletResponse response) throws IOException {
        response.sendError(403);
    }

    @PostMapping("/{any}/books")
    Result add(@Valid @RequestBody NewBook book) {
        return ok();
    }

    @ExceptionHandler
    ResponseEntity<Result> local(Local exception) {
        return ResponseEntity.status(409).body(Result.error(40901, "The controller's own"));
    }

    record NewBook(@NotBlank String title) {}

    static class Refused extends RuntimeException {
        final int status;

        Refused(int status, String message) {
            super(message);
            this.status = status;
        }
    }

    static class Picky extends RuntimeException {}

    static class Local extends RuntimeException {}

    /** Its message tells its handler how to behave. */
    static class Odd extends RuntimeException {
        Odd(String behaviour) {
            super(behaviour);
        }
    }
}
