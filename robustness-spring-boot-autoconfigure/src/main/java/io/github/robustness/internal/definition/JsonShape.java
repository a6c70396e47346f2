package io.github.robustness.internal.definition;

import java.util.List;
import java.util.Map;

/** The structure of a JSON template. Whatever the placeholders' values are, the expanded JSON has this structure. */
public sealed interface JsonShape {

    /** An object, with its members in the template's order. */
    record ObjectOf(Map<String, JsonShape> members) implements JsonShape {}

    /** An array. */
    record ArrayOf(List<JsonShape> items) implements JsonShape {}

    /** A string, with or without placeholders inside its quotes. */
    record Quoted() implements JsonShape {}

    /** A number, {@code true}, {@code false} or {@code null}, as the template spells it. */
    record Literal(String json) implements JsonShape {}

    /**
     * A placeholder outside quotes, which becomes a whole JSON value. The index counts all of the template's
     * placeholders.
     */
    record Placeholder(int index) implements JsonShape {}
}
