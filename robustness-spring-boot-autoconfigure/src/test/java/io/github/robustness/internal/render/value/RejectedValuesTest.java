package io.github.robustness.internal.render.value;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.robustness.Format;
import io.github.robustness.ReplyCallback;
import io.github.robustness.Shield;
import io.github.robustness.Template;
import io.github.robustness.Trial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.web.ErrorResponseException;

/** Wherever a validation error lands in a reply, its rejected value stays behind. */
class RejectedValuesTest {

    private static final String SECRET = "hunter2";
    private static final FieldError TOO_SHORT =
            new FieldError("signUp", "password", SECRET, false, new String[] {"Size"}, null, "is too short");
    private static final Map<String, String> AS_INPUT_ERROR =
            Map.of("field", "password", "code", "Size", "message", "is too short");
    private static final Template VALUE = Template.of("{exception.value}", Carrier.class);

    static Stream<Named<Object>> holders() {
        BindingResult result = new BeanPropertyBindingResult(new SignUp(SECRET), "signUp");
        result.addError(TOO_SHORT);
        return Stream.of(
                Named.of("the error itself", TOO_SHORT),
                Named.of("a list", List.of(TOO_SHORT)),
                Named.of("a set", Set.of(TOO_SHORT)),
                Named.of("an array", new ObjectError[] {TOO_SHORT}),
                Named.of("a map of lists", Map.of("errors", List.of(List.of(TOO_SHORT)))),
                Named.of("a map's key", Map.of(TOO_SHORT, 1)),
                Named.of("an Optional", List.of(Optional.of(TOO_SHORT))),
                Named.of("a BindingResult", result),
                Named.of("a record", new Result(400, List.of(TOO_SHORT))),
                Named.of("a bean in a list", List.of(new Bean(List.of(TOO_SHORT)))));
    }

    private static MockHttpServletResponse answer(Object value, ReplyCallback<Carrier> rule) {
        return Trial.fail(
                Shield.builder("a").status(400).format(Format.PROBLEM).rescue(Carrier.class, rule), new Carrier(value));
    }

    @ParameterizedTest
    @MethodSource("holders")
    void theMessageIsShownAndTheValueIsNot(Object value) {
        List<ReplyCallback<Carrier>> places = List.of(
                (failure, reply) -> reply.property("shown", VALUE),
                (failure, reply) -> reply.property("shown", value),
                (failure, reply) -> reply.body(value),
                (failure, reply) -> reply.body(VALUE),
                (failure, reply) -> reply.contentType("application/json").body(VALUE),
                (failure, reply) -> reply.contentType("text/html").body(VALUE),
                (failure, reply) -> reply.detail(VALUE),
                (failure, reply) -> reply.header("X-Shown", VALUE),
                (failure, reply) -> reply.format(Format.BOOT).property("shown", value));

        assertThat(places).allSatisfy(place -> {
            MockHttpServletResponse response = answer(value, place);
            assertThat(response.getStatus()).isEqualTo(400);
            assertThat(Trial.body(response) + response.getHeader("X-Shown"))
                    .contains("is too short")
                    .doesNotContain(SECRET);
        });
    }

    @Test
    void aFieldErrorIsWrittenAsAnInputError() {
        assertThat(Trial.json(answer(List.of(TOO_SHORT), (failure, reply) -> reply.property("errors", VALUE))))
                .containsEntry("errors", List.of(AS_INPUT_ERROR));
    }

    @Test
    void aStreamIsFilteredAndReadOnlyOnce() {
        assertThat(Trial.json(answer(
                        Stream.of(TOO_SHORT),
                        (failure, reply) ->
                                reply.property("fromGetter", VALUE).property("fromCallback", Stream.of(TOO_SHORT)))))
                .containsEntry("fromGetter", List.of(AS_INPUT_ERROR))
                .containsEntry("fromCallback", List.of(AS_INPUT_ERROR));
    }

    @Test
    void aRecordKeepsItsJsonNamesAndTheOriginalIsNotChanged() {
        Result result = new Result(400, new ArrayList<>(List.of(TOO_SHORT)));

        assertThat(Trial.json(answer(result, (failure, reply) -> reply.body(result))))
                .isEqualTo(Map.of("result_code", 400, "errors", List.of(AS_INPUT_ERROR)));
        assertThat(result.errors()).containsExactly(TOO_SHORT);
    }

    @Test
    void aBindingFailuresMessageQuotesTheValueAndIsReplaced() {
        FieldError error = new FieldError(
                "signUp", "pin", SECRET, true, new String[] {"typeMismatch"}, null, "Cannot convert " + SECRET);

        assertThat(Trial.body(answer(error, (failure, reply) -> reply.body(VALUE))))
                .isEqualTo("pin: is not a valid value");
    }

    @Test
    void thePropertiesOfTheExceptionsOwnProblemAreFilteredToo() {
        ProblemDetail problem = ProblemDetail.forStatus(400);
        problem.setProperty("errors", List.of(TOO_SHORT));

        assertThat(Trial.json(Trial.fail(
                        Shield.builder("a").format(Format.PROBLEM),
                        new ErrorResponseException(HttpStatus.BAD_REQUEST, problem, null))))
                .containsEntry("errors", List.of(AS_INPUT_ERROR));
    }

    @Test
    void aFloodOfErrorsIsCutAndNoneOfThemGetsThrough() {
        List<FieldError> flood = Collections.nCopies(300_000, TOO_SHORT);

        assertThat(Trial.json(answer(flood, (failure, reply) -> reply.body(Map.of("errors", flood)))))
                .containsEntry("errors", Collections.nCopies(100, AS_INPUT_ERROR));
    }

    @Test
    void aBeanThatShowsOnlyTheMessagesIsLeftAlone() {
        assertThat(Trial.json(answer("", (failure, reply) -> reply.body(new OnlyMessages(List.of(TOO_SHORT))))))
                .isEqualTo(Map.of("messages", List.of("is too short")));
    }

    @Test
    void aLargeBodyWithoutErrorsIsSentWhole() {
        List<Integer> numbers = Collections.nCopies(150_000, 1);

        assertThat(Trial.json(answer("", (failure, reply) -> reply.body(Map.of("numbers", numbers)))))
                .containsEntry("numbers", numbers);
    }

    public record SignUp(String password) {}

    public record Result(@JsonProperty("result_code") int code, List<FieldError> errors) {}

    public static final class Bean {
        private final List<FieldError> errors;

        Bean(List<FieldError> errors) {
            this.errors = errors;
        }

        public List<FieldError> getErrors() {
            return errors;
        }

        @Override
        public String toString() {
            return "Bean" + errors;
        }
    }

    public static final class OnlyMessages {
        private final List<FieldError> errors;

        OnlyMessages(List<FieldError> errors) {
            this.errors = errors;
        }

        public List<String> getMessages() {
            return errors.stream().map(FieldError::getDefaultMessage).toList();
        }
    }

    public static final class Carrier extends RuntimeException {
        private final transient Object value;

        Carrier(Object value) {
            this.value = value;
        }

        public Object getValue() {
            return value;
        }
    }
}
