package io.github.robustness.internal.render;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.render.model.InputErrors;

/** The seam for a 4xx's {@code errors}. Implementations are listed and made as {@link FormatWriter}s are. */
public interface InputErrorSource {
    /** Never called for a 5xx, whose errors are the application's own fault, and its own business. */
    InputErrors errorsOf(CaughtFailure failure);
}
