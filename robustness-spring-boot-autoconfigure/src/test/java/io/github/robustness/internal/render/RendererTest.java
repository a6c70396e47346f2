package io.github.robustness.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.robustness.Format;
import io.github.robustness.ReplyCallback;
import io.github.robustness.Shield;
import io.github.robustness.Trial;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.ProblemDetail;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class RendererTest {

    private static MockHttpServletResponse answer(ReplyCallback<Throwable> rule) {
        return Trial.fail(Shield.builder("a").status(400).defaults(rule), new Error("why"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            */*                                     | text/plain
            image/png, text/html;q=0.1              | text/html
            text/html;q=0.5, application/json;q=0.6 | application/problem+json
            text/html, application/json             | text/html
            */*, application/hal+json               | application/problem+json
            text/*, application/json;q=0.9          | text/plain
            application/json;q=0.5, text/html;q=0.5 | application/problem+json
            application/json;q=0.5, */*;q=0.5       | application/problem+json
            text/html;q=0.4, */*;q=0.5              | text/plain
            image/png, application/json;q=0.1       | application/problem+json
            application/json;q=0                    | text/plain
            application/*                           | application/problem+json
            application/*, text/plain               | text/plain
            application/*, application/json;q=0     | text/plain
            application/xml                         | text/plain
            application/xml, application/json;q=0.1 | application/problem+json
            ;;=, application/xhtml+xml              | text/html
            """)
    void autoFollowsAccept(String accept, String type) {
        MockHttpServletRequest request = Trial.get("/");
        Stream.of(accept.split(",", -1)).forEach(line -> request.addHeader("Accept", line));
        MockHttpServletResponse response = Trial.fail(Shield.builder("a").status(400), request, new Error());
        assertThat(response.getContentType()).startsWith(type);
        assertThat(response.getHeader("Vary")).isEqualTo("Accept");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                        | application/problem+json
            */*                         | application/problem+json
            image/png, */*;q=0.8        | application/problem+json
            */*, text/plain             | text/plain
            text/*, */*                 | text/plain
            image/png                   | text/plain
            */*, application/json;q=0   | text/plain
            text/html, */*;q=0.8        | text/html
            """)
    void theFallbackFormatIsOnlyForAClientThatTakesAnything(String accept, String type) {
        MockHttpServletRequest request = Trial.get("/");
        if (accept != null) {
            request.addHeader("Accept", accept);
        }
        Shield.Builder shield = Shield.builder("a").status(400).fallbackFormat(Format.PROBLEM);
        assertThat(Trial.fail(shield, request, new Error()).getContentType()).startsWith(type);
    }

    @Test
    void aProblemThatIsLabelledAsXmlIsXml() {
        assertThat(Trial.body(answer((failure, reply) -> reply.format(Format.PROBLEM)
                        .contentType("application/xml")
                        .property("at", new int[] {1, 2}))))
                .startsWith("<problem xmlns=\"urn:ietf:rfc:7807\"><type>about:blank</type>")
                .endsWith("<at><i>1</i><i>2</i></at></problem>");
    }

    @Test
    void autoFollowsAContentTypeBeforeAccept() {
        MockHttpServletResponse response = answer((failure, reply) -> reply.contentType("application/json"));
        assertThat(response.getContentType()).isEqualTo("application/json");
        assertThat(response.getHeader("Vary")).isNull();
        assertThat(Trial.json(response)).containsOnlyKeys("type", "title", "status", "instance", "id");
    }

    @Test
    void textIsTheDetailOrAnApologyOrTheReason() {
        assertThat(Trial.body(answer((failure, reply) -> reply.detail("<b>")))).isEqualTo("<b>");
        assertThat(Trial.body(answer((failure, reply) -> reply.detail("<b>").contentType("text/xml"))))
                .isEqualTo("&lt;b&gt;");
        assertThat(Trial.body(answer((failure, reply) -> reply.detail("").status(500))))
                .isEqualTo("Sorry, an error occurred.");
        assertThat(Trial.body(answer((failure, reply) -> reply.status(404)))).isEqualTo("Not Found");
    }

    @Test
    void theBuiltInPageApologizesOnlyForA5xxWithoutADetail() {
        assertThat(Trial.body(
                        answer((failure, reply) -> reply.format(Format.HTML).status(500))))
                .contains("<p>Sorry")
                .doesNotContain("<ul>");
        assertThat(Trial.body(answer((failure, reply) ->
                        reply.format(Format.HTML).status(500).detail("<b>"))))
                .contains("<p>&lt;b&gt;</p>")
                .doesNotContain("Sorry");
        assertThat(Trial.body(answer((failure, reply) -> reply.format(Format.HTML))))
                .contains("<h1>Bad Request</h1>")
                .doesNotContain("Sorry");
    }

    static Stream<Arguments> bodies() {
        return Stream.of(
                arguments("{message}", "text/plain;charset=UTF-8", "{message}"),
                arguments(new byte[] {'a'}, "application/octet-stream", "a"),
                arguments(Map.of("a", 1), "application/json", "{\"a\":1}"),
                arguments(ProblemDetail.forStatus(400), "application/problem+json", "\"status\":400"));
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void aBodyChoosesItsOwnDefaultType(Object body, String type, String written) {
        MockHttpServletResponse response = answer((failure, reply) -> reply.body(body));
        assertThat(response.getContentType()).isEqualTo(type);
        assertThat(Trial.body(response)).contains(written);
    }

    @ParameterizedTest
    @ValueSource(ints = {204, 205, 304})
    void someStatusesHaveNoBody(int status) {
        assertThat(answer((failure, reply) -> reply.status(status).body("x")).getContentAsByteArray())
                .isEmpty();
    }

    @Test
    void whatCannotBeRenderedGivesTheLastResort() {
        for (ReplyCallback<Throwable> rule : List.<ReplyCallback<Throwable>>of(
                (failure, reply) -> reply.contentType("text/csv").body(Map.of()),
                (failure, reply) -> reply.view("nowhere"))) {
            MockHttpServletResponse response = answer(rule);
            assertThat(response.getStatus() + " " + Trial.body(response)).isEqualTo("500 Sorry, an error occurred.");
            assertThat(response.getHeader("X-Error-Id")).hasSize(16);
        }
    }

    @Test
    void theInstanceIsAUriWhateverThePath() {
        MockHttpServletResponse response =
                Trial.fail(Shield.builder("a").status(400).format(Format.PROBLEM), Trial.get("/a[1]|%zz"), new Error());
        assertThat(Trial.json(response)).containsEntry("instance", "/a%5B1%5D%7C%25zz");
    }
}
