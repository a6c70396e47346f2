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
 * @param declared what its handlers' {@code throws} clauses name
 * @param input how its input can be refused
 */
record Suspects(Set<Class<?>> declared, Set<Class<?>> input) {

    private static final ClassLoader LOADER = Suspects.class.getClassLoader();
    private static final List<String> VIOLATIONS = List.of(
            "jakarta.validation.ConstraintViolationException",
            "org.springframework.validation.method.MethodValidationException");
    private static final boolean SECURITY =
            ClassUtils.isPresent("org.springframework.security.web.FilterChainProxy", LOADER);

    /** Those that it has whatever the rules are: bad input, and bugs. */
    Stream<Suspect> own() {
        return Stream.of(input, List.<Class<?>>of(RuntimeException.class, Error.class), declared)
                .flatMap(types -> types.stream().map(Suspect::thrown));
    }

    /** Those that a rule is there for. */
    Stream<Suspect> of(Rule rule) {
        if (rule.key() instanceof Class<?> type) {
            return Stream.concat(ofType(rule, type), violations(type));
        }
        if (rule.key() instanceof Preset.Condition preset) {
            return classesOf(preset).stream().map(type -> Suspect.of(preset, type));
        }
        int status = rule.key() instanceof HttpStatus.Series series ? series.value() : (Integer) rule.key();
        return SECURITY && (status == 401 || status == 403)
                ? Stream.of(Suspect.sent(status), Suspect.sentBySecurity(status))
                : Stream.of(Suspect.sent(status));
    }

    /** What is a 500 from a service is a 400 from a {@code @Validated} controller's own parameters. */
    private Stream<Suspect> violations(Class<?> type) {
        return VIOLATIONS.stream()
                .filter(name -> !input.isEmpty() && ClassUtils.isPresent(name, LOADER))
                .<Class<?>>map(name -> ClassUtils.resolveClassName(name, LOADER))
                .filter(type::isAssignableFrom)
                .map(it -> new Suspect(List.of(it), 400, null, false));
    }

    private Stream<Suspect> ofType(Rule rule, Class<?> type) {
        if (rule.causes()) {
            return Stream.concat(
                    Stream.of(Suspect.thrown(type), Suspect.wrapped(RuntimeException.class, type)),
                    declared.stream().map(wrapper -> Suspect.wrapped(wrapper, type)));
        }
        boolean possible = RuntimeException.class.isAssignableFrom(type)
                || Error.class.isAssignableFrom(type)
                || declared.stream().anyMatch(it -> it.isAssignableFrom(type));
        return possible ? Stream.of(Suspect.thrown(type)) : Stream.empty();
    }

    /** A preset is listed even where none of its classes can be seen from here. */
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
