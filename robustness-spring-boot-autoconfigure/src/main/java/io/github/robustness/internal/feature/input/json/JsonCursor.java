package io.github.robustness.internal.feature.input.json;

import io.github.robustness.internal.feature.input.location.InputPath;
import io.github.robustness.internal.feature.input.location.PathStep;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Walks through a document and the types that it is read as, side by side. */
final class JsonCursor {
    /** More wrappers than this around one value are a type that wraps itself. */
    private static final int WRAPPERS = 8;

    private final JsonTypes shapes;
    private final List<PathStep> steps = new ArrayList<>();
    private JsonType shape;
    private JsonType.@Nullable Member member;

    JsonCursor(JsonTypes shapes, @Nullable Type root) {
        this.shapes = shapes;
        this.shape = shapes.of(root);
    }

    InputPath place() {
        return new InputPath(List.copyOf(steps));
    }

    JsonType shape() {
        return shape;
    }

    /** The member that was last entered. What it says of its value also holds for that value's elements. */
    JsonType.@Nullable Member member() {
        return member;
    }

    @Nullable
    SubtypeNaming subtypes() {
        if (shape.form() == JsonType.Form.ARRAY || shape.form() == JsonType.Form.MAP) {
            return null;
        }
        return member != null && member.subtypes() != null ? member.subtypes() : shape.subtypes();
    }

    /** Takes a step in the document alone. */
    void add(PathStep step) {
        steps.add(step);
    }

    void back() {
        steps.remove(steps.size() - 1);
    }

    /** Goes on with the class that the value turned out to have. */
    void narrow(Class<?> actual) {
        boolean container = shape.form() == JsonType.Form.ARRAY || shape.form() == JsonType.Form.MAP;
        if (!container && actual != shape.raw() && shape.raw().isAssignableFrom(actual)) {
            shape = shapes.of(actual);
        }
    }

    /** Goes on with the type that a delegating creator takes. */
    void delegate() {
        for (int i = 0; i < WRAPPERS && shape.form() == JsonType.Form.DELEGATING; i++) {
            shape = shapes.of(shape.content());
        }
    }

    void enterElement() {
        shape = shape.form() == JsonType.Form.ARRAY || shape.form() == JsonType.Form.MAP
                ? shapes.of(shape.content())
                : JsonType.UNKNOWN;
    }

    void enter(JsonType.@Nullable Member entered) {
        member = entered;
        shape = shapes.of(entered == null ? null : entered.type());
    }

    /** Finds the member that a document's name stands for, also among those of unwrapped members. */
    JsonType.@Nullable Member memberWritten(String name) {
        return memberWritten(shape, name, UnaryOperator.identity(), 0);
    }

    private JsonType.@Nullable Member memberWritten(JsonType in, String name, UnaryOperator<String> rename, int depth) {
        for (JsonType.Member candidate : in.members()) {
            UnaryOperator<String> inner = candidate.unwrapping();
            JsonType.Member found = null;
            if (inner == null && candidate.names().stream().map(rename).anyMatch(name::equals)) {
                found = candidate;
            } else if (inner != null && depth < WRAPPERS) {
                found = memberWritten(
                        shapes.of(candidate.type()), name, it -> rename.apply(inner.apply(it)), depth + 1);
            }
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
