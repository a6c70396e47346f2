package io.github.robustness.internal.feature.input.request;

import io.github.robustness.internal.feature.input.location.ArgumentSource;
import io.github.robustness.internal.feature.input.location.ComputedProperties;
import io.github.robustness.internal.feature.input.location.InputPath;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.PathStep;
import io.github.robustness.internal.feature.input.message.ValueError;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.BindParam;

/** An object that a data binder fills from a request's parameters, path variables and headers. */
public record FormObject(ResolvableType type, HandlerRequest request) implements ArgumentSource {

    /** For each class, the constructor parameters that {@code @BindParam} renames. */
    private static final ClassValue<Map<String, String>> RENAMED = new ClassValue<>() {
        @Override
        protected Map<String, String> computeValue(Class<?> type) {
            Map<String, String> names = new HashMap<>();
            try {
                Constructor<?> constructor = BeanUtils.getResolvableConstructor(type);
                @Nullable String[] javaNames = BeanUtils.getParameterNames(constructor);
                for (int i = 0; i < javaNames.length; i++) {
                    BindParam bound = MethodParameter.forFieldAwareConstructor(constructor, i, javaNames[i])
                            .getParameterAnnotation(BindParam.class);
                    if (bound != null && !bound.value().isEmpty()) {
                        names.put(javaNames[i], bound.value());
                    }
                }
            } catch (IllegalStateException e) {
                // No binder could have used a constructor of this class.
            }
            return names;
        }
    };

    /** The end of a path: its steps as the caller writes them, and the field that it leads to. */
    private record End(List<PathStep> written, @Nullable Field field) {}

    @Override
    public LocatedError error(List<PathStep> path, @Nullable Object argument, ValueError complaint) {
        String name = new InputPath(follow(path).written).field("");
        return new LocatedError(name, null, request.whereIsBound(sentAs(name)), complaint);
    }

    /** A list may be sent whole, under its name without an index. */
    private String sentAs(String name) {
        int bracket = name.endsWith("]") ? name.lastIndexOf('[') : -1;
        return bracket < 0 || request.servlet().getParameter(name) != null ? name : name.substring(0, bracket);
    }

    /** The field's annotations say how its value is written. */
    @Nullable
    public Field fieldAt(List<PathStep> path) {
        return follow(path).field;
    }

    /** A failed conversion comes under the caller's name, and a violation under Java's. */
    private End follow(List<PathStep> path) {
        List<PathStep> written = new ArrayList<>(path.size());
        ResolvableType current = type;
        Field field = null;
        for (PathStep step : path) {
            current = current.toClass() == Optional.class ? current.getGeneric(0) : current;
            if (step.kind() == PathStep.Kind.NAME) {
                Map<String, String> renamed = RENAMED.get(current.toClass());
                String javaName = renamed.entrySet().stream()
                        .filter(entry -> entry.getValue().equals(step.text()))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(step.text());
                // A binder also writes through a getter, but only to what is inside its value.
                if (written.size() == path.size() - 1 && ComputedProperties.is(current.toClass(), javaName)) {
                    return new End(written, null);
                }
                written.add(PathStep.name(renamed.getOrDefault(javaName, javaName)));
                field = ReflectionUtils.findField(current.toClass(), javaName);
                current = field == null ? ResolvableType.NONE : ResolvableType.forField(field, current);
            } else {
                written.add(step);
                current = current.getNested(2);
            }
        }
        return new End(written, field);
    }
}
