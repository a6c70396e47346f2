package io.github.robustness.internal.feature.input.json;

import io.github.robustness.internal.feature.input.location.PathStep;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the place in a document that a mapper refused. The mapper's path has the types, but has an alias under its
 * main name, miscounts a set with duplicates, and leaves wrappers out. So for as long as the parser's position agrees
 * with it, the steps are the parser's.
 */
final class ReadFailureLocator {
    private final JsonCursor cursor;
    private final Deque<PathStep> position;
    private boolean agreed;

    ReadFailureLocator(ReadFailure refusal, JsonTypes shapes, @Nullable Type root) {
        cursor = new JsonCursor(shapes, root);
        position = new ArrayDeque<>(refusal.position());
        agreed = !position.isEmpty();
        String rootName = shapes.rootName(root);
        if (rootName != null && !position.isEmpty()) {
            cursor.add(position.remove());
        }
        refusal.path().forEach(this::follow);
    }

    JsonCursor cursor() {
        return cursor;
    }

    /** Whether the parser stood on the value, which so is known to be in the document. */
    boolean wasSeen() {
        return agreed;
    }

    private void follow(PathStep step) {
        Class<?> from = Objects.requireNonNullElse(step.from(), Void.class);
        PathStep next = position.peek();
        if (agreed && step.value().equals(0) && (next == null || next.kind() != PathStep.Kind.INDEX)) {
            cursor.enterElement(); // A single value, taken for a list of one.
            return;
        }
        enterSubtype(from);
        cursor.delegate();
        PathStep parsed = parsed();
        if (step.kind() != PathStep.Kind.NAME) {
            take(parsed != null && parsed.kind() == PathStep.Kind.INDEX ? parsed : null, step);
            cursor.enterElement();
        } else if (cursor.shape().form() == JsonType.Form.MAP || Map.class.isAssignableFrom(from)) {
            PathStep key = PathStep.key(step.text());
            take(parsed != null && parsed.text().equals(step.text()) ? key : null, key);
            cursor.enterElement();
        } else {
            JsonType.Member member = cursor.memberWritten(step.text());
            take(parsed != null && standsFor(parsed, step, member) ? parsed : null, step);
            cursor.enter(member);
        }
    }

    /** Takes the steps that the path leaves out on the way to a subtype's members. */
    void enterSubtype(Class<?> subtype) {
        if (!cursor.shape().raw().isAssignableFrom(subtype)) {
            for (JsonType.Member member : cursor.shape().members()) {
                SubtypeNaming named = member.subtypes();
                if (named != null && named.isExternal() && named.names().containsValue(subtype)) {
                    take(null, PathStep.name(member.name()));
                    cursor.enter(member);
                    break;
                }
            }
        }
        SubtypeNaming subtypes = cursor.subtypes();
        PathStep wrapper = subtypes == null ? null : subtypes.wrapperOf(subtype);
        if (wrapper != null) {
            take(parsed(), wrapper);
        }
        cursor.narrow(subtype);
    }

    private @Nullable PathStep parsed() {
        return agreed ? position.poll() : null;
    }

    private void take(@Nullable PathStep parsed, PathStep otherwise) {
        agreed = parsed != null;
        cursor.add(parsed != null ? parsed : otherwise);
    }

    private static boolean standsFor(PathStep parsed, PathStep step, JsonType.@Nullable Member member) {
        return parsed.kind() == PathStep.Kind.INDEX // An object that is written as an array.
                || parsed.text().equalsIgnoreCase(step.text())
                || (member != null && member.names().contains(parsed.text()));
    }
}
