package io.github.robustness.internal.definition;

import io.github.robustness.HandledExceptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the configuration and the customizers have settled. It is a bean, for the features to read.
 *
 * @param shields the enabled ones, outermost first
 * @param developerPage null where nobody has said
 */
public record ShieldSetup(
        List<BuiltShield> shields,
        boolean holdDownloadClose,
        @Nullable Boolean developerPage,
        boolean openApi,
        HandledExceptions handledExceptions,
        boolean catchContainerErrors) {
    /** For a filter that was made by hand. */
    public static final ShieldSetup DEFAULTS =
            new ShieldSetup(List.of(), true, false, false, HandledExceptions.OBSERVE, false);
}
