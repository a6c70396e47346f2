package io.github.robustness.internal.leaf.developer;

import io.github.robustness.Format;
import io.github.robustness.internal.render.Content;
import io.github.robustness.internal.render.FormatWriter;
import io.github.robustness.internal.render.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;

@Order(1)
final class DeveloperPage implements FormatWriter {
    @Override
    public @Nullable Content write(Format format, Problem problem) {
        return null;
    }
}
