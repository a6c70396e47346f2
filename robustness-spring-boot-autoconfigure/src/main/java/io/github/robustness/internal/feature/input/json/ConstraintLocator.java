package io.github.robustness.internal.feature.input.json;

import io.github.robustness.internal.feature.input.library.Fields;
import io.github.robustness.internal.feature.input.library.KotlinTypes;
import io.github.robustness.internal.feature.input.location.ComputedProperties;
import io.github.robustness.internal.feature.input.location.InputPath;
import io.github.robustness.internal.feature.input.location.PathStep;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Translates a validator's path, which has Java's names, into the path that the caller wrote in the document. */
final class ConstraintLocator {

    private final JsonTypes types;
    private final JsonCursor cursor;

    /** The object at the cursor, or null if it is unknown. Only the object tells which subtype the caller sent. */
    private @Nullable Object value;

    /** The prefixes and suffixes of the {@code @JsonUnwrapped} properties that were entered since the last step. */
    private UnaryOperator<String> rename = UnaryOperator.identity();

    ConstraintLocator(JsonTypes types, @Nullable Type root, @Nullable Object argument) {
        this.types = types;
        cursor = new JsonCursor(types, root);
        value = argument;
        String rootName = types.rootName(root);
        if (rootName != null) {
            cursor.addStep(PathStep.name(rootName));
        }
    }

    InputPath follow(List<PathStep> javaPath) {
        for (PathStep step : javaPath) {
            value = ObjectUtils.unwrapOptional(value);
            if (!step.isName()) {
                followElement(step);
            } else if (!followProperty(step.text(), value != null ? value.getClass() : step.owner())) {
                break;
            }
        }
        return cursor.path();
    }

    /** Returns false for a computed property. The document has no place for it, so the path ends at its owner. */
    private boolean followProperty(String validatorsName, @Nullable Class<?> owner) {
        if (owner != null) {
            enterSubtype(owner);
        }
        String javaName =
                KotlinTypes.propertyName(owner != null ? owner : cursor.type().rawClass(), validatorsName);
        value = Fields.read(value, javaName);
        if (cursor.type().kind() == JsonType.Kind.DELEGATING) {
            cursor.enterDelegate();
            if (cursor.type().properties().isEmpty()) {
                return true; // The caller wrote the wrapped value alone, so this property adds no step.
            }
        }
        JsonProperty property = cursor.type().findByJavaName(javaName);
        boolean writable = property != null && property.writable();
        if (!writable && owner != null && ComputedProperties.isComputed(owner, javaName)) {
            return false;
        }
        enterProperty(property, javaName);
        return true;
    }

    private void enterSubtype(Class<?> subtype) {
        PathStep wrapper = cursor.wrapperStep(subtype);
        if (wrapper != null) {
            cursor.addStep(wrapper);
        }
        cursor.narrowTo(subtype);
    }

    private void enterProperty(@Nullable JsonProperty property, String javaName) {
        UnaryOperator<String> outer = rename;
        UnaryOperator<String> unwrapping = property == null ? null : property.unwrapping();
        if (unwrapping != null) {
            rename = name -> outer.apply(unwrapping.apply(name));
        } else {
            cursor.addStep(PathStep.name(outer.apply(property == null ? javaName : property.jsonName())));
            rename = UnaryOperator.identity();
        }
        cursor.enterProperty(property);
    }

    private void followElement(PathStep step) {
        cursor.addStep(step.value() instanceof Enum<?> constant ? PathStep.key(spellingOf(constant)) : step);
        cursor.enterElement();
        value = elementOf(value, step);
    }

    private Object spellingOf(Enum<?> constant) {
        return types.spellings().ofEnum(constant.getDeclaringClass()).getOrDefault(constant, constant);
    }

    private static @Nullable Object elementOf(@Nullable Object container, PathStep step) {
        if (container instanceof Map<?, ?> map) {
            // A sorted map throws if the step has only the text of a key of another type.
            return step.kind() == PathStep.Kind.KEY && !(map instanceof SortedMap) ? map.get(step.value()) : null;
        }
        Object elements = container instanceof Object[] array ? Arrays.asList(array) : container;
        return elements instanceof List<?> list && step.value() instanceof Integer index && index < list.size()
                ? list.get(index)
                : null;
    }
}
