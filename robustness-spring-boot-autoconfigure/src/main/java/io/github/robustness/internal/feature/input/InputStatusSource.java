package io.github.robustness.internal.feature.input;

import io.github.robustness.internal.engine.StatusSource;
import io.github.robustness.internal.feature.input.binding.BinderExceptions;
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

/** Corrects the status where Spring blames the wrong side, because it looks only at the exception's class. */
final class InputStatusSource implements StatusSource {

    @Override
    public OptionalInt statusOf(List<Throwable> chain, HttpServletRequest servletRequest) {
        Throwable exception = chain.get(0);
        if (exception instanceof HttpMessageNotReadableException unreadable) {
            return new UnreadableBody(unreadable).isBackendResponse() ? OptionalInt.of(500) : OptionalInt.empty();
        }
        HandlerRequest request = new HandlerRequest(servletRequest);
        boolean isCallersFault = MisreportedBodies.isTooDeep(exception, request)
                || MisreportedBodies.isStringForArray(exception, request)
                || isInvalidHandlerArgument(exception, request)
                || BinderExceptions.isCallersFault(chain, request);
        return isCallersFault ? OptionalInt.of(400) : OptionalInt.empty();
    }

    /** A proxy validates a {@code @Validated} controller, and throws the same exceptions as it does for a service. */
    private static boolean isInvalidHandlerArgument(Throwable exception, HandlerRequest request) {
        if (exception instanceof MethodValidationException invalid) {
            return !invalid.isForReturnValue() && request.parametersOf(invalid) != null;
        }
        return OptionalLibraries.BEAN_VALIDATION && ConstraintViolations.areAllInRequest(exception, request);
    }
}
