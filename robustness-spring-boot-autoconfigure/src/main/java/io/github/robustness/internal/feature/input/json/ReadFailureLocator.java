package io.github.robustness.internal.feature.input.json;

import io.github.robustness.internal.feature.input.location.PathStep;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Moves a cursor to the value that a mapper could not read.
 *
 * <p>There are two accounts of that place, and neither is enough alone. The mapper's path has the Java types, but it
 * shows an alias under the property's main name, miscounts a set with duplicates, and omits the wrappers of subtypes.
 * The parser's path is exactly what the caller wrote, but it has run ahead if the mapper buffered tokens. So this class
 * follows the mapper's path, and uses the parser's steps for as long as the two agree.
 */
final class ReadFailureLocator {

    private final JsonTypes types;
    private final JsonCursor cursor;
    private final Deque<PathStep> parserSteps;
    private boolean parserAgrees;

    ReadFailureLocator(ReadFailure failure, JsonTypes types, @Nullable Type root) {
        this.types = types;
        cursor = new JsonCursor(types, root);
        parserSteps = new ArrayDeque<>(failure.parserPath());
        parserAgrees = !parserSteps.isEmpty();
        if (types.rootName(root) != null && !parserSteps.isEmpty()) {
            cursor.addStep(parserSteps.remove());
        }
        failure.mapperPath().forEach(this::follow);
    }

    JsonCursor cursor() {
        return cursor;
    }

    /** Whether the parser stood on the value. If it did, the value is in the document, and is not merely absent. */
    boolean isParserAtValue() {
        return parserAgrees;
    }

    private void follow(PathStep step) {
        if (isSingleValueReadAsArray(step)) {
            cursor.enterElement();
            return;
        }
        Class<?> owner = types.builtBy(Objects.requireNonNullElse(step.owner(), Void.class));
        enterSubtype(owner);
        cursor.enterDelegate();
        if (!step.isName()) {
            followIndex(step);
        } else if (cursor.type().kind() == JsonType.Kind.MAP || Map.class.isAssignableFrom(owner)) {
            followKey(step.text());
        } else {
            followProperty(step);
        }
    }

    /** Under {@code ACCEPT_SINGLE_VALUE_AS_ARRAY}, the mapper reports index 0 of an array that the document lacks. */
    private boolean isSingleValueReadAsArray(PathStep step) {
        PathStep next = parserSteps.peek();
        return parserAgrees && step.value().equals(0) && (next == null || !next.isIndex());
    }

    private void followIndex(PathStep step) {
        addStep(nextParserStep(PathStep::isIndex), step);
        cursor.enterElement();
    }

    private void followKey(String key) {
        parserAgrees = nextParserStep(parsed -> parsed.text().equals(key)) != null;
        cursor.addStep(PathStep.key(key));
        cursor.enterElement();
    }

    private void followProperty(PathStep step) {
        JsonProperty property = cursor.findByJsonName(step.text());
        addStep(nextParserStep(parsed -> isSameProperty(parsed, step, property)), step);
        cursor.enterProperty(property);
    }

    private static boolean isSameProperty(PathStep parsed, PathStep mapped, @Nullable JsonProperty property) {
        return parsed.isIndex() // @JsonFormat can write an object as an array.
                || parsed.text().equalsIgnoreCase(mapped.text())
                || (property != null && property.jsonNames().contains(parsed.text()));
    }

    /** Adds the steps that the mapper's path omits between a polymorphic value and the properties of its subtype. */
    void enterSubtype(Class<?> subtype) {
        if (!cursor.type().rawClass().isAssignableFrom(subtype)) {
            enterExternallyTypedProperty(subtype);
        }
        PathStep wrapper = cursor.wrapperStep(subtype);
        if (wrapper != null) {
            addStep(nextParserStep(parsed -> true), wrapper);
        }
        cursor.narrowTo(subtype);
    }

    /** With {@code EXTERNAL_PROPERTY}, the mapper's path omits the property that holds the polymorphic value. */
    private void enterExternallyTypedProperty(Class<?> subtype) {
        for (JsonProperty property : cursor.type().properties()) {
            SubtypeNaming naming = property.subtypeNaming();
            if (naming != null && naming.isExternal() && naming.names().containsValue(subtype)) {
                addStep(null, PathStep.name(property.jsonName()));
                cursor.enterProperty(property);
                return;
            }
        }
    }

    /** Takes the parser's next step. Returns null if it does not match, or if the paths have parted earlier. */
    private @Nullable PathStep nextParserStep(Predicate<PathStep> matches) {
        PathStep next = parserAgrees ? parserSteps.poll() : null;
        return next != null && matches.test(next) ? next : null;
    }

    private void addStep(@Nullable PathStep fromParser, PathStep fromMapper) {
        parserAgrees = fromParser != null;
        cursor.addStep(fromParser != null ? fromParser : fromMapper);
    }
}
