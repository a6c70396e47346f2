package input;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.Valid;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Size;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import support.Answer;

/** A validation error that a rule shows has the same members as it has in {@code errors}. */
class ShownErrorsTest {

    private static final String BAD_ORDER = "{\"line_items\": [{\"unit_price\": 0}]}";

    /** An exception of the application's own, which holds Spring's errors or Bean Validation's violations. */
    public static class Invalid extends RuntimeException {
        private final transient Collection<?> problems;

        Invalid(Collection<?> problems) {
            this.problems = problems;
        }

        public Collection<?> getProblems() {
            return problems;
        }
    }

    @RestController
    @RequestMapping("/shown")
    static class Handlers {
        private final Validator validator;

        Handlers(Validator validator) {
            this.validator = validator;
        }

        @PostMapping("/spring")
        void spring(@Valid @RequestBody Model.Order order) {}

        @PostMapping("/list")
        void list(@RequestBody @Size(min = 1) List<Model.@Valid Item> items) {}

        @PostMapping("/binding-result")
        void bindingResult(@Valid @RequestBody Model.Order order, BindingResult result) {
            throw new Invalid(result.getFieldErrors());
        }

        @PostMapping("/violations")
        void violations(@RequestBody Model.Order order) {
            throw new Invalid(validator.validate(order));
        }

        @GetMapping("/form")
        void form(Values.Filter filter, BindingResult result) {
            throw new Invalid(result.getFieldErrors());
        }
    }

    private static Object shown(Answer answer) {
        return answer.problem(400).get("shown");
    }

    @ParameterizedTest
    @ValueSource(strings = {"spring", "binding-result", "violations"})
    void anErrorInABody(String path) {
        assertThat(shown(App.SERVER.post("/shown/" + path, BAD_ORDER)))
                .isEqualTo(Listed.of(App.SERVER.post("/order", BAD_ORDER), 400));
    }

    @Test
    void anErrorInAnElementOfTheArgument() {
        Answer answer = App.SERVER.post("/shown/list", "[{}, {\"unit_price\": 0}]");
        assertThat(Listed.only(answer)).containsEntry("pointer", "#/1/unit_price");
        assertThat(shown(answer)).isEqualTo(Listed.of(answer, 400));
    }

    @Test
    void aFailedConversionInAForm() {
        assertThat(shown(App.SERVER.json("/shown/form?page=s3cret", "Accept-Language", "en")))
                .isEqualTo(List.of(Map.of(
                        "field", "page", "in", "query", "code", "typeMismatch", "message", "must be an integer")));
    }
}
