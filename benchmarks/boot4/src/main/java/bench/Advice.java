package bench;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** What most applications have. */
@RestControllerAdvice
public class Advice {

    private static final Logger LOG = LoggerFactory.getLogger(Advice.class);

    @ExceptionHandler
    ProblemDetail mapped(App.NoSuchOrder exception) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.NOT_FOUND, exception.getMessage());
    }

    @ExceptionHandler
    ProblemDetail bug(Exception exception) {
        LOG.error("Request failed", exception);
        return ProblemDetail.forStatus(HttpStatus.INTERNAL_SERVER_ERROR);
    }
}
