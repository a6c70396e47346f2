package input;

import java.util.List;
import java.util.stream.Stream;

final class Strict {
    private Strict() {}

    /** A strict mapper's settings, under one of Boot's prefixes. */
    static List<String> settings(String prefix, String... more) {
        return Stream.concat(
                        Stream.of(
                                        "property-naming-strategy=SNAKE_CASE",
                                        "deserialization.fail-on-unknown-properties=true",
                                        "deserialization.fail-on-trailing-tokens=true",
                                        "deserialization.fail-on-null-for-primitives=true")
                                .map(key -> "--" + prefix + "." + key),
                        Stream.of(more))
                .toList();
    }
}
