package io.github.robustness.internal.definition;

import io.github.robustness.Failure;
import io.github.robustness.Reply;
import io.github.robustness.Template;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the builder and the engine need of a template. Its implementation is in a package that they may not use. */
public interface ReadableTemplate extends Template {

    /** Returns the text before, between and after the placeholders. There is one more of these than of placeholders. */
    List<String> literals();

    /** Returns the value itself if the template is one whole placeholder, and otherwise the expanded text. */
    @Nullable
    Object rawValue(Failure<?> failure, Reply reply);
}
