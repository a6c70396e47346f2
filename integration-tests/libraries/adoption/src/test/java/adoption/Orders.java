package adoption;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/{area}")
class Orders {

    static final String PARTNER = "https://partner.example";

    record Order(@Size(max = 3, message = "is too long") String name) {}

    @GetMapping({"/ok", "/private", "/admin", "/denied"})
    String ok() {
        return "ok";
    }

    @RequestMapping("/bug")
    String bug(@RequestParam(defaultValue = "s3cret") String why) {
        throw new IllegalStateException(why);
    }

    @GetMapping("/later")
    CompletableFuture<String> later() {
        return CompletableFuture.failedFuture(new IllegalStateException("s3cret"));
    }

    @GetMapping("/throw/{kind}")
    String fail(@PathVariable String kind) {
        throw switch (kind) {
            case "argument" -> new IllegalArgumentException("too many");
            case "number" -> new NumberFormatException("s3cret");
            case "unsupported" -> new UnsupportedOperationException();
            default -> new UncheckedIOException(new EOFException());
        };
    }

    @GetMapping("/status/{status}")
    String status(@PathVariable int status, @RequestParam(required = false) String why) {
        throw new ResponseStatusException(HttpStatus.valueOf(status), why);
    }

    @GetMapping("/send/{status}")
    void send(@PathVariable int status, @RequestParam(required = false) String why, HttpServletResponse response)
            throws IOException {
        response.sendError(status, why);
    }

    @GetMapping("/bare/{status}")
    ResponseEntity<String> bare(@PathVariable int status, @RequestParam(required = false) String body) {
        return ResponseEntity.status(status).header("X-Own", "kept").body(body);
    }

    @PostMapping("/orders")
    Order create(@Valid @RequestBody Order order) {
        return order;
    }

    @GetMapping(path = "/json", produces = "application/json")
    Map<String, String> json() {
        throw new IllegalStateException("s3cret");
    }

    @GetMapping(
            path = "/mixed",
            produces = {"application/json", "text/csv"})
    String mixed() {
        throw new IllegalStateException("s3cret");
    }

    @CrossOrigin(PARTNER)
    @PostMapping(path = "/partner", consumes = "application/json")
    String partner() {
        return "ok";
    }
}
