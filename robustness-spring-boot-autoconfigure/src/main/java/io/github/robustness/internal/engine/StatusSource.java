package io.github.robustness.internal.engine;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.OptionalInt;

/**
 * The seam for knowing better than Spring what status an exception declares. Implementations are listed in
 * {@code spring.factories}. They are asked at every failure, so they are quick to say nothing.
 */
public interface StatusSource {
    /** Looks at an exception and its causes, outermost first. */
    OptionalInt statusOf(List<Throwable> chain, HttpServletRequest request);
}
