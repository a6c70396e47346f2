package io.github.robustness.internal.engine;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.OptionalInt;

/**
 * Lets a feature correct the status that an exception declares. Implementations are listed in {@code spring.factories}.
 * They are asked about every failure, so they must return quickly for one that is not theirs.
 */
public interface StatusSource {
    /** Returns the status for an exception, which is given with its causes, outermost first. Empty means no opinion. */
    OptionalInt statusOf(List<Throwable> chain, HttpServletRequest request);
}
