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

/** Translates a reply with the application's {@code MessageSource}, under Spring's {@code problemDetail.*} codes. */
public final class Messages {

    /** The detail codes of the two exception classes that applications throw for any status. A message under one of them is so general that it must not replace the reason which the exception was given. */
    private static final Set<String> GENERAL_DETAIL_CODES = Set.of(
            ErrorResponse.getDefaultDetailMessageCode(ResponseStatusException.class, null),
            ErrorResponse.getDefaultDetailMessageCode(ErrorResponseException.class, null));

    private final @Nullable MessageSource source;

    public Messages(@Nullable MessageSource source) {
        boolean empty = source instanceof DelegatingMessageSource it && it.getParentMessageSource() == null;
        this.source = empty ? null : source;
    }

    /** Returns the application's message for a code, in the locale of the failed request. */
    public Optional<String> lookUp(String code, Object @Nullable [] arguments) {
        return source == null ? Optional.empty() : lookUp(source, code, arguments, LocaleContextHolder.getLocale());
    }

    /** Replaces the reply's type, title and detail by the messages under the exception's class or the rule's class. */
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
        boolean hasOwnReason = showsDeclared && reply.detail() != null;
        if (declared != null && showsDeclared) {
            translateReason(declared).ifPresent(detail);
        }
        if (rule.key() instanceof Preset.Condition preset) {
            lookUp(source, preset.messageCode(), null, locale).ifPresent(detail);
        }
        for (MessageCodes codes : codesOf(rule, exception, source, locale)) {
            lookUp(source, codes.type, null, locale).ifPresent(reply::type);
            lookUp(source, codes.title, null, locale).ifPresent(reply::title);
            if (!hasOwnReason || !GENERAL_DETAIL_CODES.contains(codes.detail)) {
                lookUp(source, codes.detail, codes.arguments, locale).ifPresent(detail);
            }
        }
    }

    /** As in Spring MVC, the reason of a {@code @ResponseStatus} or a {@code ResponseStatusException} may be a code. */
    private Optional<String> translateReason(Declared declared) {
        String reason = declared.response() instanceof ResponseStatusException it ? it.getReason() : declared.reason();
        return reason == null || reason.length() > Text.HEADER_LIMIT ? Optional.empty() : lookUp(reason, null);
    }

    /** Returns the message codes to try. The most specific come last, so that their messages win. */
    private static List<MessageCodes> codesOf(Rule rule, Throwable exception, MessageSource source, Locale locale) {
        List<MessageCodes> codes = new ArrayList<>(2);
        if (rule.key() instanceof Class<?> type && type != exception.getClass()) {
            codes.add(MessageCodes.of(type, null));
        }
        if (exception instanceof ErrorResponse it) {
            codes.add(new MessageCodes(
                    it.getTypeMessageCode(),
                    it.getTitleMessageCode(),
                    it.getDetailMessageCode(),
                    it.getDetailMessageArguments(source, locale)));
        } else {
            if (exception instanceof TypeMismatchException it
                    && !(it instanceof ConversionNotSupportedException)
                    && rule.key() != TypeMismatchException.class) {
                codes.add(0, MessageCodes.of(TypeMismatchException.class, argumentsOf(it)));
            }
            codes.add(MessageCodes.of(exception.getClass(), null));
        }
        return codes;
    }

    /** Returns the arguments that Spring's {@code ResponseEntityExceptionHandler} gives this exception's message. */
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
        // With use-code-as-default-message, a missing message comes back as its code. That would show the
        // exception's class to the client.
        return Optional.ofNullable(source.getMessage(code, arguments, null, locale))
                .filter(message -> !message.equals(code))
                .map(message -> Text.cut(message, Text.BODY_LIMIT));
    }

    /** Returns the text of a validation message, or its default text if it cannot be resolved. */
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
    private record MessageCodes(String type, String title, String detail, Object @Nullable [] arguments) {
        static MessageCodes of(Class<?> type, Object @Nullable [] arguments) {
            return new MessageCodes(
                    ErrorResponse.getDefaultTypeMessageCode(type),
                    ErrorResponse.getDefaultTitleMessageCode(type),
                    ErrorResponse.getDefaultDetailMessageCode(type, null),
                    arguments);
        }
    }
}
