package io.github.robustness.internal.feature.envelope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.robustness.InputError;
import io.github.robustness.Shield;
import io.github.robustness.Template;
import io.github.robustness.Trial;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Whatever the values are, an envelope is well-formed JSON and has only the members of its template. */
class AnyValueInAnEnvelopeTest {

    private static final JsonMapper STRICT = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private static final Template ENVELOPE = Template.of("""
            {"code": {code|status}, "msg": "a \\"{message}\\" b", "bare": {message}, "header": "{header.X-Note}",
             "value": {exception.value}, "quoted": "{exception.value}", "errors": {errors}, "byField": {errors.byField},
             "nested": {"text": "{errors.text}", "list": [{errors.first}, {detail}]}}""", Carrier.class);

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> syntax = Arbitraries.of(
                "\"",
                "\\",
                "\",\"admin\":\"",
                "}",
                "{",
                "]",
                ",",
                ":",
                "\0",
                "\n",
                "{id}",
                "\\u",
                "0",
                "-",
                "1",
                "e",
                "订",
                "😀",
                "\ud83d",
                "\udc00",
                "\u2028");
        return Arbitraries.oneOf(syntax, Arbitraries.strings().all().ofMaxLength(3))
                .list()
                .ofMaxSize(6)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<Object> values() {
        Arbitrary<Object> scalars = Arbitraries.<Object>oneOf(
                        texts(),
                        Arbitraries.longs(),
                        Arbitraries.doubles(),
                        Arbitraries.of(
                                true,
                                Double.NaN,
                                Float.NEGATIVE_INFINITY,
                                new BigDecimal("1E+400"),
                                Thread.State.NEW,
                                '"'))
                .injectNull(0.1);
        return Arbitraries.recursive(
                () -> scalars,
                inner -> Arbitraries.<Object>oneOf(
                        inner.list().ofMaxSize(3),
                        inner.list().ofMaxSize(3).map(List::toArray),
                        inner.map(Pair::new),
                        texts().flatMap(key -> inner.map(value -> Collections.singletonMap(key, value))),
                        inner.map(AnyValueInAnEnvelopeTest::holdingItself)),
                0,
                3);
    }

    private static Object holdingItself(Object item) {
        List<Object> list = new ArrayList<>();
        list.add(item);
        list.add(list);
        // jqwik prints and hashes its samples, so the cycle is hidden until the getter is called.
        return (Supplier<Object>) () -> list;
    }

    private static MockHttpServletResponse answer(Template envelope, String text, Object value) {
        MockHttpServletRequest request = Trial.get("/orders");
        request.addHeader("X-Note", text);
        Shield.Builder shield = Shield.builder("a")
                .envelope(envelope)
                .defaults((failure, reply) ->
                        reply.status(400).code(text).detail(text).errors(List.of(InputError.of(text, text))));
        return Trial.fail(shield, request, new Carrier(text, value));
    }

    @Property(tries = 1000, seed = "21")
    void theMembersAreTheTemplatesAndTextComesBackAsItWas(
            @ForAll("texts") String text, @ForAll("values") Object value) {
        MockHttpServletResponse response = answer(ENVELOPE, text, value);

        assertThat(response.getStatus()).isEqualTo(400);
        JsonNode json = STRICT.readTree(Trial.body(response));
        assertThat(json.propertyNames())
                .containsExactly("code", "msg", "bare", "header", "value", "quoted", "errors", "byField", "nested");
        assertThat(json.get("nested").propertyNames()).containsExactly("text", "list");
        assertThat(json.at("/nested/list").size()).isEqualTo(2);
        assertThat(json.get("msg").asString()).isEqualTo("a \"" + text + "\" b");
        assertThat(json.get("bare").asString()).isEqualTo(text);
        assertThat(json.get("header").asString()).isEqualTo(text);
        assertThat(json.get("code").asString()).isEqualTo(text.isEmpty() ? "400" : text);
        assertThat(json.at("/errors/0/message").asString()).isEqualTo(text);
    }

    /** Well-formed templates, most of them with one random token inserted or put in another's place. */
    @Provide
    Arbitrary<String> templates() {
        List<String> tokens = List.of(
                "{",
                "\"",
                "a",
                "\"",
                ":",
                "[",
                "{message}",
                ",",
                "-1.5e3",
                ",",
                "\"",
                "x",
                "{message}",
                "\\n",
                "\"",
                "]",
                ",",
                "\"b\"",
                ":",
                "null",
                " }");
        Arbitrary<String> noise = Arbitraries.of(
                "", " ", "{message}", "\\", "\"", ",", ":", "[", "]", " }", "0", "\\u00", "\t", "'", "\0");
        return Combinators.combine(
                        Arbitraries.integers().between(0, tokens.size() - 1), noise, Arbitraries.of(true, false))
                .as((index, token, replace) -> {
                    List<String> changed = new ArrayList<>(tokens);
                    changed.set(index, replace ? token : token + tokens.get(index));
                    return String.join("", changed);
                });
    }

    @Property(tries = 1000, seed = "21")
    void aTemplateIsEitherRefusedOrAlwaysWellFormed(
            @ForAll("templates") String template, @ForAll("texts") String text) {
        Throwable refusal = catchThrowable(() -> Shield.builder("a").envelope(Template.of(template)));

        if (refusal == null) {
            assertThat(STRICT.readTree(Trial.body(answer(Template.of(template), text, null)))
                            .size())
                    .isEqualTo(2);
        } else {
            assertThat(refusal).isInstanceOf(IllegalArgumentException.class);
            // The refusal is deserved: some value breaks the JSON, or changes a member's name.
            assertThat(memberNames(template.replace("{message}", "null")) == null
                            || memberNames(template.replace("{message}", "1")) == null
                            || !memberNames(template.replace("{message}", "1"))
                                    .equals(memberNames(template.replace("{message}", "null"))))
                    .as(template)
                    .isTrue();
        }
    }

    /** Returns null for malformed JSON. */
    private static List<String> memberNames(String json) {
        try {
            return List.copyOf(STRICT.readTree(json).propertyNames());
        } catch (RuntimeException e) {
            return null;
        }
    }

    public record Pair(Object value) {}

    public static final class Carrier extends RuntimeException {
        private final transient Object value;

        Carrier(String message, Object value) {
            super(message);
            this.value = value;
        }

        public Object getValue() {
            return value instanceof Supplier<?> hidden ? hidden.get() : value;
        }
    }
}
