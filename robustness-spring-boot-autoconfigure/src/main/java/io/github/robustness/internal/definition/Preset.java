package io.github.robustness.internal.definition;

import java.util.List;

/** The seam through which a feature offers ready-made rules. Implementations are listed in {@code spring.factories}. */
public interface Preset {
    /** Returns the name by which {@code presets} turns this on. */
    String name();

    /**
     * Returns the rules in the order in which they are tried. Build each one with {@code PresetRule.of}, as
     * {@code ResiliencePreset} does.
     */
    List<Rule> rules();

    /** Presets with a lower order are tried first. Those with the same order are tried as the shield lists them. */
    default int order() {
        return 0;
    }

    /** Decides which failures a preset's rule answers. Its {@code toString} names the rule in the Actuator endpoint. */
    interface Condition {
        /** Returns whether the rule answers an exception, given with its causes, outermost first. */
        boolean matches(List<Throwable> chain);

        /** Returns the message code under which the application can translate the rule's detail. */
        String messageCode();

        /**
         * Returns the names of the exception classes that matching failures usually have, for OpenAPI. They need not be
         * on the class path.
         */
        default List<String> classNames() {
            return List.of();
        }

        /** Returns whether every exception of this class matches, whatever its message and its causes are. */
        default boolean matchesEvery(Class<?> type) {
            return false;
        }
    }
}
