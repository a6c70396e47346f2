package io.github.robustness.internal.feature.input.binding;

import io.github.robustness.internal.feature.input.library.OptionalLibraries;
import io.github.robustness.internal.feature.input.location.ArgumentSource;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.PathStep;
import io.github.robustness.internal.feature.input.message.ValueError;
import io.github.robustness.internal.feature.input.request.ArgumentSources;
import io.github.robustness.internal.feature.input.request.HandlerRequest;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path.MethodNode;
import jakarta.validation.Path.Node;
import jakarta.validation.Path.ParameterNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.core.MethodParameter;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.ParameterValidationResult;

/** Reads Bean Validation's violations. That library is optional, so check {@link OptionalLibraries} before any call. */
public final class ConstraintViolations {

    /**
     * The path to an invalid value, in Java's names.
     *
     * @param root the bean or the argument that the path starts from
     * @param parameter null unless the root is a method's argument
     */
    record JavaPath(
            List<PathStep> steps,
            @Nullable Object root,
            @Nullable ParameterNode parameter) {}

    private ConstraintViolations() {}

    /** Whether the exception has violations, and all are in arguments that MVC read from this request. */
    public static boolean areAllInRequest(Throwable exception, HandlerRequest request) {
        Set<ConstraintViolation<?>> violations = violationsIn(exception);
        return !violations.isEmpty() && violations.stream().allMatch(it -> parametersFromRequest(it, request) != null);
    }

    /** Returns an empty list unless the exception is a {@code ConstraintViolationException}. */
    public static List<LocatedError> errorsOf(Throwable exception, ArgumentSources sources) {
        Set<ConstraintViolation<?>> violations = violationsIn(exception);
        if (violations.isEmpty()) {
            return List.of();
        }
        Map<Object, ArgumentSource> sourceCache = new HashMap<>();
        return violations.stream().map(it -> locate(it, sources, sourceCache)).toList();
    }

    /** Returns null unless the object is a {@code ConstraintViolation}. */
    public static @Nullable LocatedError ofSingle(Object object, ArgumentSources sources) {
        return object instanceof ConstraintViolation<?> violation ? locate(violation, sources, new HashMap<>()) : null;
    }

    private static Set<ConstraintViolation<?>> violationsIn(Throwable exception) {
        return exception instanceof ConstraintViolationException it && it.getConstraintViolations() != null
                ? it.getConstraintViolations()
                : Set.of();
    }

    private static LocatedError locate(
            ConstraintViolation<?> violation, ArgumentSources sources, Map<Object, ArgumentSource> sourceCache) {
        String code = violation
                .getConstraintDescriptor()
                .getAnnotation()
                .annotationType()
                .getSimpleName();
        JavaPath path = pathOf(violation);
        return sourceOf(violation, path, sources, sourceCache)
                .locate(path.steps, path.root, new ValueError(code, messages -> violation.getMessage()));
    }

    private static ArgumentSource sourceOf(
            ConstraintViolation<?> violation,
            JavaPath path,
            ArgumentSources sources,
            Map<Object, ArgumentSource> cache) {
        if (path.parameter == null) {
            return cache.computeIfAbsent(violation.getRootBeanClass(), type -> sources.ofObject(path.root));
        }
        List<MethodParameter> parameters = parametersFromRequest(violation, sources.request());
        if (parameters == null) {
            return ArgumentSource.named(path.parameter.getName(), null);
        }
        MethodParameter parameter = parameters.get(path.parameter.getParameterIndex());
        return cache.computeIfAbsent(parameter, it -> sources.of(parameter));
    }

    /** Returns null unless the violation is in the arguments of a method that MVC calls with this request's values. */
    private static @Nullable List<MethodParameter> parametersFromRequest(
            ConstraintViolation<?> violation, HandlerRequest request) {
        Iterator<Node> nodes = violation.getPropertyPath().iterator();
        Node method = nodes.hasNext() ? nodes.next() : null;
        if (method == null || method.getKind() != ElementKind.METHOD) {
            return null;
        }
        if (!nodes.hasNext() || nodes.next().getKind() == ElementKind.RETURN_VALUE) {
            return null;
        }
        return request.parametersOf(
                violation.getRootBeanClass(),
                method.getName(),
                method.as(MethodNode.class).getParameterTypes());
    }

    /** Returns null if no violation is behind the error. */
    static @Nullable JavaPath pathOf(MessageSourceResolvable error) {
        return error instanceof ObjectError it && it.contains(ConstraintViolation.class)
                ? pathOf((ConstraintViolation<?>) it.unwrap(ConstraintViolation.class))
                : null;
    }

    /** Returns null if no violation is behind the error. */
    static @Nullable JavaPath pathOf(ParameterValidationResult result, MessageSourceResolvable error) {
        try {
            return pathOf((ConstraintViolation<?>) result.unwrap(error, ConstraintViolation.class));
        } catch (IllegalArgumentException e) {
            return null; // The error comes from a validator that is not Bean Validation's.
        }
    }

    private static JavaPath pathOf(ConstraintViolation<?> violation) {
        List<PathStep> steps = new ArrayList<>();
        Object root = violation.getRootBean();
        ParameterNode parameter = null;
        boolean endsAtProperty = false;
        for (Node node : violation.getPropertyPath()) {
            if (node.isInIterable()) {
                steps.add(PathStep.element(node.getIndex(), node.getKey()));
            }
            if (node.getKind() == ElementKind.PARAMETER) {
                parameter = node.as(ParameterNode.class);
                root = violation.getExecutableParameters()[parameter.getParameterIndex()];
            } else if (node.getKind() == ElementKind.PROPERTY && node.getName() != null) {
                steps.add(PathStep.name(node.getName()));
            }
            endsAtProperty = node.getKind() == ElementKind.PROPERTY;
        }
        if (endsAtProperty && !steps.isEmpty()) {
            // An element of a set cannot be looked up later, so only the leaf bean tells which subtype it has.
            steps.add(steps.remove(steps.size() - 1).withOwner(violation.getLeafBean()));
        }
        return new JavaPath(steps, root, parameter);
    }
}
