package io.github.robustness.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.robustness.Format;
import io.github.robustness.Reply;
import io.github.robustness.Shield;
import io.github.robustness.Template;
import io.github.robustness.internal.definition.BuiltShield;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.logging.LogLevel;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.accept.InvalidApiVersionException;
import org.springframework.web.accept.NotAcceptableApiVersionException;
import org.springframework.web.server.ResponseStatusException;

class ShieldReplyTest {

    private static ShieldReply replyTo(Throwable thrown) {
        BuiltShield shield = BuiltShield.of(Shield.builder("a").build());
        ShieldReply reply = new ShieldReply(
                shield,
                shield.catchAllRule(),
                CaughtFailure.thrown(thrown, FailedRequest.now(new MockHttpServletRequest(), null)),
                untranslated -> {});
        reply.takeDeclared();
        return reply;
    }

    private final ShieldReply reply = replyTo(new Error("why"));

    @Test
    void aRefusedApiVersionIsNotEchoed() {
        assertThat(replyTo(new InvalidApiVersionException("9.9")).detail()).isEqualTo("Invalid API version.");
        assertThat(replyTo(new NotAcceptableApiVersionException("9".repeat(9000)))
                        .detail())
                .isEqualTo("Invalid API version.");
        assertThat(replyTo(new InvalidApiVersionException("9.9", "Use version 2.", null))
                        .detail())
                .isEqualTo("Use version 2.");
    }

    @Test
    void oneKindOfContentReplacesTheOthers() {
        assertThat(reply.body("b").view("v"))
                .extracting(Reply::body, Reply::view)
                .containsExactly(null, "v");
        assertThat(reply.redirect("/r"))
                .extracting(Reply::view, Reply::redirect, Reply::status)
                .containsExactly(null, "/r", 303);
        assertThat(reply.body("b"))
                .extracting(Reply::redirect, Reply::body, Reply::status)
                .containsExactly(null, "b", 500);
        assertThat(reply.format(Format.TEXT))
                .extracting(Reply::body, Reply::format)
                .containsExactly(null, Format.TEXT);
        assertThat(reply.body("b").redirect(Template.of("/{message}")))
                .extracting(Reply::body, Reply::redirect)
                .containsExactly(null, "/why");
        assertThat(reply.status(HttpStatus.TEMPORARY_REDIRECT).status()).isEqualTo(307);
    }

    @Test
    void whatWasSetCanBeRead() {
        Template why = Template.of("{message}");
        reply.title(why)
                .detail(why)
                .header("X-Why", why)
                .property("why", why)
                .type("/problems/x")
                .code("X")
                .logLevel(LogLevel.WARN);
        assertThat(List.of(
                        reply.title(),
                        reply.detail(),
                        reply.header("x-why"),
                        reply.properties().get("why")))
                .containsOnly("why");
        assertThat(List.of(reply.type(), reply.code(), reply.logLevel()))
                .containsExactly("/problems/x", "X", LogLevel.WARN);
        assertThat(reply.title("{message}").detail("{id}"))
                .extracting(Reply::title, Reply::detail)
                .containsExactly("{message}", "{id}");
        assertThat(reply.header("X-Why", Template.of("{status}")).header("X-Why"))
                .isEqualTo("500");
        assertThat(reply.removeHeader("X-WHY").header("X-Why")).isNull();
    }

    @Test
    void theContentTypeHeaderIsTheContentType() {
        assertThat(reply.header("content-type", "text/csv").contentType()).isEqualTo("text/csv");
        assertThat(reply.header("Content-Type", Template.of("text/{message}")).header("CONTENT-TYPE"))
                .isEqualTo("text/why");
        assertThat(reply.unexpandedHeaders()).isEmpty();
        assertThat(reply.removeHeader("Content-Type").contentType()).isNull();
    }

    @Test
    void aShieldsContentTypeDoesNotMislabelARulesFormatOrView() {
        for (Consumer<Reply> rule : List.<Consumer<Reply>>of(it -> it.view("page"), it -> it.format(Format.TEXT))) {
            ShieldReply inherited = replyTo(new Error());
            inherited.contentTypeWhenNeeded(failure -> "application/json");
            assertThat(inherited.format(Format.PROBLEM).contentType()).isEqualTo("application/json");
            rule.accept(inherited);
            assertThat(inherited.contentType()).isNull();
        }
        assertThat(reply.contentType("application/json").view("page").contentType())
                .isEqualTo("application/json");
    }

    @Test
    void whatA4xxWroteIsShownUntilARuleMakesItA5xx() {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "Sold");
        problem.setTitle("Too late");
        problem.setType(URI.create("/problems/sold"));
        problem.setProperties(Map.of("code", "SOLD", "id", "theirs", "sku", 7));
        ShieldReply shown = replyTo(new ErrorResponseException(HttpStatus.CONFLICT, problem, null));
        Function<Reply, List<Object>> all =
                it -> Arrays.asList(it.title(), it.detail(), it.type(), it.code(), it.properties());
        assertThat(all.apply(shown)).containsExactly("Too late", "Sold", "/problems/sold", "SOLD", Map.of("sku", 7));
        assertThat(shown.members().showsDeclaredDetail()).isTrue();
        assertThat(shown.status(404).title()).isEqualTo("Not Found");
        assertThat(all.apply(shown.status(500)))
                .containsExactly("Internal Server Error", null, "about:blank", null, Map.of());
        assertThat(shown.members().showsDeclaredDetail()).isFalse();
        assertThat(replyTo(new ResponseStatusException(HttpStatus.BAD_GATEWAY, "secret"))
                        .status(400)
                        .detail())
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({"299, Status 299", "399, Status 399", "499, Client Error", "599, Server Error"})
    void anUnknownStatusStillHasATitle(int status, String title) {
        assertThat(reply.status(status).title()).isEqualTo(title);
    }

    @Test
    void aCutNeverSplitsACharacter() {
        assertThat(Text.cut("ab😀", 4)).isEqualTo("ab😀");
        assertThat(Text.cut("ab😀c", 4)).isEqualTo("ab…");
        assertThat(Text.cut("a😀bc", 4)).isEqualTo("a😀…");
    }

    @Test
    void whatCannotWorkIsRefused() {
        List<Consumer<Reply>> mistakes = List.of(
                it -> it.status(199),
                it -> it.status(600),
                it -> it.header("", "x"),
                it -> it.header("a b", "x"),
                it -> it.header("a:", "x"),
                it -> it.header("(a", "x"),
                it -> it.header("a\u007f", "x"),
                it -> it.header("Transfer-Encoding", "x"),
                it -> it.contentType("text/*"),
                it -> it.contentType("json"),
                it -> it.type("not a uri"),
                it -> it.property("status", 1));
        assertThat(mistakes)
                .allSatisfy(mistake -> assertThatIllegalArgumentException().isThrownBy(() -> mistake.accept(reply)));
    }
}
