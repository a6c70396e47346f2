package suite.app;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import support.Audit;

@RestController
@RequestMapping({"/{zone}", "/secure/{zone}", "/form/{zone}"})
public class SyncController {

    static final String ROW = "1,widget,9.99\n";

    @RequestMapping("/ok")
    ResponseEntity<String> ok() {
        return ResponseEntity.status(201)
                .header("X-Own", "yes")
                .contentType(MediaType.TEXT_PLAIN)
                .body("fine");
    }

    @RequestMapping({"/fail/{kind}", "/fail/{kind}/{anything}"})
    void fail(@PathVariable String kind, @RequestParam(required = false) String message) {
        throw Failures.raise(kind, message);
    }

    @GetMapping("/thread")
    void thread(HttpServletResponse response) {
        response.setHeader("X-Thread", Thread.currentThread().toString());
        throw Failures.raise("bug", null);
    }

    @GetMapping("/admin")
    @PreAuthorize("hasRole('ADMIN')")
    public String admin() {
        return "admin";
    }

    @GetMapping("/mine")
    @PreAuthorize("isAuthenticated()")
    public String mine() {
        return "mine";
    }

    @GetMapping("/number")
    int number(@RequestParam int n) {
        return n;
    }

    @PostMapping(path = "/echo", consumes = "application/json", produces = "application/json")
    Map<String, Object> echo(@RequestBody Map<String, Object> body) {
        return body;
    }

    @PostMapping("/upload")
    long upload(@RequestParam MultipartFile file) {
        return file.getSize();
    }

    @PostMapping("/read")
    int read(InputStream body) throws IOException {
        return body.readAllBytes().length;
    }

    @GetMapping("/status/{status}")
    ResponseEntity<String> status(@PathVariable int status) {
        return ResponseEntity.status(status).body("own");
    }

    @GetMapping("/send/{status}")
    void send(@PathVariable int status, HttpServletRequest request, HttpServletResponse response) throws IOException {
        try (ServletOutputStream out = response.getOutputStream()) {
            out.print("abandoned");
            response.setHeader("Content-Range", "bytes */10");
            response.setHeader("Retry-After", "7");
            response.sendError(status, Failures.SECRET);
            response.setHeader("X-Late", "too late");
            response.setStatus(200);
            out.print("ignored".repeat(10_000));
            response.flushBuffer();
        }
        String again = "accepted";
        try {
            response.sendError(500);
        } catch (IllegalStateException e) {
            again = "refused";
        }
        Audit.note(request, "inside " + response.isCommitted() + " " + response.getStatus() + " " + again);
    }

    @GetMapping("/empty/{status}")
    ResponseEntity<Void> empty(@PathVariable int status) {
        return ResponseEntity.status(status)
                .header("X-Own", "yes")
                .header("Location", "/other")
                .build();
    }

    @GetMapping("/htmx/{kind}")
    void htmx(@PathVariable String kind, HttpServletResponse response) {
        response.setHeader("HX-Redirect", "/saved");
        throw Failures.raise(kind, null);
    }

    @GetMapping("/sheet")
    Map<String, String> sheet(HttpServletResponse response) throws IOException {
        response.setContentType("application/vnd.ms-excel");
        response.setHeader("Content-Disposition", "attachment");
        try (ServletOutputStream out = response.getOutputStream()) {
            out.print(ROW);
        }
        return Map.of("result", "ok");
    }

    @GetMapping("/retired")
    @ResponseStatus(code = HttpStatus.GONE, reason = "Use v2")
    void retired() {}

    @GetMapping("/no-reason")
    @ResponseStatus(HttpStatus.GONE)
    void noReason(HttpServletResponse response) throws IOException {
        response.sendError(410, Failures.SECRET);
    }

    @GetMapping("/send-then-fail")
    void sendThenFail(HttpServletResponse response) throws IOException {
        response.sendError(404);
        throw Failures.raise("bug", null);
    }

    @GetMapping("/abandon")
    void abandon(HttpServletRequest request, HttpServletResponse response) throws IOException {
        request.getSession();
        response.addCookie(new Cookie("basket", "7"));
        response.setContentType("text/csv;charset=UTF-16");
        response.setContentLength(50_000);
        response.setLocale(Locale.GERMAN);
        Map.of(
                        "Content-Encoding", "gzip",
                        "Content-Disposition", "attachment",
                        "Content-Location", "/export",
                        "Content-Range", "bytes 0-9/10",
                        "ETag", "\"1\"",
                        "Last-Modified", "Wed, 01 Jan 2020 00:00:00 GMT",
                        "Expires", "Fri, 01 Jan 2100 00:00:00 GMT",
                        "Cache-Control", "public, max-age=86400",
                        "Location", "/elsewhere",
                        "X-Request-Id", "kept")
                .forEach(response::setHeader);
        response.getWriter().print("abandoned");
        throw Failures.raise("bug", null);
    }

    @GetMapping("/download/{kind}")
    void download(@PathVariable String kind, HttpServletResponse response) throws IOException {
        response.setContentType("text/csv");
        response.getOutputStream().print(ROW.repeat(5_000));
        response.flushBuffer();
        throw Failures.raise(kind, null);
    }

    @GetMapping("/endless")
    void endless(HttpServletResponse response) throws IOException {
        for (int i = 0; i < 100_000; i++) {
            response.getOutputStream().print(ROW.repeat(1_000));
        }
    }

    @GetMapping("/late/{size}")
    List<Object> late(@PathVariable int size) {
        return List.of(Collections.nCopies(size / 10, "1234567"), new Unwritable("never"));
    }

    @GetMapping("/forward")
    void forward(@RequestParam String to, HttpServletRequest request, HttpServletResponse response) throws Exception {
        request.getRequestDispatcher(to).forward(request, response);
    }

    @GetMapping("/include")
    void include(@RequestParam String to, HttpServletRequest request, HttpServletResponse response) throws Exception {
        response.getOutputStream().print("before ");
        request.getRequestDispatcher(to).include(request, response);
        response.getOutputStream().print("after");
    }

    public record Unwritable(String name) {
        @Override
        public String name() {
            throw Failures.raise("bug", null);
        }
    }
}
