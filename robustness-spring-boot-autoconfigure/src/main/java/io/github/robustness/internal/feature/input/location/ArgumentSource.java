package io.github.robustness.internal.feature.input.location;

import io.github.robustness.internal.feature.input.message.ValueError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a request that one argument of a handler was read from. It knows the caller's names for its values. */
@FunctionalInterface
public interface ArgumentSource {

    /**
     * Says where in the request an invalid value is.
     *
     * @param javaPath the steps from the argument to the value, in Java's names
     * @param argument the argument's value, or null if it is not known
     */
    LocatedError locate(List<PathStep> javaPath, @Nullable Object argument, ValueError error);

    /** The source of an argument with a single name, such as a header. Properties inside it keep their Java names. */
    static ArgumentSource named(String name, @Nullable RequestSection section) {
        return (javaPath, argument, error) ->
                new LocatedError(new InputPath(javaPath).toField(name), null, section, error);
    }
}
