package suite.app;

import jakarta.servlet.http.HttpServletResponse;
import java.io.EOFException;
import java.io.IOException;
import java.util.Map;
import org.springframework.context.annotation.Profile;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.ModelAndView;

/** What an application may have had before it added the starter. */
@Profile("advice")
@RestControllerAdvice
class Advice {

    @ExceptionHandler
    ResponseEntity<Map<String, String>> broad(IllegalStateException exception) {
        return ResponseEntity.status(418)
                .contentType(MediaType.APPLICATION_JSON)
                .body(Map.of("advice", "broad"));
    }

    @ExceptionHandler({HttpMessageNotWritableException.class, AssertionError.class})
    ResponseEntity<String> others() {
        return ResponseEntity.status(418).body("advice");
    }

    @ExceptionHandler
    void sends(Failures.NoSuchOrder exception, HttpServletResponse response) throws IOException {
        response.sendError(402);
    }

    @ExceptionHandler(EOFException.class)
    @ResponseStatus(code = HttpStatus.CONFLICT, reason = "Already taken")
    void annotated() {}

    @ExceptionHandler
    ModelAndView page(Failures.A exception) {
        return new ModelAndView("errors/missing", Map.of("message", "advice", "status", 0), HttpStatus.GONE);
    }
}
