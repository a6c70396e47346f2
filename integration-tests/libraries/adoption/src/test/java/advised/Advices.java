package advised;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.slf4j.MDC;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import support.Audit;

final class Advices {
    private Advices() {}

    /** Puts Spring's own exceptions in the envelope. */
    @Order(1)
    @RestControllerAdvice(assignableTypes = Books.class)
    static class Requests extends ResponseEntityExceptionHandler {
        @Override
        protected ResponseEntity<Object> createResponseEntity(
                Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
            return new ResponseEntity<>(Result.error(status.value() * 100, "Bad request"), headers, status);
        }
    }

    /** It comes after Spring Data REST's advice, which has the lowest precedence too but is registered earlier. */
    @ControllerAdvice
    static class Everything {
        @ExceptionHandler
        @ResponseBody
        Result anything(Exception exception, HttpServletRequest request) {
            Audit.note(request, "mdc " + MDC.get("failure.id"));
            return Result.error(50000, "Système occupé");
        }

        @ExceptionHandler(exception = Books.Picky.class, produces = "text/html")
        @ResponseBody
        String forBrowsers() {
            return "<p>Try again</p>";
        }

        @ExceptionHandler
        ResponseEntity<Result> refused(Books.Refused refused) {
            return ResponseEntity.status(refused.status).body(Result.error(refused.status * 100, refused.getMessage()));
        }

        @ExceptionHandler
        ResponseEntity<Result> denied(AccessDeniedException denied, HttpServletRequest request) {
            Audit.note(request, "denied");
            if (request.getParameter("rethrow") != null) {
                throw denied;
            }
            return ResponseEntity.status(403).body(Result.error(40300, "Denied"));
        }

        @ExceptionHandler
        Object odd(Books.Odd odd, HttpServletRequest request, HttpServletResponse response) throws IOException {
            Audit.note(request, "mdc " + MDC.get("failure.id"));
            switch (odd.getMessage()) {
                case "send" -> response.sendError(410);
                case "rethrow" -> throw odd;
                case "break" -> throw new ArithmeticException("The handler's own bug");
                case "reset" -> {
                    response.reset();
                    response.setStatus(422);
                    response.getWriter().append("By hand").flush();
                }
                case "empty" -> {
                    return ResponseEntity.notFound().build();
                }
                case "own-id" -> {
                    return ResponseEntity.status(400)
                            .header("X-Error-Id", "mine")
                            .body("Mine");
                }
                case "redirect" -> {
                    return new ModelAndView("redirect:https://friend.example/sorry");
                }
                case "broken-view" -> {
                    return new ModelAndView("no-such-template");
                }
                default -> {
                    View page = (model, req, res) -> res.getWriter().print("<p>Gone</p>");
                    ModelAndView gone = new ModelAndView(page, Map.of());
                    gone.setStatus(HttpStatus.GONE);
                    return gone;
                }
            }
            return null;
        }
    }

    /** In MVC, the catch-all handler of the advice before this one always wins. */
    @RestControllerAdvice
    static class Late {
        @ExceptionHandler
        ResponseEntity<Result> unknown(AuthenticationException exception, HttpServletRequest request) {
            if (request.getParameter("rethrow") != null) {
                throw exception;
            }
            return ResponseEntity.status(401).body(Result.error(40100, "Sign in"));
        }
    }
}
