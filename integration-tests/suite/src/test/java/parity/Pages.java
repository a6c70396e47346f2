package parity;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;

/** Ordinary answers, forwards and includes, and failures. */
@RestController
@RequestMapping("/page")
class Pages {

    @GetMapping("/text")
    String text() {
        return "héllo";
    }

    @GetMapping("/json")
    List<String> json(@RequestParam int rows) {
        return java.util.Collections.nCopies(rows, "a row of some length");
    }

    @GetMapping("/wrapped")
    ParityAdvice.Wrapped wrapped() {
        return new ParityAdvice.Wrapped("inner");
    }

    @PostMapping("/echo")
    ResponseEntity<Map<String, Object>> echo(@RequestBody Map<String, Object> body) {
        return ResponseEntity.created(URI.create("/page/1")).body(body);
    }

    @RequestMapping("/form")
    String form(@RequestParam String name) {
        return name;
    }

    @PostMapping("/upload")
    String upload(@RequestParam MultipartFile file) {
        return file.getOriginalFilename() + " " + file.getSize();
    }

    @GetMapping("/status")
    ResponseEntity<String> status(@RequestParam int code, @RequestParam(required = false) String body) {
        return ResponseEntity.status(code).header("X-Own", "a", "b", "a").body(body);
    }

    @GetMapping("/conditional")
    String conditional(WebRequest request) {
        return request.checkNotModified("\"v1\"") ? null : "fresh";
    }

    @GetMapping("/session")
    String session(HttpServletRequest request, HttpServletResponse response) {
        response.addCookie(new Cookie("theme", "dark"));
        return "new=" + request.getSession().isNew();
    }

    @GetMapping("/view")
    ModelAndView view(@RequestParam String name) {
        return new ModelAndView(name, Map.of("message", "hello", "status", 200));
    }

    @GetMapping("/include")
    void include(@RequestParam String path, HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        response.getOutputStream().print("before ");
        request.getRequestDispatcher(path).include(request, response);
        response.getOutputStream().print(" after");
    }

    @GetMapping("/optional-include")
    void optionalInclude(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            request.getRequestDispatcher("/page/bug").include(request, response);
        } catch (ServletException | RuntimeException e) {
            response.getOutputStream().print("without the fragment");
        }
    }

    @GetMapping("/interrupted")
    void interrupted(HttpServletResponse response) throws IOException {
        Thread.currentThread().interrupt();
        response.getWriter().print("still interrupted: " + Thread.interrupted());
    }

    @GetMapping("/refused")
    String refused(@RequestParam String how) {
        throw new ParityAdvice.Refused(how);
    }

    @GetMapping("/refused-later")
    Callable<String> refusedLater(HttpServletRequest request) {
        Visit visit = Visit.of(request);
        return () -> {
            Visit.await(visit.firstDispatchReturned);
            throw new ParityAdvice.Refused("409");
        };
    }

    @GetMapping("/ignored")
    String ignored() {
        throw new ParityAdvice.Ignored();
    }

    @GetMapping("/moved")
    String moved() {
        throw new ParityAdvice.Moved();
    }

    @GetMapping("/declared")
    String declared(@RequestParam int code) {
        throw new ResponseStatusException(HttpStatus.valueOf(code));
    }

    @GetMapping("/bug")
    String bug() {
        throw new IllegalStateException("a bug");
    }

    @GetMapping("/bug-after-commit")
    void bugAfterCommit(HttpServletResponse response) throws IOException {
        response.getOutputStream().print("half");
        response.flushBuffer();
        throw new IllegalStateException("a bug");
    }
}
