package io.github.robustness.internal.render.header;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.Shield;
import io.github.robustness.Template;
import io.github.robustness.Trial;
import io.github.robustness.internal.render.template.Escape;
import io.github.robustness.internal.render.template.ParsedTemplate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderEscapeTest {

    private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"";

    private static String header(String name, String template, String message) {
        Shield.Builder shield =
                Shield.builder("a").status(400).defaults((failure, reply) -> reply.header(name, Template.of(template)));
        return Trial.fail(shield, new Error(message)).getHeader(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X-Why | a="{message}", b="1"        | x", c="\\  | a="x\\", c=\\"\\\\", b="1"
            X-Why | a="\\"{message}"            | "          | a="\\"\\""
            X-Why | a="\\{message}"             | "          | a="\\\\\\""
            X-Why | a="1", {message}            | b="2"      | a="1", b="2"
            X-Why | {message}                   | a="1"; b   | a="1"; b
            X-Why | a="{status}", b="{message}" | é"         | a="400", b="%C3%A9\\""
            """)
    void aValueStaysInsideItsQuotes(String name, String template, String message, String sent) {
        assertThat(header(name, template, message)).isEqualTo(sent);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            why={message}          | a; Path=/        | why=a%3B%20Path=/
            why="{message}"        | a";b\\,          | why="a%22%3Bb%5C%2C"
            a=b; Path={message}    | /x; Domain=evil  | a=b; Path=/x%3B%20Domain=evil
            a=b; Expires={message} | Sun, 06 Nov; X   | a=b; Expires=Sun, 06 Nov%3B X
            {message}              | a=b; Path=/      | a=b; Path=/
            """)
    void aValueAddsNoAttributeToACookie(String template, String message, String sent) {
        ParsedTemplate parsed = ParsedTemplate.parse(template, Throwable.class);
        Escape escape = HeaderEscape.of("set-cookie", parsed);
        assertThat(parsed.literals().get(0)
                        + escape.apply(parsed.literals().get(0), "message", message)
                        + parsed.literals().get(1))
                .isEqualTo(sent);
    }

    @Property(tries = 300, seed = "1")
    void aCutLeavesEveryParameterAsItWas(
            @ForAll @Chars({'"', '\\', ';', ',', '%', 'é', 'a'}) @StringLength(max = 1500) String message,
            @ForAll @IntRange(min = 32, max = 1200) int limit) {
        String line = header("WWW-Authenticate", "Bearer why=\"{message}\", scope=\"read\"", message);
        assertThat(line).matches("Bearer why=" + QUOTED + ", scope=\"read\"").hasSizeLessThan(1024 + 30);
        assertThat(HeaderValues.cut(line, limit))
                .hasSizeLessThanOrEqualTo(limit)
                .matches(limit < 60 ? "(?:[^\"]|" + QUOTED + ")*" : "Bearer why=" + QUOTED + ", scope=\"read\"");
    }

    @Test
    void aCookieThatIsCutKeepsItsAttributes() {
        assertThat(HeaderValues.cut("why=" + "x".repeat(500) + "; Path=/; Secure; HttpOnly", 100))
                .hasSize(100)
                .endsWith("x...; Path=/; Secure; HttpOnly");
    }

    @Test
    void aValueOfManyPartsLosesItsEndAndLeavesNoQuoteOpen() {
        assertThat(HeaderValues.cut("a=\"123456\";".repeat(20), 32)).isEqualTo("a=\"123456\";a=\"123456\";a=...");
    }
}
