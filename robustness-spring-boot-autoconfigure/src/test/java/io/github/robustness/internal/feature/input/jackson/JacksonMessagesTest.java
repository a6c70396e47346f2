package io.github.robustness.internal.feature.input.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import io.github.robustness.internal.feature.input.json.ReadFailureKind;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Makes Jackson produce each message whose text we read, so that a change of wording fails here. */
class JacksonMessagesTest {

    private static final com.fasterxml.jackson.databind.ObjectMapper JACKSON_2 =
            com.fasterxml.jackson.databind.json.JsonMapper.builder()
                    .enable(com.fasterxml.jackson.core.StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build();
    private static final JsonMapper JACKSON_3 = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private static final String ANY_FEATURE = "FAIL_ON_UNKNOWN_PROPERTIES";
    private static final String ONLY_IN_JACKSON_2 = "Current token";

    /** The feature is the name of a {@code DeserializationFeature} to turn on. */
    record Case(String prefix, Class<?> type, String json, String feature) {}

    static final List<Case> CASES = List.of(
            new Case("Unexpected end-of-input", Named.class, "{", ANY_FEATURE),
            new Case("Trailing token", Named.class, "{} {}", "FAIL_ON_TRAILING_TOKENS"),
            new Case("Duplicate ", Named.class, "{\"name\": \"a\", \"name\": \"b\"}", ANY_FEATURE),
            new Case("Document nesting depth", Object.class, "[".repeat(1001), ANY_FEATURE),
            new Case("No content to map", Named.class, " ", ANY_FEATURE),
            new Case("Missing external type id", External.class, "{\"value\": {}}", ANY_FEATURE),
            new Case("Missing required creator", Required.class, "{}", ANY_FEATURE),
            new Case("Missing creator", Named.class, "{}", "FAIL_ON_MISSING_CREATOR_PROPERTIES"),
            new Case("Missing property", External.class, "{\"kind\": \"named\"}", ANY_FEATURE),
            new Case("Cannot map `null`", Counted.class, "{\"count\": null}", "FAIL_ON_NULL_FOR_PRIMITIVES"),
            new Case("Cannot coerce `null`", int[].class, "[null]", "FAIL_ON_NULL_FOR_PRIMITIVES"),
            new Case("Null value for creator", Named.class, "{\"name\": null}", "FAIL_ON_NULL_CREATOR_PROPERTIES"),
            new Case("Cannot deserialize Map key", Keyed.class, "{\"names\": {\"a\": \"b\"}}", ANY_FEATURE));

    record Named(String name) {}

    record Required(@JsonProperty(required = true) String name) {}

    record Counted(int count) {}

    record Keyed(Map<Integer, String> names) {}

    record External(
            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXTERNAL_PROPERTY, property = "kind")
            @JsonSubTypes(@JsonSubTypes.Type(value = Named.class, name = "named"))
            Object value) {}

    @Test
    void everyPrefixHasACase() {
        assertThat(JacksonMessages.PREFIXES.keySet())
                .filteredOn(prefix -> !prefix.equals(ONLY_IN_JACKSON_2))
                .containsExactlyInAnyOrderElementsOf(
                        CASES.stream().map(Case::prefix).toList());
    }

    @ParameterizedTest
    @FieldSource("CASES")
    void jackson2StillSaysIt(Case it) {
        Throwable thrown = catchThrowable(() -> JACKSON_2
                .readerFor(it.type)
                .with(com.fasterxml.jackson.databind.DeserializationFeature.valueOf(it.feature))
                .readValue(it.json));
        assertThat(thrown).hasMessageStartingWith(it.prefix);
        assertThat(new Jackson2Adapter().readFailureOf(thrown).kind())
                .isEqualTo(JacksonMessages.PREFIXES.get(it.prefix));
    }

    @ParameterizedTest
    @FieldSource("CASES")
    void jackson3StillSaysIt(Case it) {
        Throwable thrown = catchThrowable(() -> JACKSON_3
                .readerFor(it.type)
                .with(DeserializationFeature.valueOf(it.feature))
                .readValue(it.json));
        assertThat(thrown).hasMessageStartingWith(it.prefix);
        assertThat(new Jackson3Adapter().readFailureOf(thrown).kind())
                .isEqualTo(JacksonMessages.PREFIXES.get(it.prefix));
    }

    @Test
    void jackson2CallsAStringInPlaceOfANumberAParseError() throws IOException {
        try (JsonParser parser = JACKSON_2.createParser("\"a\"")) {
            parser.nextToken();
            Throwable thrown = catchThrowable(parser::getIntValue);
            assertThat(thrown).hasMessageStartingWith(ONLY_IN_JACKSON_2);
            assertThat(new Jackson2Adapter().readFailureOf(thrown).kind()).isEqualTo(ReadFailureKind.MISMATCH);
        }
    }

    @Test
    void jackson2CallsAStringInPlaceOfAnArrayABadDefinition() {
        assertThat(JacksonAdapters.isStringForArray(catchThrowable(() -> JACKSON_2.readValue("\"a\"", int[].class))))
                .isTrue();
    }
}
