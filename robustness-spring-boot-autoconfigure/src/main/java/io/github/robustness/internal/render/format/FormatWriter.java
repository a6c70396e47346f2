package io.github.robustness.internal.render.format;

import io.github.robustness.Format;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The seam for other content in the place of a built-in format's. Implementations are listed in
 * {@code spring.factories}, are made at the first failure, and are asked in their {@code @Order}. A constructor may take
 * the {@code ApplicationContext}, which is null without one, and the {@link Messages}, {@link Converters} and
 * {@link Pages}.
 */
public interface FormatWriter {
    /**
     * Returns the content, or null to leave it to the next writer. It may also set the reply's headers and properties.
     *
     * @param format never {@code AUTO}
     */
    @Nullable
    Content write(Format format, Problem problem) throws Exception;

    /** Returns content in the place of the view that the reply names, or null to have that view. */
    default @Nullable Content insteadOfView(Problem problem) {
        return null;
    }
}
