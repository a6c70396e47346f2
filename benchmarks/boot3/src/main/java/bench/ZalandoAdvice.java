package bench;

import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.context.request.NativeWebRequest;
import org.zalando.problem.Problem;
import org.zalando.problem.Status;
import org.zalando.problem.spring.web.advice.ProblemHandling;

/** The library's handlers, and one for the mapped exception. */
@ControllerAdvice
public class ZalandoAdvice implements ProblemHandling {

    @ExceptionHandler
    ResponseEntity<Problem> mapped(App.NoSuchOrder exception, NativeWebRequest request) {
        return create(Status.NOT_FOUND, exception, request);
    }
}
