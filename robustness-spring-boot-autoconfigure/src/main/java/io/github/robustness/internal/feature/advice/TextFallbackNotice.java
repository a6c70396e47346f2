package io.github.robustness.internal.feature.advice;

import io.github.robustness.Format;
import io.github.robustness.ReplyCallback;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.ComputedDefault;
import io.github.robustness.internal.definition.ReplyConstants;
import io.github.robustness.internal.definition.ShieldSetup;
import java.util.Set;
import java.util.stream.Collectors;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.env.Environment;

/** Says at start-up which shields answer in plain text when a client accepts anything. Boot sends JSON to such a client. */
record TextFallbackNotice(ShieldSetup setup, Environment environment) implements SmartInitializingSingleton {

    /** A default for one of these keys settles the format, whatever the client accepts. */
    private static final Set<ReplyConstants.Key> FORMAT_KEYS = Set.of(
            ReplyConstants.Key.FORMAT,
            ReplyConstants.Key.BODY,
            ReplyConstants.Key.VIEW,
            ReplyConstants.Key.REDIRECT,
            ReplyConstants.Key.CONTENT_TYPE);

    @Override
    public void afterSingletonsInstantiated() {
        if ("true".equalsIgnoreCase(environment.getProperty("spring.mvc.problemdetails.enabled"))) {
            return;
        }
        String shields = setup.shields().stream()
                .filter(TextFallbackNotice::fallsBackToText)
                .map(shield -> "robustness.shields." + shield.name())
                .collect(Collectors.joining(", "));
        if (!shields.isEmpty()) {
            LoggerFactory.getLogger(TextFallbackNotice.class)
                    .info(
                            "A client that accepts anything, as curl and fetch do, gets errors as plain text from {}."
                                    + " Set 'fallback-format: problem' there to send JSON, or 'fallback-format: text'"
                                    + " to keep text without this line.",
                            shields);
        }
    }

    private static boolean fallsBackToText(BuiltShield shield) {
        return shield.catchAll()
                && shield.fallbackFormat() == null
                && shield.defaults().stream().noneMatch(TextFallbackNotice::settlesFormat);
    }

    private static boolean settlesFormat(ReplyCallback<Throwable> defaults) {
        if (defaults instanceof ReplyConstants it) {
            return it.constants().stream()
                    .anyMatch(constant -> FORMAT_KEYS.contains(constant.key()) && constant.value() != Format.AUTO);
        }
        return defaults instanceof ComputedDefault computed && FORMAT_KEYS.contains(computed.key());
    }
}
