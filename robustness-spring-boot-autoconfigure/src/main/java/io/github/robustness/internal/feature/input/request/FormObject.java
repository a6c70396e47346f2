package io.github.robustness.internal.feature.input.request;

import io.github.robustness.internal.feature.input.library.KotlinTypes;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.BindParam;

/** The source of an argument that a data binder fills from the request's parameters, path variables and headers. */
public record FormObject(ResolvableType type, HandlerRequest request) implements ArgumentSource {

    /**
     * For each class, the names that {@code @BindParam} gives its constructor's parameters, by their Java names. This
     * is no {@code ClassValue}: one that is keyed by a class of the JDK would keep a redeployed WAR's class loader
     * alive.
     */
    private static final Map<Class<?>, Map<String, String>> BIND_PARAM_NAMES = new ConcurrentReferenceHashMap<>();

    /** A parameter's name is followed for at most this many steps. */
    private static final int DEPTH_LIMIT = 64;

    /** At most this many objects of one class are considered when a constructor has thrown. */
    private static final int OBJECT_LIMIT = 1000;

    /**
     * Where a path leads.
     *
     * @param requestPath the path in the names that the caller uses
     * @param field the last field on the path, if it exists
     */
    private record Target(
            List<PathStep> requestPath, @Nullable Field field) {}

    /**
     * A path that the request uses: a parameter's name, or the start of one.
     *
     * @param owner the type that the last step starts from
     * @param type the type that it leads to
     */
    public record SentPath(String parameter, List<PathStep> path, Class<?> owner, Class<?> type) {

        public PathStep lastStep() {
            return path.get(path.size() - 1);
        }

        public boolean isListElement() {
            return !lastStep().isName() && (owner.isArray() || List.class.isAssignableFrom(owner));
        }
    }

    @Override
    public LocatedError locate(List<PathStep> javaPath, @Nullable Object argument, ValueError error) {
        String name = new InputPath(follow(javaPath).requestPath).toField("");
        return new LocatedError(name, null, request.sectionOfBoundValue(parameterThatHolds(name)), error);
    }

    /** The element {@code ids[1]} may have been sent under that name, or as part of {@code ids=1,2}. */
    private String parameterThatHolds(String name) {
        int bracket = name.endsWith("]") ? name.lastIndexOf('[') : -1;
        return bracket < 0 || request.servlet().getParameter(name) != null ? name : name.substring(0, bracket);
    }

    /** The field that a path leads to. Its type and annotations say how its value has to be written. */
    public @Nullable Field fieldAt(List<PathStep> path) {
        return follow(path).field;
    }

    /** Every path into this object that the request's parameters use. */
    public Stream<SentPath> sentPaths() {
        return request.parameterNames().flatMap(name -> pathsIn(name).stream());
    }

    private List<SentPath> pathsIn(String parameter) {
        List<PathStep> steps = PathStep.parse(parameter);
        List<SentPath> paths = new ArrayList<>();
        ResolvableType current = type;
        for (int i = 0; i < Math.min(steps.size(), DEPTH_LIMIT) && current.resolve() != null; i++) {
            ResolvableType next = typeAfter(current, steps.get(i));
            paths.add(new SentPath(parameter, steps.subList(0, i + 1), current.toClass(), next.toClass()));
            current = next;
        }
        return paths;
    }

    /** The paths to the objects of a class that the binder creates for this request. The root's path is empty. */
    public List<List<PathStep>> pathsToClass(String className) {
        Stream<List<PathStep>> root =
                type.toClass().getName().equals(className) ? Stream.of(List.of()) : Stream.empty();
        Stream<List<PathStep>> nested =
                sentPaths().filter(it -> it.type.getName().equals(className)).map(SentPath::path);
        return Stream.concat(root, nested).distinct().limit(OBJECT_LIMIT).toList();
    }

    /**
     * Accepts both kinds of name, because Spring reports a failed conversion in the caller's and a violation in Java's.
     */
    private Target follow(List<PathStep> path) {
        List<PathStep> requestPath = new ArrayList<>(path.size());
        ResolvableType current = type;
        Field field = null;
        for (PathStep step : path) {
            if (step.isName()) {
                Class<?> owner = current.toClass();
                String javaName = javaNameOf(owner, step.text());
                // Only the last step can be computed. Before it, the binder writes into what a getter returns.
                if (requestPath.size() == path.size() - 1 && ComputedProperties.isComputed(owner, javaName)) {
                    return new Target(requestPath, null);
                }
                requestPath.add(PathStep.name(bindParamNames(owner).getOrDefault(javaName, javaName)));
                field = ReflectionUtils.findField(owner, javaName);
            } else {
                requestPath.add(step);
            }
            current = typeAfter(current, step);
        }
        return new Target(requestPath, field);
    }

    /** The type that a step leads to, without an {@code Optional} around it. */
    private static ResolvableType typeAfter(ResolvableType owner, PathStep step) {
        ResolvableType next = step.isName() ? typeOfField(owner, step.text()) : owner.getNested(2);
        return next.toClass() == Optional.class ? next.getGeneric(0) : next;
    }

    private static ResolvableType typeOfField(ResolvableType owner, String name) {
        Field field = ReflectionUtils.findField(owner.toClass(), javaNameOf(owner.toClass(), name));
        return field == null ? ResolvableType.NONE : ResolvableType.forField(field, owner);
    }

    private static String javaNameOf(Class<?> owner, String name) {
        return bindParamNames(owner).entrySet().stream()
                .filter(entry -> entry.getValue().equals(name))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> KotlinTypes.propertyName(owner, name));
    }

    private static Map<String, String> bindParamNames(Class<?> owner) {
        return BIND_PARAM_NAMES.computeIfAbsent(owner, FormObject::readBindParamNames);
    }

    private static Map<String, String> readBindParamNames(Class<?> owner) {
        Map<String, String> names = new HashMap<>();
        try {
            Constructor<?> constructor = BeanUtils.getResolvableConstructor(owner);
            @Nullable String[] javaNames = BeanUtils.getParameterNames(constructor);
            for (int i = 0; i < javaNames.length; i++) {
                BindParam bound = MethodParameter.forFieldAwareConstructor(constructor, i, javaNames[i])
                        .getParameterAnnotation(BindParam.class);
                if (bound != null && !bound.value().isEmpty()) {
                    names.put(javaNames[i], bound.value());
                }
            }
        } catch (IllegalStateException e) {
            // The class has no constructor that a binder could use, so nothing is renamed.
        }
        return names;
    }
}
