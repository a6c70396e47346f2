package io.github.robustness.internal.feature.openapi;

import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.util.ClassUtils;

/**
 * The failures that one operation could have.
 *
 * @param declared the exceptions in its handlers' {@code throws} clauses
 * @param input the exceptions with which Spring MVC can refuse its input
 */
record OperationFailures(Set<Class<?>> declared, Set<Class<?>> input) {

    private static final ClassLoader LOADER = OperationFailures.class.getClassLoader();
    private static final List<String> VIOLATIONS = List.of(
            "jakarta.validation.ConstraintViolationException",
            "org.springframework.validation.method.MethodValidationException");
    private static final boolean HAS_SECURITY =
            ClassUtils.isPresent("org.springframework.security.web.FilterChainProxy", LOADER);

    /**
     * Returns the failures that the operation can have whatever the rules are: bad input, bugs and declared exceptions.
     */
    List<PossibleFailure> own() {
        return Stream.of(input, List.<Class<?>>of(RuntimeException.class, Error.class), declared)
                .flatMap(types -> types.stream().map(PossibleFailure::thrown))
                .toList();
    }

    /** Returns the failures of this operation that the rule was written for. */
    Stream<PossibleFailure> matching(Rule rule) {
        if (rule.matcher() instanceof Class<?> type) {
            return Stream.concat(ofType(rule, type), violations(type));
        }
        if (rule.matcher() instanceof Preset.Condition preset) {
            return classesOf(preset).stream().map(type -> PossibleFailure.of(preset, type));
        }
        ExpectedStatus status = rule.matcher() instanceof HttpStatus.Series series
                ? ExpectedStatus.of(series)
                : ExpectedStatus.of((Integer) rule.matcher());
        return HAS_SECURITY && (status.is(401) || status.is(403))
                ? Stream.of(PossibleFailure.sent(status), PossibleFailure.sentBySecurity(status))
                : Stream.of(PossibleFailure.sent(status));
    }

    /**
     * A violated constraint is a 500 if it comes from a service, but a 400 if it is on a {@code @Validated}
     * controller's own parameters. This returns the second kind.
     */
    private Stream<PossibleFailure> violations(Class<?> type) {
        return VIOLATIONS.stream()
                .filter(name -> !input.isEmpty() && ClassUtils.isPresent(name, LOADER))
                .<Class<?>>map(name -> ClassUtils.resolveClassName(name, LOADER))
                .filter(type::isAssignableFrom)
                .map(PossibleFailure::badInput);
    }

    private Stream<PossibleFailure> ofType(Rule rule, Class<?> type) {
        if (rule.causes()) {
            return Stream.concat(
                    Stream.of(PossibleFailure.thrown(type), PossibleFailure.wrapped(RuntimeException.class, type)),
                    declared.stream().map(wrapper -> PossibleFailure.wrapped(wrapper, type)));
        }
        boolean possible = RuntimeException.class.isAssignableFrom(type)
                || Error.class.isAssignableFrom(type)
                || declared.stream().anyMatch(it -> it.isAssignableFrom(type));
        return possible ? Stream.of(PossibleFailure.thrown(type)) : Stream.empty();
    }

    /** A preset's rule is listed even if none of its exception classes can be loaded here. */
    private static List<Class<?>> classesOf(Preset.Condition preset) {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : preset.classNames()) {
            if (ClassUtils.isPresent(name, LOADER)) {
                classes.add(ClassUtils.resolveClassName(name, LOADER));
            }
        }
        return classes.isEmpty() ? List.of(RuntimeException.class) : classes;
    }
}
