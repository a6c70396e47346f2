package io.github.robustness.autoconfigure;

import io.github.robustness.autoconfigure.RobustnessProperties.RuleKeys;
import io.github.robustness.internal.render.template.ParsedTemplate;
import io.github.robustness.internal.render.template.ValueSource;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;

/** Registers AOT hints for the getters that a rule's templates call, as in {@code {exception.error.number}}. */
final class TemplateHints {

    private TemplateHints() {}

    static void register(ReflectionHints hints, RuleKeys rule, Class<? extends Throwable> exceptionType) {
        hints.registerType(exceptionType, MemberCategory.INVOKE_PUBLIC_METHODS);
        Stream.of(
                        rule.status(),
                        rule.body(),
                        rule.redirect(),
                        rule.title(),
                        rule.detail(),
                        rule.detailCode(),
                        rule.detailArguments(),
                        rule.code(),
                        rule.headers(),
                        rule.properties())
                .flatMap(TemplateHints::textsIn)
                .flatMap(text -> ParsedTemplate.parseLeniently(text, exceptionType).placeholders().stream())
                .flatMap(placeholder -> placeholder.alternatives().stream())
                .filter(source -> !source.getters().isEmpty())
                .forEach(source -> register(hints, source));
    }

    private static Stream<String> textsIn(@Nullable Object value) {
        if (value instanceof Map<?, ?> nested) {
            return nested.values().stream().flatMap(TemplateHints::textsIn);
        }
        return value instanceof CharSequence text ? Stream.of(text.toString()) : Stream.empty();
    }

    /** Each type on the way is searched for its getters, and the last value may be written as JSON. */
    private static void register(ReflectionHints hints, ValueSource source) {
        for (Method getter : source.getters()) {
            hints.registerType(getter.getDeclaringClass(), MemberCategory.INVOKE_PUBLIC_METHODS);
            if (!getter.getReturnType().isPrimitive()) {
                hints.registerType(getter.getReturnType(), MemberCategory.INVOKE_PUBLIC_METHODS);
            }
        }
        new BindingReflectionHintsRegistrar()
                .registerReflectionHints(hints, source.type().getType());
    }
}
