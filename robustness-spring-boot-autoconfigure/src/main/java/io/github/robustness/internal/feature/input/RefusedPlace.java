package io.github.robustness.internal.feature.input;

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
final class RefusedPlace {
    private final Cursor cursor;
    private final Deque<Step> position;
    private boolean agreed;

    RefusedPlace(Refusal refusal, Shapes shapes, @Nullable Type root) {
        cursor = new Cursor(shapes, root);
        position = new ArrayDeque<>(refusal.position());
        agreed = !position.isEmpty();
        String rootName = shapes.rootName(root);
        if (rootName != null && !position.isEmpty()) {
            cursor.add(position.remove());
        }
        refusal.path().forEach(this::follow);
    }

    Cursor cursor() {
        return cursor;
    }

    /** Whether the parser stood on the value, which so is known to be in the document. */
    boolean wasSeen() {
        return agreed;
    }

    private void follow(Step step) {
        Class<?> from = Objects.requireNonNullElse(step.from(), Void.class);
        Step next = position.peek();
        if (agreed && step.value().equals(0) && (next == null || next.kind() != Step.Kind.INDEX)) {
            cursor.enterElement(); // A single value, taken for a list of one.
            return;
        }
        enterSubtype(from);
        cursor.delegate();
        Step parsed = parsed();
        if (step.kind() != Step.Kind.NAME) {
            take(parsed != null && parsed.kind() == Step.Kind.INDEX ? parsed : null, step);
            cursor.enterElement();
        } else if (cursor.shape().form() == Shape.Form.MAP || Map.class.isAssignableFrom(from)) {
            Step key = Step.key(step.text());
            take(parsed != null && parsed.text().equals(step.text()) ? key : null, key);
            cursor.enterElement();
        } else {
            Shape.Member member = cursor.memberWritten(step.text());
            take(parsed != null && standsFor(parsed, step, member) ? parsed : null, step);
            cursor.enter(member);
        }
    }

    /** Takes the steps that the path leaves out on the way to a subtype's members. */
    void enterSubtype(Class<?> subtype) {
        if (!cursor.shape().raw().isAssignableFrom(subtype)) {
            for (Shape.Member member : cursor.shape().members()) {
                Subtypes named = member.subtypes();
                if (named != null && named.isExternal() && named.names().containsValue(subtype)) {
                    take(null, Step.name(member.name()));
                    cursor.enter(member);
                    break;
                }
            }
        }
        Subtypes subtypes = cursor.subtypes();
        Step wrapper = subtypes == null ? null : subtypes.wrapperOf(subtype);
        if (wrapper != null) {
            take(parsed(), wrapper);
        }
        cursor.narrow(subtype);
    }

    private @Nullable Step parsed() {
        return agreed ? position.poll() : null;
    }

    private void take(@Nullable Step parsed, Step otherwise) {
        agreed = parsed != null;
        cursor.add(parsed != null ? parsed : otherwise);
    }

    private static boolean standsFor(Step parsed, Step step, Shape.@Nullable Member member) {
        return parsed.kind() == Step.Kind.INDEX // An object that is written as an array.
                || parsed.text().equalsIgnoreCase(step.text())
                || (member != null && member.names().contains(parsed.text()));
    }
}
