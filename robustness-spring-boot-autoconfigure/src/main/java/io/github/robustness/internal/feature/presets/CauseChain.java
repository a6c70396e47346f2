package io.github.robustness.internal.feature.presets;

import io.github.robustness.internal.engine.Causes;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An exception and its causes. Classes are given by name, and a subclass counts as the class.
 *
 * @param exceptions the outermost first; never empty
 */
record CauseChain(List<Throwable> exceptions) {

    Throwable first() {
        return exceptions.get(0);
    }

    Throwable rootCause() {
        return exceptions.get(exceptions.size() - 1);
    }

    boolean hasCause() {
        return exceptions.size() > 1;
    }

    /** Whether the outermost exception is of one of these classes. */
    boolean startsWith(String... classNames) {
        return Stream.of(classNames).anyMatch(name -> Causes.isA(first().getClass(), name));
    }

    /** Whether any exception in the chain is of one of these classes. */
    boolean contains(String... classNames) {
        return fromEachException().anyMatch(chain -> chain.startsWith(classNames));
    }

    /** This chain, then the chain of its first cause, and so on down to the root cause alone. */
    Stream<CauseChain> fromEachException() {
        return IntStream.range(0, exceptions.size())
                .mapToObj(depth -> new CauseChain(exceptions.subList(depth, exceptions.size())));
    }
}
