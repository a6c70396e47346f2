package io.github.robustness.internal.feature.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where in a request a handler's argument came from, and what the caller calls the things in it. */
@FunctionalInterface
interface Origin {
    /**
     * Places a complaint.
     *
     * @param path from the argument to the value, in Java's names
     * @param argument null if it is not known
     */
    InputError error(List<Step> path, @Nullable Object argument, Complaint complaint);

    /** For a value with one name, whose insides are left as Java has them. */
    static Origin named(String name, @Nullable In in) {
        return (path, argument, complaint) -> new InputError(new Place(path).field(name), null, in, complaint);
    }
}
