package io.github.robustness.internal.feature.input;

import io.github.robustness.internal.engine.StatusSource;
import io.github.robustness.internal.feature.input.binding.ConstraintViolations;
import io.github.robustness.internal.feature.input.library.OptionalLibraries;
import io.github.robustness.internal.feature.input.request.HandlerRequest;
import io.github.robustness.internal.feature.input.request.MisreportedBodies;
import io.github.robustness.internal.feature.input.request.UnreadableBody;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.OptionalInt;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.method.MethodValidationException;

/** Says whose fault bad input is, where Spring goes by the exception's class alone. */
final class InputStatusSource implements StatusSource {
    @Override
    public OptionalInt statusOf(List<Throwable> chain, HttpServletRequest servletRequest) {
        Throwable exception = chain.get(0);
        if (exception instanceof HttpMessageNotReadableException unreadable) {
            return new UnreadableBody(unreadable).isBackends() ? OptionalInt.of(500) : OptionalInt.empty();
        }
        HandlerRequest request = new HandlerRequest(servletRequest);
        if (MisreportedBodies.isTooDeep(exception, request) || MisreportedBodies.isStringForArray(exception, request)) {
            return OptionalInt.of(400);
        }
        // A @Validated controller is checked by a proxy, which throws what a service's proxy would.
        boolean callers = exception instanceof MethodValidationException invalid
                ? !invalid.isForReturnValue() && request.parametersOf(invalid) != null
                : OptionalLibraries.BEAN_VALIDATION && ConstraintViolations.areTheCallers(exception, request);
        return callers ? OptionalInt.of(400) : OptionalInt.empty();
    }
}
