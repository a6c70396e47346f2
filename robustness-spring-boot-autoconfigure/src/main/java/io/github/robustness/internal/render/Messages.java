package io.github.robustness.internal.render;

import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.Rule;
import io.github.robustness.internal.engine.Declared;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.engine.Text;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.DelegatingMessageSource;
import org.springframework.web.ErrorResponse;
import org.springframework.web.server.ResponseStatusException;

/** The application's translations, under Spring's {@code problemDetail.*} codes. */
public final class Messages {

    private final @Nullable MessageSource source;

    public Messages(@Nullable MessageSource source) {
        boolean empty = source instanceof DelegatingMessageSource it && it.getParentMessageSource() == null;
        this.source = empty ? null : source;
    }

    /** The application's message for a code, in the failure's locale. */
    public Optional<String> lookUp(String code, Object @Nullable [] arguments) {
        return source == null ? Optional.empty() : lookUp(source, code, arguments, LocaleContextHolder.getLocale());
    }

    /** Looks for messages under the exception's class, and under the class that the rule names. */
    public void translate(ShieldReply reply) {
        if (source == null) {
            return;
        }
        Locale locale = LocaleContextHolder.getLocale();
        Rule rule = reply.rule();
        Throwable exception = reply.failure().exception();
        Declared declared = reply.failure().declared();
        if (declared != null && reply.showsDeclaredDetail()) {
            // As in MVC, a reason may itself be a message code.
            String reason =
                    declared.response() instanceof ResponseStatusException it ? it.getReason() : declared.reason();
            if (reason != null && reason.length() <= Text.HEADER_LIMIT) {
                lookUp(source, reason, null, locale).ifPresent(reply::detail);
            }
        }
        if (rule.key() instanceof Preset.Condition preset) {
            lookUp(source, preset.messageCode(), null, locale).ifPresent(reply::detail);
        }
        if (rule.key() instanceof Class<?> type && type != exception.getClass()) {
            translate(source, reply, type, locale);
        }
        if (exception instanceof ErrorResponse response) {
            lookUp(source, response.getTypeMessageCode(), null, locale).ifPresent(reply::type);
            lookUp(source, response.getTitleMessageCode(), null, locale).ifPresent(reply::title);
            lookUp(source, response.getDetailMessageCode(), response.getDetailMessageArguments(source, locale), locale)
                    .ifPresent(reply::detail);
        } else {
            translate(source, reply, exception.getClass(), locale);
        }
    }

    private static void translate(MessageSource source, ShieldReply reply, Class<?> type, Locale locale) {
        lookUp(source, ErrorResponse.getDefaultTypeMessageCode(type), null, locale)
                .ifPresent(reply::type);
        lookUp(source, ErrorResponse.getDefaultTitleMessageCode(type), null, locale)
                .ifPresent(reply::title);
        lookUp(source, ErrorResponse.getDefaultDetailMessageCode(type, null), null, locale)
                .ifPresent(reply::detail);
    }

    private static Optional<String> lookUp(
            MessageSource source, String code, Object @Nullable [] arguments, Locale locale) {
        // With use-code-as-default-message, a missing message comes back as its code, which names the class.
        return Optional.ofNullable(source.getMessage(code, arguments, null, locale))
                .filter(message -> !message.equals(code))
                .map(message -> Text.cut(message, Text.BODY_LIMIT));
    }

    public String resolve(MessageSourceResolvable message) {
        Locale locale = LocaleContextHolder.getLocale();
        String fallback = Objects.requireNonNullElse(message.getDefaultMessage(), "is not valid");
        try {
            return source == null || message.getCodes() == null ? fallback : source.getMessage(message, locale);
        } catch (NoSuchMessageException | IllegalArgumentException e) {
            return fallback;
        }
    }
}
