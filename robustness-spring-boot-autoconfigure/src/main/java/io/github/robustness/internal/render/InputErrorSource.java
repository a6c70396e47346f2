package io.github.robustness.internal.render;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.render.format.FormatWriter;
import io.github.robustness.internal.render.model.InputErrors;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The seam through which a feature lists a reply's input errors. Implementations are listed in {@code
 * spring.factories}, and their constructors may take what a {@link FormatWriter}'s may.
 */
public interface InputErrorSource {

    /** Returns what the caller has to change. It is called only for a 4xx, because a 5xx is not the caller's fault. */
    InputErrors errorsOf(CaughtFailure failure);

    /**
     * Returns the members of the input error for one {@code ObjectError}, {@code FieldError} or
     * {@code ConstraintViolation} that a rule shows. With null, the error is described by its Java names.
     */
    default @Nullable Map<String, Object> describe(Object error, CaughtFailure failure) {
        return null;
    }
}
