package io.github.robustness.internal.render.application;

import io.github.robustness.internal.engine.Text;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.DelegatingMessageSource;

/** Looks up messages in the application's {@code MessageSource}, in the locale of the failed request. */
public final class Messages {

    private final @Nullable MessageSource source;

    public Messages(@Nullable MessageSource source) {
        boolean empty = source instanceof DelegatingMessageSource it && it.getParentMessageSource() == null;
        this.source = empty ? null : source;
    }

    /** Returns null if the application has no messages. */
    public @Nullable MessageSource source() {
        return source;
    }

    /** Returns the application's message for a code, if it has one. */
    public Optional<String> lookUp(String code, Object @Nullable [] arguments) {
        if (source == null) {
            return Optional.empty();
        }
        // With use-code-as-default-message, a missing message comes back as its code. That would show the
        // exception's class to the client.
        return Optional.ofNullable(source.getMessage(code, arguments, null, LocaleContextHolder.getLocale()))
                .filter(message -> !message.equals(code))
                .map(message -> Text.cut(message, Text.BODY_LIMIT));
    }

    /** Returns the text of a validation message, or its default text if it cannot be resolved. */
    public String resolve(MessageSourceResolvable message) {
        String fallback = Objects.requireNonNullElse(message.getDefaultMessage(), "is not valid");
        try {
            return source == null || message.getCodes() == null
                    ? fallback
                    : source.getMessage(message, LocaleContextHolder.getLocale());
        } catch (NoSuchMessageException | IllegalArgumentException e) {
            return fallback;
        }
    }
}
