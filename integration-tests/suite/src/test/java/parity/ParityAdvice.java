package parity;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** The application's own error handling, and a wrapper around one kind of body. */
@RestControllerAdvice
class ParityAdvice implements ResponseBodyAdvice<Object> {

    /** The message says how the advice is to answer. */
    static final class Refused extends RuntimeException {
        Refused(String how) {
            super(how);
        }
    }

    static final class Ignored extends RuntimeException {}

    static final class Moved extends RuntimeException {}

    static final class StreamBroke extends RuntimeException {}

    record Wrapped(String value) {}

    @ExceptionHandler
    ResponseEntity<Object> refused(Refused refused) {
        return switch (refused.getMessage()) {
            case "problem" -> ResponseEntity.of(ProblemDetail.forStatus(409)).build();
            case "empty" -> ResponseEntity.status(403).build();
            default ->
                ResponseEntity.status(Integer.parseInt(refused.getMessage()))
                        .contentType(MediaType.APPLICATION_JSON)
                        .body(Map.of("code", 40901));
        };
    }

    @ExceptionHandler(Ignored.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    void ignored() {}

    @ExceptionHandler(Moved.class)
    ModelAndView moved() {
        return new ModelAndView("redirect:/page/text");
    }

    @ExceptionHandler(StreamBroke.class)
    void lastEvent(HttpServletResponse response) throws IOException {
        response.getOutputStream().write("event:error\ndata:sorry\n\n".getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public boolean supports(MethodParameter returned, Class<? extends HttpMessageConverter<?>> converter) {
        return returned.getParameterType() == Wrapped.class;
    }

    @Override
    public Object beforeBodyWrite(
            Object body,
            MethodParameter returned,
            MediaType type,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        return Map.of("data", body);
    }
}
