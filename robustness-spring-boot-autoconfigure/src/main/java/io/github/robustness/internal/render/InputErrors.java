package io.github.robustness.internal.render;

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
}
