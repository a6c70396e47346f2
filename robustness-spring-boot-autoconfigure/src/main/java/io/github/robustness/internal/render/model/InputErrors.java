package io.github.robustness.internal.render.model;

import io.github.robustness.internal.engine.ReplyErrors;
import io.github.robustness.internal.engine.ShieldReply;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * What the caller has to change.
 *
 * @param listed the members of each error, of which {@code field} and {@code message} are text
 * @param omitted how many more there are
 */
public record InputErrors(List<Map<String, Object>> listed, int omitted) {
    public static final InputErrors NONE = new InputErrors(List.of(), 0);

    /** Returns the reply's input errors. */
    public static InputErrors of(ShieldReply reply) {
        ReplyErrors errors = reply.members().errors();
        return errors.listed().isEmpty()
                ? NONE
                : new InputErrors(Collections.unmodifiableList(errors.listed()), errors.omitted());
    }

    /** What to call an error's place for a reader: its field, or else the part of the request that it is about. */
    public static String subjectOf(Map<String, Object> error) {
        String field = error.getOrDefault("field", "").toString();
        return field.isEmpty() ? error.getOrDefault("in", "").toString() : field;
    }
}
