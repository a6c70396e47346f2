package io.github.robustness.internal.render.model;

import io.github.robustness.internal.engine.ReplyErrors;
import io.github.robustness.internal.engine.ShieldReply;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Input errors as plain maps, which is how a feature delivers them and how formats and views receive them.
 *
 * @param listed the members of each error, named as the methods of {@code InputError} are
 * @param omitted how many more errors there are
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

    /** Returns an error's field, or for an error without one the part of the request that it is about. */
    public static String subjectOf(Map<String, Object> error) {
        String field = error.getOrDefault("field", "").toString();
        return field.isEmpty() ? error.getOrDefault("in", "").toString() : field;
    }
}
