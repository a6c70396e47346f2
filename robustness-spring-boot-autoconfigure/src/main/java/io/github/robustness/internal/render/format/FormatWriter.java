package io.github.robustness.internal.render.format;

import io.github.robustness.Format;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Lets a feature write a reply's body in the place of a built-in format.
 *
 * <p>Implementations are listed in {@code spring.factories}. They are created at the first failure, and are asked in
 * their {@code @Order}. A constructor may take the {@link Messages}, the {@link Converters}, the {@link Pages} and the
 * {@code ApplicationContext}, which is null where there is none.
 */
public interface FormatWriter {
    /**
     * Returns the content, or null to leave it to the next writer. It may also set the reply's headers and properties.
     *
     * @param format never {@code AUTO}
     */
    @Nullable
    Content write(Format format, Problem problem) throws Exception;

    /** Returns content to send in the place of the view that the reply names, or null to have that view rendered. */
    default @Nullable Content insteadOfView(Problem problem) {
        return null;
    }
}
