package io.github.robustness.internal.feature.input;

import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A body, or a part, that a message converter reads.
 *
 * @param part the part's name, or empty
 */
record Document(String part, boolean json, @Nullable Type type, Shapes shapes) implements Origin {

    InputError error(Place place, Complaint complaint) {
        return new InputError(place.field(part), json ? place : null, part.isEmpty() ? In.BODY : In.FORM, complaint);
    }

    @Override
    public InputError error(List<Step> path, @Nullable Object argument, Complaint complaint) {
        return error(new WrittenPath(shapes, type, argument).follow(path), complaint);
    }
}
