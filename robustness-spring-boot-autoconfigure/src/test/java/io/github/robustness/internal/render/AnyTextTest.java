package io.github.robustness.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.Format;
import io.github.robustness.ReplyCallback;
import io.github.robustness.Shield;
import io.github.robustness.Template;
import io.github.robustness.Trial;
import io.github.robustness.internal.definition.Mistake;
import io.github.robustness.internal.render.template.ParsedTemplate;
import java.net.URI;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.springframework.mock.web.MockHttpServletResponse;

/** Whatever a message holds, it stays text. */
class AnyTextTest {

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> syntax = Arbitraries.of(
                "\"",
                "'",
                "\\",
                "<script>",
                "</p>",
                "<!--",
                "&amp;",
                "\r\n",
                "\n",
                "\0",
                "{",
                "}",
                "{{",
                "}}",
                "{id}",
                "{message}",
                "exception.",
                "limit",
                "%",
                "%0d",
                "//",
                "@",
                ":",
                "订单",
                "😀",
                "\ud83d",
                "\u2028",
                " ");
        return Arbitraries.oneOf(syntax, Arbitraries.strings().all().ofMaxLength(4))
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    private static MockHttpServletResponse answer(String message, ReplyCallback<Throwable> rule) {
        return Trial.fail(Shield.builder("a").status(400).defaults(rule), new Error(message));
    }

    @Property(tries = 500, seed = "1")
    void aJsonTemplateParsesBackToIt(@ForAll("texts") String text) {
        Template body = Template.of("{\"a\\\"\":\"{message}\",\"b\":{message}}");
        assertThat(Trial.json(answer(
                        text,
                        (failure, reply) ->
                                reply.contentType("application/json").body(body))))
                .isEqualTo(Map.of("a\"", text, "b", text));
    }

    @Property(tries = 500, seed = "1")
    void aProblemBodyParsesBackToIt(@ForAll("texts") String text) {
        assertThat(Trial.json(answer(
                        text, (failure, reply) -> reply.format(Format.PROBLEM).title(failure.message()))))
                .containsEntry("title", text);
    }

    @Property(tries = 500, seed = "1")
    void htmlGainsNoElementAndNoAttribute(@ForAll("texts") String text) {
        Template body = Template.of("<p title=\"{message}\" lang='{message}'>{message}</p>");
        Document page = Jsoup.parse(Trial.body(
                answer(text, (failure, reply) -> reply.contentType("text/html").body(body))));
        assertThat(page.body().getAllElements()).extracting(Element::tagName).containsExactly("body", "p");
        assertThat(page.selectFirst("p").attributesSize()).isEqualTo(2);
        assertThat(builtInElements(text + "x")).isEqualTo(builtInElements("x"));
    }

    private static List<String> builtInElements(String text) {
        return Jsoup.parse(Trial.body(answer(
                        text,
                        (failure, reply) ->
                                reply.format(Format.HTML).title(text).detail(text))))
                .getAllElements()
                .stream()
                .map(Element::tagName)
                .toList();
    }

    @Property(tries = 500, seed = "1")
    void aHeaderGainsNoLine(@ForAll("texts") String text) {
        MockHttpServletResponse response = answer(
                text,
                (failure, reply) -> reply.header("A", Template.of("{message}")).header("B", text));
        assertThat(List.of(response.getHeader("A"), response.getHeader("B")))
                .allMatch(value -> value.matches("[ -~]*"));
    }

    @Property(tries = 500, seed = "1")
    void aRedirectKeepsItsHost(@ForAll("texts") String text) {
        for (String target : List.of("{message}", "/{message}", "https://shop.example/{message}?q={message}")) {
            URI location = URI.create(answer(text, (failure, reply) -> reply.redirect(Template.of(target)))
                    .getHeader("Location"));
            assertThat(location.getAuthority()).isEqualTo(target.startsWith("https") ? "shop.example" : null);
        }
    }

    @Property(tries = 2_000, seed = "1")
    void theParserParsesOrRefusesWithAMessage(@ForAll("texts") String text) {
        try {
            ParsedTemplate template = ParsedTemplate.parse(text, Trial.Quota.class);
            assertThat(template.literals()).hasSize(template.placeholders().size() + 1);
            assertThat(template.placeholders()).allMatch(it -> text.contains("{" + it.name() + "}"));
        } catch (Mistake mistake) {
            assertThat(mistake.problem()).contains("{");
            assertThat(mistake.remedy()).startsWith("Use one of");
        }
    }
}
