package io.github.robustness.internal.feature.input.location;

import io.github.robustness.internal.feature.input.message.ValueError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where in a request a handler's argument came from, and what the caller calls the things in it. */
@FunctionalInterface
public interface ArgumentSource {
    /**
     * Places a complaint.
     *
     * @param path from the argument to the value, in Java's names
     * @param argument null if it is not known
     */
    LocatedError error(List<PathStep> path, @Nullable Object argument, ValueError complaint);

    /** For a value with one name, whose insides are left as Java has them. */
    static ArgumentSource named(String name, @Nullable RequestSection in) {
        return (path, argument, complaint) -> new LocatedError(new InputPath(path).field(name), null, in, complaint);
    }
}
