package io.github.robustness.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.robustness.Failure;
import io.github.robustness.Outcome;
import io.github.robustness.ReplyCallback;
import io.github.robustness.Shield;
import io.github.robustness.Trial;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.servlet.ShieldFilter;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.mock.http.MockHttpInputMessage;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.util.function.ThrowingSupplier;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.server.ResponseStatusException;

class EngineTest {

    private final List<String> events = new ArrayList<>();
    private final MockHttpServletRequest request = new MockHttpServletRequest("GET", "/orders;jsessionid=1/7");
    private final Shield.Builder shield = Shield.builder("test");
    private ShieldReply sent;

    private Decision rescue(Throwable thrown) {
        return rescue(CaughtFailure.thrown(thrown, FailedRequest.now(request, "trace")));
    }

    private Decision rescue(CaughtFailure failure) {
        Engine engine = new Engine(BuiltShield.of(shield.build()), failure, reply -> events.add("translate"));
        sent = ThrowingSupplier.of(engine::byRules).get();
        if (sent == null && engine.isForHandlers()) {
            events.add("offer");
        }
        sent = sent != null ? sent : ThrowingSupplier.of(engine::byCatchAll).get();
        return sent == null
                ? new Decision(failure, Outcome.Ending.PASSED_ON, failure.declaredStatusOr500())
                : new Decision(failure, Outcome.Ending.RESCUED, sent.status());
    }

    private record Decision(CaughtFailure caught, Outcome.Ending ending, int status) {}

    private CaughtFailure sendError(int status, Throwable behind) {
        return CaughtFailure.sent(
                new SentError(status, "sent", SentError.Origin.SEND_ERROR),
                behind,
                Map.of("Allow", List.of("GET")),
                FailedRequest.now(request, null));
    }

    private ReplyCallback<Throwable> note(String event) {
        return (failure, reply) -> events.add(event);
    }

    private <E extends Throwable> ReplyCallback<E> pass(String event) {
        return (failure, reply) -> {
            events.add(event);
            reply.status(418).header("X-Discarded", "yes").pass();
        };
    }

    @Test
    void rulesAreTriedByNearestTypeThenCauseThenStatusThenHandlersThenCatchAll() {
        shield.useExceptionHandlers(true)
                .rescueStatus(HttpStatus.Series.CLIENT_ERROR, pass("4xx"))
                .rescueStatus(409, pass("409"))
                .rescueCause(EOFException.class, pass("second cause"))
                .rescueCause(IllegalStateException.class, pass("first cause"))
                .rescue(IOException.class, pass("not asked for causes"))
                .rescue(ErrorResponseException.class, pass("superclass"))
                .rescue(ResponseStatusException.class, pass("class"))
                .rescue(RuntimeException.class, pass("too broad"));
        Decision outcome = rescue(
                new ResponseStatusException(HttpStatus.CONFLICT, null, new IllegalStateException(new EOFException())));
        assertThat(events)
                .containsExactly(
                        "class", "superclass", "first cause", "second cause", "409", "4xx", "offer", "translate");
        assertThat(outcome.status()).isEqualTo(409);
        assertThat(sent.header("X-Discarded")).isNull();
    }

    @Test
    void aReplyIsShapedByDefaultsThenRuleThenTranslationThenEachReply() {
        shield.eachReply(note("each")).rescue(Throwable.class, note("rule")).defaults(note("defaults"));
        rescue(new Error());
        assertThat(events).containsExactly("defaults", "rule", "translate", "each");
    }

    @Test
    void technicalWrappersArePeeledButOnlyWithACause() {
        Error bug = new Error();
        Throwable wrapped = new ServletException(new CompletionException(
                new ExecutionException(new UndeclaredThrowableException(new InvocationTargetException(bug)))));
        assertThat(rescue(wrapped).caught().exception()).isSameAs(bug);
        for (Throwable kept : List.of(
                new ServletException("alone"),
                new ServletException(bug) {},
                new RuntimeException(bug),
                new RuntimeException())) {
            assertThat(rescue(kept).caught().exception()).isSameAs(kept);
        }
    }

    @Test
    void theStatusIsTheRulesThenTheDeclaredThenTheShieldsThen500() {
        assertThat(rescue(new Error()).status()).isEqualTo(500);
        assertThat(rescueWith(shield.status(400), new Error())).isEqualTo(400);
        assertThat(rescueWith(shield, new Gone())).isEqualTo(410);
        assertThat(rescueWith(shield.rescue(Gone.class), new Gone())).isEqualTo(410);
        assertThat(rescueWith(shield.rescue(Gone.class, 404), new Gone())).isEqualTo(404);
    }

    private int rescueWith(Shield.Builder builder, Throwable thrown) {
        assertThat(builder).isSameAs(shield);
        return rescue(thrown).status();
    }

    @Test
    void headersMergeByNameWhateverTheCase() {
        ErrorResponseException thrown = new ErrorResponseException(HttpStatus.TOO_MANY_REQUESTS);
        thrown.getHeaders().set("b", "declared");
        thrown.getHeaders().set("c", "declared");
        thrown.getHeaders().setContentLength(3);
        shield.headers(Map.of("A", "shield", "B", "shield", "C", "shield"))
                .header("D", failure -> null)
                .rescue(
                        ErrorResponseException.class,
                        (failure, reply) -> reply.header("C", "rule").addHeader("c", "again"));
        rescue(thrown);
        assertThat(sent.unexpandedHeaders())
                .isEqualTo(Map.of("A", List.of("shield"), "b", List.of("declared"), "C", List.of("rule", "again")));
    }

    @Test
    void aComputedDefaultIsNotCalledWhenTheRuleReplacesIt() {
        shield.status(failure -> Integer.parseInt("never"))
                .contentType(failure -> "never".substring(9))
                .body(failure -> "never".substring(9))
                .rescue(
                        Error.class,
                        (failure, reply) ->
                                reply.status(400).contentType("text/csv").body("own"));
        rescue(new Error());
        assertThat(List.of(sent.status(), sent.contentType(), sent.body())).containsExactly(400, "text/csv", "own");
    }

    @Test
    void withoutCatchAllAnUnmatchedFailureIsPassedOn() {
        shield.catchAll(false).rescue(IOException.class);
        Decision outcome = rescue(new Gone());
        assertThat(outcome.ending()).isEqualTo(Outcome.Ending.PASSED_ON);
        assertThat(outcome.status()).isEqualTo(410);
        assertThat(sent).isNull();
    }

    @Test
    void eachReplyMayPassEvenOnTheCatchAll() {
        shield.eachReply(pass("each"));
        assertThat(rescue(new Error()).ending()).isEqualTo(Outcome.Ending.PASSED_ON);
    }

    @Test
    void aRuleOnACauseGoesBeforeABroadRule() {
        shield.rescue(Exception.class, pass("broad"))
                .rescueCause(RuntimeException.class, pass("nearer broad"))
                .rescueCause(EOFException.class, pass("cause"));
        rescue(new IllegalStateException(new EOFException()));
        assertThat(events).containsExactly("cause", "nearer broad", "broad", "translate");
    }

    @Test
    void noSendErrorIsOfferedToHandlers() {
        shield.useExceptionHandlers(true);
        assertThat(rescue(sendError(404, null)).status()).isEqualTo(404);
        assertThat(events).containsExactly("translate");
    }

    @Test
    void catchSentErrorsKeepsOnlyTheCatchAllOffASendError() {
        shield.catchSentErrors(false).rescueStatus(405, note("rule"));
        assertThat(rescue(sendError(404, null)).ending()).isEqualTo(Outcome.Ending.PASSED_ON);
        assertThat(rescue(new Gone()).ending()).isEqualTo(Outcome.Ending.RESCUED);
        assertThat(rescue(sendError(405, null)).ending()).isEqualTo(Outcome.Ending.RESCUED);
        assertThat(sent.header("allow")).isEqualTo("GET");
        assertThat(sent.failure().message()).isEqualTo("sent");
        assertThat(sent.detail()).isNull();
    }

    @Test
    void aRuleSeesTheExceptionBehindASendErrorUnlessSomeoneChoseAnotherStatus() {
        shield.rescue(Gone.class, 400);
        assertThat(rescue(sendError(410, new Gone())).status()).isEqualTo(400);
        assertThat(sent.header("Allow")).isEqualTo("GET");
        assertThat(rescue(sendError(409, new Gone())).status()).isEqualTo(409);
    }

    @ParameterizedTest
    @CsvSource({"63, 503", "64, 500", "640, 500", "10000, 500"})
    void causesAreSearched64Deep(int depth, int status) {
        Throwable thrown = new EOFException();
        for (int i = 0; i < depth; i++) {
            thrown = new IllegalStateException("link", thrown);
        }
        shield.rescueCause(
                EOFException.class,
                (failure, reply) ->
                        reply.status(503).detail(failure.exception().getClass().getName()));
        assertThat(rescue(thrown).status()).isEqualTo(status);
        assertThat(sent.detail()).isEqualTo(status == 503 ? "java.io.EOFException" : null);
        assertThat(Causes.hasUnsafeCauseChain(thrown)).isEqualTo(depth > 512);
    }

    @Test
    void aCycleIsFollowedOnce() {
        Exception first = new CompletionException("first", null) {
            @Override
            public synchronized Throwable getCause() {
                return new IllegalStateException(this);
            }
        };
        assertThat(rescue(first).caught().chain()).hasSizeLessThan(4);
        assertThat(Causes.hasUnsafeCauseChain(first)).isTrue();
    }

    static Stream<Arguments> declarations() {
        return Stream.of(
                arguments(new IllegalStateException(new Gone()), 410),
                arguments(new IllegalStateException(new ResponseStatusException(HttpStatus.CONFLICT)), 409),
                arguments(new IllegalStateException(new ErrorResponseException(HttpStatus.CONFLICT)), null),
                arguments(new org.springframework.security.authentication.BadCredentialsException("x"), 401),
                arguments(
                        new org.springframework.security.authentication.InternalAuthenticationServiceException("x"),
                        null),
                arguments(new TypeMismatchException("x", int.class), 400),
                arguments(new ConversionNotSupportedException("x", int.class, null), 500),
                arguments(new HttpMessageNotWritableException("x"), 500),
                arguments(new HttpMessageNotReadableException("x", new MockHttpInputMessage(new byte[0])), 400),
                arguments(new org.apache.tomcat.util.http.InvalidParameterException("x", 413), 413),
                arguments(
                        new IllegalStateException(new org.apache.tomcat.util.http.InvalidParameterException("x", 413)),
                        null),
                arguments(
                        new MultipartException(
                                "x", new org.apache.tomcat.util.http.InvalidParameterException("x", 413)),
                        413),
                arguments(new MultipartException("not a multipart request"), 400),
                arguments(new MultipartException("x", new IOException("No space left on device")), null),
                arguments(new ErrorResponseException(HttpStatusCode.valueOf(199)), null),
                arguments(new ErrorResponseException(HttpStatusCode.valueOf(200)), 200),
                arguments(new ErrorResponseException(HttpStatusCode.valueOf(599)), 599),
                arguments(new ErrorResponseException(HttpStatusCode.valueOf(600)), null));
    }

    @ParameterizedTest
    @MethodSource("declarations")
    void aBroadRuleTakesOnlyWhatDeclaresNoStatus(Throwable thrown, Integer declared) {
        shield.rescue(Throwable.class, 502).rescue(Exception.class, 502).rescue(RuntimeException.class, 502);
        assertThat(rescue(thrown).status()).isEqualTo(declared == null ? 502 : declared);
    }

    @Test
    void insideSecurityOnlyARuleThatNamesItsExceptionTakesIt() {
        Exception denied =
                new IllegalStateException(new org.springframework.security.access.AccessDeniedException("no"));
        shield.rescue(IllegalStateException.class, 502);
        assertThat(rescue(denied).status()).isEqualTo(502);
        request.setAttribute("org.springframework.security.web.FilterChainProxy.APPLIED", true);
        assertThat(rescue(new IllegalStateException()).status()).isEqualTo(502);
        assertThat(rescue(denied).ending()).isEqualTo(Outcome.Ending.PASSED_ON);
        shield.rescueCause(
                org.springframework.security.access.AccessDeniedException.class, (failure, reply) -> reply.status(404));
        assertThat(rescue(denied).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({"63, true", "64, false"})
    void wrappersArePeeled64Deep(int wrappers, boolean reached) {
        Throwable thrown = new Error();
        for (int i = 0; i < wrappers; i++) {
            thrown = new CompletionException("wrapper", thrown);
        }
        assertThat(rescue(thrown).caught().exception() instanceof Error).isEqualTo(reached);
    }

    @Test
    void computedDefaultsSeeTheFailure() {
        shield.defaults((failure, reply) -> reply.view("replaced"))
                .status(failure -> 400 + failure.message().length())
                .headers(failure -> Map.of("X-Why", failure.message()))
                .body(Failure::message);
        rescue(new Error("text/csv"));
        assertThat(Arrays.asList(sent.status(), sent.header("X-Why"), sent.body(), sent.view()))
                .containsExactly(408, "text/csv", "text/csv", null);
    }

    @Test
    void thePathIsThatOfTheFirstDispatch() {
        FailedRequest.rememberUri(request);
        request.setRequestURI("/elsewhere");
        request.setDispatcherType(DispatcherType.ASYNC);
        assertThat(rescue(new Error()).caught().path()).isEqualTo("/orders/7");
        request.setDispatcherType(DispatcherType.FORWARD);
        request.setAttribute(RequestDispatcher.FORWARD_REQUEST_URI, "/first");
        assertThat(rescue(new Error()).caught().path()).isEqualTo("/first");
    }

    @Test
    void anUndecodablePathMakesAnIllegalArgumentA400() {
        assertThat(rescue(new IllegalArgumentException()).status()).isEqualTo(500);
        request.setRequestURI("/a%zz");
        assertThat(rescue(new IllegalArgumentException()).status()).isEqualTo(400);
        assertThat(rescue(new IllegalStateException()).status()).isEqualTo(500);
        request.setRequestURI("/a%20");
        assertThat(rescue(new IllegalArgumentException()).status()).isEqualTo(500);
    }

    @Test
    void aFailureDescribesItself() {
        Failure<?> failure = rescue(new Error()).caught();
        assertThat(failure.message()).isEmpty();
        assertThat(failure.path()).isEqualTo("/orders/7");
        assertThat(failure.id()).matches("[0-9a-f]{16}");
        assertThat(failure.traceId()).isEqualTo("trace");
        assertThat(failure.request()).isSameAs(request);
        assertThat(failure.timestamp()).isBetween(Instant.now().minusSeconds(600), Instant.now());
        assertThat(rescue(new Gone()).caught().message()).isEqualTo("Withdrawn");
        assertThat(rescue(new ResponseStatusException(HttpStatus.CONFLICT, "Sold"))
                        .caught()
                        .message())
                .isEqualTo("Sold");
    }

    @Test
    void hitsAreCountedForTheRuleThatAnswered() {
        BuiltShield built = BuiltShield.of(
                shield.rescue(Gone.class, pass("gone")).rescue(Error.class).build());
        for (Throwable thrown : List.of(new Gone(), new Error(), new Error())) {
            Trial.fail(List.of(new ShieldFilter(built)), request, thrown);
        }
        assertThat(built.rules().values()).extracting(rule -> rule.hits().sum()).containsExactly(0L, 2L);
        assertThat(built.catchAllRule().hits().sum()).isEqualTo(1);
    }

    @ResponseStatus(code = HttpStatus.GONE, reason = "Withdrawn")
    static class Gone extends RuntimeException {}
}
