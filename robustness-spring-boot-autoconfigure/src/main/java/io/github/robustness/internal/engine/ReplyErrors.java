package io.github.robustness.internal.engine;

import io.github.robustness.InputError;
import java.util.List;

/**
 * The input errors of a reply.
 *
 * @param omitted how many more there are than a reply lists
 */
public record ReplyErrors(List<MapBackedInputError> listed, int omitted) {

    public static final ReplyErrors NONE = new ReplyErrors(List.of(), 0);

    /** The most input errors that one reply lists. */
    public static final int LIMIT = 100;

    /** Takes the errors that the application gave to {@code Reply.errors}. */
    static ReplyErrors of(List<? extends InputError> errors) {
        List<MapBackedInputError> listed = errors.stream()
                .limit(LIMIT)
                .map(error -> error instanceof MapBackedInputError ours
                        ? ours
                        : MapBackedInputError.of(error.field(), error.code(), error.message()))
                .toList();
        return new ReplyErrors(listed, errors.size() - listed.size());
    }
}
