package io.github.robustness.internal.definition;

import java.util.List;

/** The seam for ready rules. Implementations are listed in {@code spring.factories}. */
public interface Preset {
    /** The name under {@code presets}. */
    String name();

    /** The rules, in the order in which they are tried. Each has a {@link Condition} for its key. */
    List<Rule> rules();

    /** Presets with a lower order are tried first. Those with the same order are tried as the shield lists them. */
    default int order() {
        return 0;
    }

    /** What a ready rule answers. Its {@code toString} names the rule in the endpoint. */
    interface Condition {
        /** Looks at an exception and its causes, outermost first. */
        boolean matches(List<Throwable> chain);

        /** The code under which the application can translate the rule's detail. */
        String messageCode();

        /** The names of the classes that a matching failure is known to arrive as. Any may be absent. */
        default List<String> classNames() {
            return List.of();
        }

        /** Whether the class alone makes an exception match, whatever its message and its causes. */
        default boolean matchesEvery(Class<?> type) {
            return false;
        }
    }
}
