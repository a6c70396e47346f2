package io.github.robustness.internal.render.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import io.github.robustness.Format;
import io.github.robustness.Shield;
import io.github.robustness.Template;
import io.github.robustness.Trial;
import io.github.robustness.internal.render.header.HeaderValues;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockHttpServletResponse;

class TemplateTest {

    private static MockHttpServletResponse answer(String template, String type, String message) {
        Template body = Template.of(template, Trial.Quota.class);
        return Trial.fail(
                Shield.builder("a")
                        .contentType(type)
                        .rescue(
                                Trial.Quota.class,
                                (failure, reply) -> reply.status(429).code("Q").body(body)),
                new Trial.Quota(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {status} {reason} {code} {method} {path} {exception}      | 429 Too Many Requests Q GET /orders Quota
            {exception.limit} {exception.hard} [{exception.plan}]     | 10 true []
            [{traceId}] {message} {exception.message}                 | [] {status} {status}
            {{message}} {{{message}}} {} { message } {"a":{"b":1}} {1} | {message} {{message}} {} { message } {"a":{"b":1}} {1}
            """)
    void placeholdersAreFilledOnceAndOtherBracesAreLiteral(String template, String expected) {
        assertThat(Trial.body(answer(template, "text/plain", "{status}"))).isEqualTo(expected);
    }

    @Test
    void theIdIsTheHeadersAndTheTimestampIsIso() {
        MockHttpServletResponse response = answer("{id} {timestamp}", "text/plain", null);
        assertThat(Trial.body(response)).matches(response.getHeader("X-Error-Id") + " \\d{4}-.*T.*Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{mesage}",
                "{exception.nope}",
                "{exception.class}",
                "{exception.stackTrace}",
                "{exception.cause}",
                "{exception.global}",
                "{exception.clear}",
                "{exception.describe}",
                "{exception.limit.class}",
                "{exception.}"
            })
    void nothingElseIsEvaluated(String template) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Template.of(template, Trial.Quota.class))
                .withMessageContaining(template);
    }

    @Test
    void outsideAJsonStringAValueIsAJsonValue() {
        assertThat(Trial.body(answer(
                        "[{status},{exception.hard},{exception.plan},{exception.ratio},{message},\"{status}{exception.plan}\"]",
                        "application/vnd.shop+json",
                        "é")))
                .isEqualTo("[429,true,null,\"NaN\",\"é\",\"429\"]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text/plain                           | "<é订>"                 | text/plain;charset=UTF-8
            text/html                            | "&lt;é订&gt;"           | text/html;charset=UTF-8
            application/xml                      | "&lt;é订&gt;"           | application/xml;charset=UTF-8
            image/svg+xml;charset=US-ASCII       | "&lt;&#233;&#35746;&gt;" | image/svg+xml;charset=US-ASCII
            application/json;charset=US-ASCII    | "<\\u00e9\\u8ba2>"      | application/json;charset=US-ASCII
            application/json                     | "<é订>"                 | application/json
            """)
    void valuesAreEscapedForTheContentType(String type, String body, String label) {
        MockHttpServletResponse response = answer("\"{message}\"", type, "<é订>");
        assertThat(Trial.body(response)).isEqualTo(body);
        assertThat(response.getContentType()).isEqualTo(label);
    }

    @Test
    void whatXmlForbidsIsReplaced() {
        assertThat(Trial.body(answer("{message}", "text/xml", "\0\ud83d\uffff\t\r\n 😀")))
                .isEqualTo("&#65533;&#65533;&#65533;\t\r\n 😀");
    }

    @Test
    void aPropertyThatIsOneWholePlaceholderKeepsItsType() {
        Shield.Builder shield = Shield.builder("a")
                .format(Format.PROBLEM)
                .rescue(
                        Trial.Quota.class,
                        (failure, reply) -> reply.status(429)
                                .property("whole", Template.of("{exception.limit}", Trial.Quota.class))
                                .property("part", Template.of("{exception.limit}/h", Trial.Quota.class))
                                .property("long", Template.of("{exception.message}")));
        assertThat(Trial.json(Trial.fail(shield, new Trial.Quota("x".repeat(81_920)))))
                .contains(entry("whole", 10), entry("part", "10/h"), entry("long", "x".repeat(8191) + "…"));
    }

    @ParameterizedTest
    @CsvSource({
        "abcdefgh, abcdefgh",
        "abcdefghi, abcde...",
        "abé, ab%C3%A9",
        "abcé, abc...",
        "abcdé, abcd...",
        "abéc, ab%C3...",
        "a ~, a ~",
        "a\u007fb, a%7Fb"
    })
    void aHeaderValueIsNeverCutInsideAnEscape(String value, String cut) {
        assertThat(HeaderValues.encode(value, 8)).isEqualTo(cut);
    }
}
