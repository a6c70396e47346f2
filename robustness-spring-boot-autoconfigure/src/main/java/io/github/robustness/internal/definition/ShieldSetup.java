package io.github.robustness.internal.definition;

import io.github.robustness.HandledExceptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of the configuration and the customizers. It is a bean, which the features read.
 *
 * @param shields the enabled shields, outermost first
 * @param developerPage null if neither the configuration nor a customizer has set it
 */
public record ShieldSetup(
        List<BuiltShield> shields,
        boolean holdDownloadClose,
        @Nullable Boolean developerPage,
        boolean openApi,
        HandledExceptions handledExceptions,
        boolean catchContainerErrors) {
    /** The setup for a {@code ShieldFilter} that was created by hand, without the auto-configuration. */
    public static final ShieldSetup DEFAULTS =
            new ShieldSetup(List.of(), true, false, false, HandledExceptions.OBSERVE, false);
}
