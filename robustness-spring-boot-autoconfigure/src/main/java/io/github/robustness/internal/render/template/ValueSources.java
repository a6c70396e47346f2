package io.github.robustness.internal.render.template;

import io.github.robustness.Failure;
import io.github.robustness.InputError;
import io.github.robustness.Reply;
import io.github.robustness.internal.definition.Mistake;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.MapBackedInputError;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.engine.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.springframework.core.ResolvableType;

/** The whole vocabulary of templates: every name that a placeholder can read. */
final class ValueSources {

    private static final String HEADER = "header.";
    private static final String MDC_ENTRY = "mdc.";
    private static final ResolvableType TEXT = ResolvableType.forClass(String.class);

    private static final Pattern CREDENTIAL_HEADER = Pattern.compile(
            "(?i)authoriz|authentic|(^|[-_])(o?auth|key$(?<!idempotency-key))|cookie|token|secret|passw|credential"
                    + "|session|signature|assertion|api.?key|[cx]srf|jwt|bearer");
    private static final Pattern LINE_BREAKING = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private static final Map<String, ValueSource> FIXED = new TreeMap<>();

    static {
        add("message", TEXT, (failure, reply) -> failure.message());
        add("id", TEXT, (failure, reply) -> failure.id());
        add("traceId", TEXT, (failure, reply) -> failure.traceId());
        add("timestamp", TEXT, (failure, reply) -> failure.timestamp().toString());
        add("exception", TEXT, (failure, reply) -> nameOf(failure.exception()));
        add("method", TEXT, (failure, reply) -> failure.request().getMethod());
        add("path", TEXT, (failure, reply) -> failure.path());
        add("status", ResolvableType.forClass(int.class), (failure, reply) -> reply.status());
        add("reason", TEXT, (failure, reply) -> Text.reason(reply.status()));
        add("code", TEXT, (failure, reply) -> ReplyCode.of(reply.code()));
        add("title", TEXT, (failure, reply) -> reply.title());
        add("detail", TEXT, (failure, reply) -> reply.detail());
        add(
                "errors",
                ResolvableType.forClassWithGenerics(List.class, InputError.class),
                (failure, reply) -> reply.errors());
        add("errors.first", TEXT, (failure, reply) -> firstMessage(reply.errors()));
        add("errors.text", TEXT, (failure, reply) -> errorsOnOneLine(reply));
        add(
                "errors.byField",
                ResolvableType.forClassWithGenerics(
                        Map.class, TEXT, ResolvableType.forClassWithGenerics(List.class, TEXT)),
                (failure, reply) -> messagesByField(reply.errors()));
    }

    private ValueSources() {}

    private static void add(String name, ResolvableType type, BiFunction<Failure<?>, Reply, @Nullable Object> reader) {
        FIXED.put(name, new ValueSource(name, type, List.of(), reader));
    }

    /** Returns whether the name is a placeholder for at least some type of exception. */
    static boolean exists(String name) {
        return FIXED.containsKey(name)
                || name.startsWith(GetterChain.PREFIX)
                || hasKeyAfter(HEADER, name)
                || hasKeyAfter(MDC_ENTRY, name);
    }

    private static boolean hasKeyAfter(String prefix, String name) {
        return name.startsWith(prefix) && name.length() > prefix.length();
    }

    /** @throws Mistake if there is no such placeholder for this type of exception */
    static ValueSource named(String name, Class<? extends Throwable> exceptionType) {
        ValueSource fixed = FIXED.get(name);
        if (fixed != null) {
            return fixed;
        }
        if (name.startsWith(GetterChain.PREFIX)) {
            return getters(name, exceptionType);
        }
        if (hasKeyAfter(HEADER, name)) {
            return requestHeader(name);
        }
        if (hasKeyAfter(MDC_ENTRY, name)) {
            String key = name.substring(MDC_ENTRY.length());
            return new ValueSource(name, TEXT, List.of(), (failure, reply) -> MDC.get(key));
        }
        throw new Mistake(
                "{" + name + "} is not a placeholder.",
                "Use one of " + FIXED.keySet() + ", exception.<property>, header.<name> or mdc.<key>, or write {{"
                        + name + "}} for the text itself.");
    }

    /** Only a getter can return something huge or cyclic, or something that holds a rejected value. */
    private static ValueSource getters(String name, Class<? extends Throwable> exceptionType) {
        GetterChain chain = GetterChain.resolve(name, exceptionType);
        return new ValueSource(name, chain.type(), chain.getters(), (failure, reply) -> {
            Object value = ValueCutter.cut(chain.read(failure.exception()));
            return reply instanceof ShieldReply ours ? ours.withoutRejectedValues(value) : value;
        });
    }

    private static ValueSource requestHeader(String name) {
        String header = name.substring(HEADER.length());
        if (CREDENTIAL_HEADER.matcher(header).find()) {
            throw new Mistake(
                    "{" + name + "} would copy a credential into the reply.",
                    "Remove it. If that header holds no secret, read it in a ShieldCustomizer's callback.");
        }
        return new ValueSource(
                name, TEXT, List.of(), (failure, reply) -> failure.request().getHeader(header));
    }

    /** A {@code sendError} without an exception is represented by a class of ours, which the client should not see. */
    private static String nameOf(Throwable exception) {
        return exception instanceof SentError ? "" : Causes.nameOf(exception);
    }

    private static @Nullable String firstMessage(List<InputError> errors) {
        return errors.isEmpty() ? null : errors.get(0).message();
    }

    private static String errorsOnOneLine(Reply reply) {
        StringJoiner line = new StringJoiner("; ");
        reply.errors().forEach(error -> line.add(error.toString()));
        int omitted =
                reply instanceof ShieldReply ours ? ours.members().errors().omitted() : 0;
        if (omitted > 0) {
            line.add("and " + omitted + " more");
        }
        // A field may be a map key that the caller chose.
        return LINE_BREAKING.matcher(line.toString()).replaceAll("\ufffd");
    }

    private static Map<String, List<String>> messagesByField(List<InputError> errors) {
        Map<String, List<String>> byField = new LinkedHashMap<>();
        for (InputError error : errors) {
            String field = error instanceof MapBackedInputError ours ? ours.subject() : error.field();
            byField.computeIfAbsent(ValueCutter.memberName(field), key -> new ArrayList<>(1))
                    .add(error.message());
        }
        return byField;
    }
}
