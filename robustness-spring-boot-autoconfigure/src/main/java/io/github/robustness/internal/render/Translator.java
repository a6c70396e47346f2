package io.github.robustness.internal.render;

import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.Rule;
import io.github.robustness.internal.engine.Declared;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.engine.Text;
import io.github.robustness.internal.render.application.Messages;
import io.github.robustness.internal.render.template.ParsedTemplate;
import io.github.robustness.internal.render.template.ValueCutter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.server.ResponseStatusException;

/**
 * Chooses the messages that replace a reply's type, title and detail: those under Spring's {@code problemDetail.*}
 * codes, a preset's message, and the one that {@code detail-code} names.
 */
final class Translator {

    /**
     * The detail codes of the two exception classes that applications throw for any status. A message under one of them
     * is so general that it must not replace the reason which the exception was given.
     */
    private static final Set<String> GENERAL_DETAIL_CODES = Set.of(
            ErrorResponse.getDefaultDetailMessageCode(ResponseStatusException.class, null),
            ErrorResponse.getDefaultDetailMessageCode(ErrorResponseException.class, null));

    private final Messages messages;
    private final MessageTemplates templates;

    Translator(Messages messages) {
        this.messages = messages;
        this.templates = new MessageTemplates(messages);
    }

    /** The messages are tried from the most general to the most specific, and the last one found wins. */
    void translate(ShieldReply reply) {
        MessageSource source = messages.source();
        if (source == null) {
            return;
        }
        Declared declared = reply.failure().declared();
        Consumer<String> detail = reply.members()::rewordDetail;
        boolean showsDeclared = reply.members().showsDeclaredDetail();
        boolean hasOwnReason = showsDeclared && reply.detail() != null;
        if (declared != null && showsDeclared) {
            translateReason(declared).ifPresent(detail);
        }
        if (reply.rule().matcher() instanceof Preset.Condition preset) {
            templates.lookUp(preset.messageCode(), null, reply).ifPresent(detail);
        }
        for (MessageCodes codes : codesOf(reply.rule(), reply.failure().exception(), source)) {
            messages.lookUp(codes.type, null).ifPresent(reply::type);
            templates.lookUp(codes.title, null, reply).ifPresent(reply::title);
            if (!hasOwnReason || !GENERAL_DETAIL_CODES.contains(codes.detail)) {
                templates.lookUp(codes.detail, codes.arguments, reply).ifPresent(detail);
            }
        }
        applyDetailCode(reply);
    }

    void applyDetailCode(ShieldReply reply) {
        String code = reply.members().detailCode();
        if (code != null && code.length() <= Text.HEADER_LIMIT) {
            templates.lookUp(code, detailArguments(reply), reply).ifPresent(reply::detail);
        }
    }

    /** A template whose value is an array or a collection gives one argument for each item. */
    private static Object[] detailArguments(ShieldReply reply) {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Object given : reply.members().detailArguments()) {
            if (given instanceof ParsedTemplate template) {
                Object value = template.rawValue(reply.failure(), reply);
                Collection<?> items = ValueCutter.itemsOf(value);
                if (items != null) {
                    arguments.addAll(items);
                } else if (value != null || reply.members().detailArguments().size() > 1) {
                    arguments.add(value);
                }
            } else {
                arguments.add(reply.withoutRejectedValues(given));
            }
        }
        return arguments.toArray();
    }

    /**
     * As in Spring MVC, the reason of a {@code @ResponseStatus} or a {@code ResponseStatusException} may be a code. It
     * may also be a client's text, so the message that it finds is not treated as a template.
     */
    private Optional<String> translateReason(Declared declared) {
        String reason = declared.response() instanceof ResponseStatusException it ? it.getReason() : declared.reason();
        return reason == null || reason.length() > Text.HEADER_LIMIT ? Optional.empty() : messages.lookUp(reason, null);
    }

    /** Returns the message codes to try. The most specific come last. */
    private static List<MessageCodes> codesOf(Rule rule, Throwable exception, MessageSource source) {
        List<MessageCodes> codes = new ArrayList<>(2);
        if (rule.matcher() instanceof Class<?> type && type != exception.getClass()) {
            codes.add(MessageCodes.of(type, null));
        }
        if (exception instanceof ErrorResponse it) {
            codes.add(new MessageCodes(
                    it.getTypeMessageCode(),
                    it.getTitleMessageCode(),
                    it.getDetailMessageCode(),
                    it.getDetailMessageArguments(source, LocaleContextHolder.getLocale())));
            return codes;
        }
        if (exception instanceof TypeMismatchException it
                && !(it instanceof ConversionNotSupportedException)
                && rule.matcher() != TypeMismatchException.class) {
            codes.add(0, MessageCodes.of(TypeMismatchException.class, argumentsOf(it)));
        }
        codes.add(MessageCodes.of(exception.getClass(), null));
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
