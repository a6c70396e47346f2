package io.github.robustness.internal.render.application;

import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.Rule;
import io.github.robustness.internal.engine.Declared;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.engine.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.DelegatingMessageSource;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.server.ResponseStatusException;

/** The application's translations, under Spring's {@code problemDetail.*} codes. */
public final class Messages {

    /** These classes stand for any failure, so a message under them says less than the exception's own reason. */
    private static final Set<String> GENERAL = Set.of(
            ErrorResponse.getDefaultDetailMessageCode(ResponseStatusException.class, null),
            ErrorResponse.getDefaultDetailMessageCode(ErrorResponseException.class, null));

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
        Consumer<String> detail = reply.members()::rewordDetail;
        boolean showsDeclared = declared != null && reply.members().showsDeclaredDetail();
        boolean hasOwnWords = showsDeclared && reply.detail() != null;
        if (declared != null && showsDeclared) {
            // As in MVC, a reason may itself be a message code.
            String reason =
                    declared.response() instanceof ResponseStatusException it ? it.getReason() : declared.reason();
            if (reason != null && reason.length() <= Text.HEADER_LIMIT) {
                lookUp(source, reason, null, locale).ifPresent(detail);
            }
        }
        if (rule.key() instanceof Preset.Condition preset) {
            lookUp(source, preset.messageCode(), null, locale).ifPresent(detail);
        }
        for (Codes codes : codesOf(rule, exception, source, locale)) {
            lookUp(source, codes.type, null, locale).ifPresent(reply::type);
            lookUp(source, codes.title, null, locale).ifPresent(reply::title);
            if (!hasOwnWords || !GENERAL.contains(codes.detail)) {
                lookUp(source, codes.detail, codes.arguments, locale).ifPresent(detail);
            }
        }
    }

    /** The later ones are the more specific. */
    private static List<Codes> codesOf(Rule rule, Throwable exception, MessageSource source, Locale locale) {
        List<Codes> codes = new ArrayList<>(2);
        if (rule.key() instanceof Class<?> type && type != exception.getClass()) {
            codes.add(Codes.of(type, null));
        }
        if (exception instanceof ErrorResponse it) {
            codes.add(new Codes(
                    it.getTypeMessageCode(),
                    it.getTitleMessageCode(),
                    it.getDetailMessageCode(),
                    it.getDetailMessageArguments(source, locale)));
        } else {
            if (exception instanceof TypeMismatchException it
                    && !(it instanceof ConversionNotSupportedException)
                    && rule.key() != TypeMismatchException.class) {
                codes.add(0, Codes.of(TypeMismatchException.class, argumentsOf(it)));
            }
            codes.add(Codes.of(exception.getClass(), null));
        }
        return codes;
    }

    /** Those that Spring's own advice gives its message. */
    private static Object[] argumentsOf(TypeMismatchException mismatch) {
        Class<?> required = mismatch.getRequiredType();
        return new Object[] {
            String.valueOf(mismatch.getPropertyName()),
            String.valueOf(mismatch.getValue()),
            required == null ? "" : required.getSimpleName()
        };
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

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Codes(String type, String title, String detail, Object @Nullable [] arguments) {
        static Codes of(Class<?> type, Object @Nullable [] arguments) {
            return new Codes(
                    ErrorResponse.getDefaultTypeMessageCode(type),
                    ErrorResponse.getDefaultTitleMessageCode(type),
                    ErrorResponse.getDefaultDetailMessageCode(type, null),
                    arguments);
        }
    }
}
