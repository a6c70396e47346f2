package io.github.robustness.internal.feature.input.binding;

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

/** All that names Bean Validation, which is optional. */
public final class ConstraintViolations {

    /**
     * From a bean or an argument to the invalid value.
     *
     * @param parameter null unless the root is an argument
     */
    record Path(
            List<PathStep> steps,
            @Nullable Object root,
            @Nullable ParameterNode parameter) {}

    private ConstraintViolations() {}

    static @Nullable Path pathOf(MessageSourceResolvable error) {
        return error instanceof ObjectError it && it.contains(ConstraintViolation.class)
                ? pathOf((ConstraintViolation<?>) it.unwrap(ConstraintViolation.class))
                : null;
    }

    static @Nullable Path pathOf(ParameterValidationResult result, MessageSourceResolvable error) {
        try {
            return pathOf((ConstraintViolation<?>) result.unwrap(error, ConstraintViolation.class));
        } catch (IllegalArgumentException e) {
            return null; // Another kind of validator made it.
        }
    }

    private static Path pathOf(ConstraintViolation<?> violation) {
        List<PathStep> steps = new ArrayList<>();
        Object root = violation.getRootBean();
        ParameterNode parameter = null;
        boolean onProperty = false;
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
            onProperty = node.getKind() == ElementKind.PROPERTY;
        }
        if (onProperty && !steps.isEmpty()) {
            // Inside a set, nothing else tells which subtype the property belongs to.
            steps.add(steps.remove(steps.size() - 1).from(violation.getLeafBean()));
        }
        return new Path(steps, root, parameter);
    }

    private static Set<ConstraintViolation<?>> in(Throwable exception) {
        return exception instanceof ConstraintViolationException it && it.getConstraintViolations() != null
                ? it.getConstraintViolations()
                : Set.of();
    }

    /** Whether the exception is about the arguments that MVC took from this request, and about nothing else. */
    public static boolean areTheCallers(Throwable exception, HandlerRequest request) {
        Set<ConstraintViolation<?>> violations = in(exception);
        return !violations.isEmpty() && violations.stream().allMatch(it -> handlersParameters(it, request) != null);
    }

    private static @Nullable List<MethodParameter> handlersParameters(
            ConstraintViolation<?> violation, HandlerRequest request) {
        Iterator<Node> nodes = violation.getPropertyPath().iterator();
        Node first = nodes.hasNext() ? nodes.next() : null;
        if (first == null
                || first.getKind() != ElementKind.METHOD
                || !nodes.hasNext()
                || nodes.next().getKind() == ElementKind.RETURN_VALUE) {
            return null;
        }
        return request.parametersOf(
                violation.getRootBeanClass(),
                first.getName(),
                first.as(MethodNode.class).getParameterTypes());
    }

    public static List<LocatedError> errorsOf(Throwable exception, ArgumentSources origins) {
        List<LocatedError> all = new ArrayList<>();
        Map<Object, ArgumentSource> known = new HashMap<>();
        for (ConstraintViolation<?> violation : in(exception)) {
            ValueError complaint = new ValueError(
                    violation
                            .getConstraintDescriptor()
                            .getAnnotation()
                            .annotationType()
                            .getSimpleName(),
                    messages -> violation.getMessage());
            Path path = pathOf(violation);
            List<MethodParameter> parameters = handlersParameters(violation, origins.request());
            ArgumentSource origin;
            if (path.parameter == null) {
                origin = known.computeIfAbsent(violation.getRootBeanClass(), type -> origins.ofObject(path.root));
            } else if (parameters == null) {
                origin = ArgumentSource.named(path.parameter.getName(), null);
            } else {
                MethodParameter parameter = parameters.get(path.parameter.getParameterIndex());
                origin = known.computeIfAbsent(parameter, it -> origins.of(parameter));
            }
            all.add(origin.error(path.steps, path.root, complaint));
        }
        return all;
    }
}
