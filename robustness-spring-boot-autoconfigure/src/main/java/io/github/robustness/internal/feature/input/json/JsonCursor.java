package io.github.robustness.internal.feature.input.json;

import io.github.robustness.internal.feature.input.location.InputPath;
import io.github.robustness.internal.feature.input.location.PathStep;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A position in a JSON document, together with the type that is expected there. The path and the type move separately,
 * because some steps exist on only one side: a subtype's wrapper has no Java property, and an unwrapped property has no
 * JSON name.
 */
final class JsonCursor {

    /** Ends the search in a type that delegates to itself, or that unwraps itself. */
    private static final int NESTING_LIMIT = 8;

    private final JsonTypes types;
    private final List<PathStep> steps = new ArrayList<>();
    private JsonType type;
    private @Nullable JsonProperty property;

    JsonCursor(JsonTypes types, @Nullable Type root) {
        this.types = types;
        this.type = types.of(root);
    }

    InputPath path() {
        return new InputPath(List.copyOf(steps));
    }

    JsonType type() {
        return type;
    }

    /**
     * The property that was entered last. It stays the same inside a list, since its annotations cover the elements.
     */
    @Nullable
    JsonProperty property() {
        return property;
    }

    boolean hasCustomReader() {
        return property != null && property.hasCustomReader();
    }

    @Nullable
    SubtypeNaming subtypeNaming() {
        if (type.isContainer()) {
            return null;
        }
        return property != null && property.subtypeNaming() != null ? property.subtypeNaming() : type.subtypeNaming();
    }

    /** The step into the wrapper that names this subtype; null if there is no wrapper. */
    @Nullable
    PathStep wrapperStep(Class<?> subtype) {
        SubtypeNaming naming = subtypeNaming();
        return naming == null ? null : naming.wrapperStep(subtype);
    }

    void addStep(PathStep step) {
        steps.add(step);
    }

    void removeLastStep() {
        steps.remove(steps.size() - 1);
    }

    /** Replaces the declared type by the subtype that the value really has. */
    void narrowTo(Class<?> actual) {
        if (!type.isContainer() && actual != type.rawClass() && type.rawClass().isAssignableFrom(actual)) {
            type = types.of(actual);
        }
    }

    /** Replaces a class that has a delegating creator by the type that the creator takes. */
    void enterDelegate() {
        for (int i = 0; i < NESTING_LIMIT && type.kind() == JsonType.Kind.DELEGATING; i++) {
            type = types.of(type.content());
        }
    }

    void enterElement() {
        type = type.isContainer() ? types.of(type.content()) : JsonType.UNKNOWN;
    }

    /** Takes null for a property that the mapper does not know. The type is then unknown too. */
    void enterProperty(@Nullable JsonProperty entered) {
        property = entered;
        type = types.of(entered == null ? null : entered.type());
    }

    /** Finds a property of the current type by its name in the document. It also looks inside unwrapped properties. */
    @Nullable
    JsonProperty findByJsonName(String name) {
        return findByJsonName(type, name, UnaryOperator.identity(), 0);
    }

    private @Nullable JsonProperty findByJsonName(
            JsonType owner, String name, UnaryOperator<String> rename, int depth) {
        for (JsonProperty candidate : owner.properties()) {
            UnaryOperator<String> unwrapping = candidate.unwrapping();
            if (unwrapping == null) {
                if (candidate.jsonNames().stream().map(rename).anyMatch(name::equals)) {
                    return candidate;
                }
            } else if (depth < NESTING_LIMIT) {
                JsonProperty inner = findByJsonName(
                        types.of(candidate.type()), name, it -> rename.apply(unwrapping.apply(it)), depth + 1);
                if (inner != null) {
                    return inner;
                }
            }
        }
        return null;
    }
}
