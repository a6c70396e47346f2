package io.github.robustness.internal.render.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.github.robustness.Format;
import io.github.robustness.InputError;
import io.github.robustness.ReplyCallback;
import io.github.robustness.Shield;
import io.github.robustness.Template;
import io.github.robustness.Trial;
import io.github.robustness.servlet.ShieldFilter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.MDC;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.server.ResponseStatusException;

/** Covers the placeholders for a reply's own members, getter chains, alternatives, and values that are not text. */
class PlaceholdersTest {

    private static Template template(String text) {
        return Template.of(text, Business.class);
    }

    private static MockHttpServletResponse answer(Object value, ReplyCallback<Business> rule) {
        MockHttpServletRequest request = Trial.get("/orders");
        request.addHeader("X-Request-Id", "r\"1");
        return Trial.fail(Shield.builder("a").status(409).rescue(Business.class, rule), request, new Business(value));
    }

    private static String json(String text, Object value) {
        return Trial.body(answer(
                value, (failure, reply) -> reply.contentType("application/json").body(template(text))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '^', quoteCharacter = '`', textBlock = """
            {exception.error.number}                        ^ 40401
            {exception.error.name}                          ^ "NO_SEAT"
            {exception.error.status.value}                  ^ 404
            {exception.box.content.number}                  ^ 40401
            {exception.missing.number}                      ^ null
            {header.x-request-id}                           ^ "r\\"1"
            {header.Idempotency-Key}                        ^ null
            {title}                                         ^ "Conflict"
            {detail}                                        ^ null
            [{errors},{errors.first},{errors.text}]         ^ [[],null,""]
            {errors.byField}                                ^ {}
            {code|status}                                   ^ 409
            {errors|errors.text|message|detail|title}       ^ "Conflict"
            {detail|errors}                                 ^ []
            "{yes|no} {{yes|no}} {{code|status}}"           ^ "{yes|no} {{yes|no}} {code|status}"
            """)
    void aPlaceholderGivesItsValue(String text, String expected) {
        assertThat(json(text, null)).isEqualTo(expected);
    }

    @Test
    void anEntryOfTheMdcIsRead() {
        MDC.put("tenant.id", "acme");
        try {
            assertThat(json("[{mdc.tenant.id},{mdc.other}]", null)).isEqualTo("[\"acme\",null]");
        } finally {
            MDC.remove("tenant.id");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{header.Authorization}",
                "{header.proxy-authorization}",
                "{header.Cookie}",
                "{header.X-Api-Key}",
                "{header.X-Auth-Token}",
                "{header.X-CSRF-TOKEN}",
                "{header.Ocp-Apim-Subscription-Key}",
                "{header.}",
                "{errors.last}",
                "{exception.error.nope}",
                "{exception.error.class}",
                "{exception.error.declaringClass.classLoader}",
                "{exception.error.hashCode}",
                "{exception.names.removeFirst}",
                "{exception.names.iterator}",
                "{exception.counter.andIncrement}",
                "{exception.error.}"
            })
    void credentialsAndAnythingButGettersAreRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> template(text)).withMessageContaining(text);
    }

    @Test
    void aMisspeltAlternativeIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> template("{detial|title}"))
                .withMessageContaining("{detial}");
    }

    @Test
    void inputErrorsHaveFourForms() {
        List<InputError> errors = List.of(
                InputError.of("name", "must not be blank"),
                InputError.of("age\n", "Min", "is too low"),
                InputError.of("name", "is taken"));
        Template body =
                template("{\"all\":{errors},\"first\":{errors.first},\"text\":{errors.text},\"by\":{errors.byField}}");

        assertThat(Trial.json(answer(
                        null,
                        (failure, reply) -> reply.errors(errors)
                                .contentType("application/json")
                                .body(body))))
                .containsEntry("first", "must not be blank")
                .containsEntry("text", "name: must not be blank; age\ufffd: is too low; name: is taken")
                .containsEntry(
                        "by", Map.of("name", List.of("must not be blank", "is taken"), "age\n", List.of("is too low")))
                .containsEntry(
                        "all",
                        List.of(
                                Map.of("field", "name", "code", "invalid", "message", "must not be blank"),
                                Map.of("field", "age\n", "code", "Min", "message", "is too low"),
                                Map.of("field", "name", "code", "invalid", "message", "is taken")));
    }

    @Test
    void aProblemListsAHundredOfTheApplicationsErrors() {
        Map<String, Object> problem = Trial.json(answer(
                null,
                (failure, reply) ->
                        reply.format(Format.PROBLEM).errors(Collections.nCopies(103, InputError.of("a", "b")))));

        assertThat((List<?>) problem.get("errors")).hasSize(100);
        assertThat(problem).containsEntry("errorsOmitted", 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '^', quoteCharacter = '`', textBlock = """
            40401                ^ 40401
            -1                   ^ -1
            0                    ^ 0
            007                  ^ "007"
            1.5                  ^ "1.5"
            E1                   ^ "E1"
            12345678901234567890 ^ "12345678901234567890"
            """)
    void outsideQuotesOnlyAPlainIntegerCodeIsANumber(String code, String expected) {
        assertThat(Trial.body(answer(
                        null,
                        (failure, reply) ->
                                reply.code(code).contentType("application/json").body(template("{code}")))))
                .isEqualTo(expected);
    }

    @Test
    void inAProblemACodeStaysAString() {
        assertThat(Trial.json(answer(
                        null,
                        (failure, reply) -> reply.format(Format.PROBLEM)
                                .code(template("{exception.error.number}"))
                                .property("copy", template("{code}")))))
                .containsEntry("code", "40401")
                .containsEntry("copy", "40401");
    }

    @Test
    void aTextThatNamesItselfReadsWhatTheFailureDeclares() {
        Shield.Builder shield = Shield.builder("a")
                .format(Format.PROBLEM)
                .defaults((failure, reply) -> reply.detail(Template.of("Sorry: {detail}"))
                        .title(Template.of("{title}!"))
                        .code(Template.of("{code|status}")));

        assertThat(Trial.json(Trial.fail(shield, new ResponseStatusException(HttpStatus.GONE, "sold"))))
                .containsEntry("detail", "Sorry: sold")
                .containsEntry("title", "Gone!")
                .containsEntry("code", "410");
    }

    static Stream<Arguments> statuses() {
        return Stream.of(
                Arguments.of(404, 404),
                Arguments.of(404L, 404),
                Arguments.of("404", 404),
                Arguments.of("not-found", 404),
                Arguments.of(HttpStatus.GONE, 410),
                Arguments.of(HttpStatusCode.valueOf(499), 499),
                Arguments.of(Reason.FORBIDDEN, 403),
                Arguments.of(null, 409),
                Arguments.of(40401, 409),
                Arguments.of(100, 409),
                Arguments.of(404.5, 409),
                Arguments.of((1L << 32) + 404, 409),
                Arguments.of("teapot", 409),
                Arguments.of(List.of(404), 409));
    }

    @ParameterizedTest
    @MethodSource("statuses")
    void aStatusComesFromATemplateOrStaysAsItWas(Object value, int expected) {
        assertThat(answer(value, (failure, reply) -> reply.status(template("{exception.value}")))
                        .getStatus())
                .isEqualTo(expected);
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aTemplateThatGivesNoStatusIsLoggedOnceAndWithoutItsText(CapturedOutput output) {
        List<ShieldFilter> filters = List.of(new ShieldFilter(Shield.builder("a")
                .status(409)
                .rescue(Business.class, (failure, reply) -> reply.status(template("{exception.value}")))
                .build()));

        Trial.fail(filters, Trial.get("/"), new Business("s3cret"));
        Trial.fail(filters, Trial.get("/"), new Business("s3cret"));

        assertThat(output.getAll())
                .containsOnlyOnce("The status '{exception.value}' in shield 'a'")
                .doesNotContain("s3cret");
    }

    @Test
    void outsideQuotesAContainerIsJsonAndInsideItIsText() {
        assertThat(json("{exception.value}", List.of("a", 1))).isEqualTo("[\"a\",1]");
        assertThat(json("{exception.value}", new int[] {1, 2})).isEqualTo("[1,2]");
        assertThat(json("{exception.value}", Map.of("a", List.of(true)))).isEqualTo("{\"a\":[true]}");
        assertThat(json("{exception.value}", new Seat("1A", "s3cret"))).isEqualTo("{\"name\":\"1A\"}");
        assertThat(json("\"{exception.value}\"", new String[] {"a", "\""})).isEqualTo("\"[a, \\\"]\"");
    }

    @Test
    void aValueThatHoldsItselfIsCut() {
        List<Object> list = new ArrayList<>(List.of("a"));
        list.add(Map.of("again", list));
        List<Object> inRecord = new ArrayList<>();
        Seat seat = new Seat(inRecord, null);
        inRecord.add(seat);

        assertThat(json("{exception.value}", list)).isEqualTo("[\"a\",{\"again\":\"…\"}]");
        assertThat(json("\"{exception.value}\"", list)).isEqualTo("\"[a, {again=…}]\"");
        assertThat(json("{exception.value}", seat)).isEqualTo("\"…\"");
    }

    @Test
    void anEndlessValueIsCutWhereverItLands() {
        List<Object> endless = Collections.nCopies(Integer.MAX_VALUE, Collections.nCopies(Integer.MAX_VALUE, 1));
        ReplyCallback<Business> asProperty =
                (failure, reply) -> reply.format(Format.PROBLEM).property("v", template("{exception.value}"));

        assertThat(json("{exception.value}", endless))
                .endsWith("1,\"…\"],\"…\"]")
                .hasSizeLessThan(65_536);
        assertThat(json("\"{exception.value}\"", endless)).hasSize(8192 + 2);
        assertThat(json("{exception.value}", List.of(new Bean(endless)))).isEqualTo("\"…\"");
        assertThat(Trial.body(answer(endless, asProperty))).endsWith("\"…\"]}").hasSizeLessThan(65_536);
        assertThat(Trial.json(answer(new Bean(endless), asProperty))).containsEntry("v", "…");
    }

    public record Seat(Object name, @JsonIgnore String holder) {}

    public static final class Bean {
        public final Object items;

        Bean(Object items) {
            this.items = items;
        }
    }

    enum Reason {
        FORBIDDEN
    }

    enum ErrorCode {
        NO_SEAT;

        public int number() {
            return 40401;
        }

        public HttpStatusCode getStatus() {
            return HttpStatus.NOT_FOUND;
        }
    }

    record Box<T>(T content) {}

    static final class Business extends RuntimeException {
        private final transient Object value;

        Business(Object value) {

            this.value = value;
        }

        public Object getValue() {
            return value;
        }

        public ErrorCode getError() {
            return ErrorCode.NO_SEAT;
        }

        public Box<ErrorCode> getBox() {
            return new Box<>(ErrorCode.NO_SEAT);
        }

        public ErrorCode getMissing() {
            return null;
        }

        public Deque<String> getNames() {
            return new ArrayDeque<>();
        }

        public AtomicInteger getCounter() {
            return new AtomicInteger();
        }
    }
}
