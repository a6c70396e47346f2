package io.github.robustness.internal.feature.input.request;

import io.github.robustness.internal.feature.input.message.ValueError;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a mapping's {@code params}: {@code name}, {@code !name}, {@code name=value} or {@code name!=value}.
 *
 * @param value null if the condition is only about the parameter's presence
 */
record ParameterCondition(String name, @Nullable String value, boolean negated) {

    static ParameterCondition parse(String expression) {
        int equals = expression.indexOf('=');
        if (equals < 0) {
            boolean negated = expression.startsWith("!");
            return new ParameterCondition(expression.substring(negated ? 1 : 0), null, negated);
        }
        boolean negated = expression.startsWith("!=", equals - 1);
        return new ParameterCondition(
                expression.substring(0, negated ? equals - 1 : equals), expression.substring(equals + 1), negated);
    }

    /** Returns null if the request's parameters meet this condition. */
    @Nullable
    ValueError check(Map<String, String[]> parameters) {
        String[] sent = parameters.get(name);
        boolean matches = sent != null && (value == null || (sent.length > 0 && value.equals(sent[0])));
        if (negated) {
            return matches ? (value == null ? ValueError.UNKNOWN : ValueError.INVALID) : null;
        }
        if (matches) {
            return null;
        }
        ValueError error = value == null ? ValueError.REQUIRED : ValueError.oneOf(List.of(value));
        return sent == null ? error.asMissing() : error;
    }
}
