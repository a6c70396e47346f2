package io.github.robustness.internal.feature.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.Format;
import io.github.robustness.Shield;
import io.github.robustness.Trial;
import io.github.robustness.internal.feature.input.message.MessageCode;
import io.github.robustness.servlet.ShieldFilter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.web.context.support.StaticWebApplicationContext;

/** A failure's validation errors. */
class InputErrorFinderTest {

    private final StaticWebApplicationContext context = new StaticWebApplicationContext();
    private final MockHttpServletRequest request = Trial.get("/orders");
    private final Shield.Builder shield = Shield.builder("a").status(400).format(Format.PROBLEM);

    private MockHttpServletResponse fail(Throwable thrown) {
        context.refresh();
        request.addPreferredLocale(Locale.FRENCH);
        ShieldFilter filter = new ShieldFilter(shield.build());
        filter.setApplicationContext(context);
        return Trial.fail(List.of(filter), request, thrown);
    }

    private void translate(String code, String text) {
        context.addMessage(code, Locale.FRENCH, text);
    }

    private static BindException invalid(int more) {
        BindException invalid = new BindException(new Object(), "order");
        invalid.addError(new FieldError(
                "order", "b", "s3cret", true, new String[] {"typeMismatch"}, null, "Cannot convert s3cret"));
        invalid.addError(
                new FieldError("order", "a", "s3cret", false, new String[] {"Size.a", "Size"}, null, "too long"));
        invalid.reject("Closed", "closed");
        IntStream.range(0, more).forEach(i -> invalid.addError(new FieldError("order", "c", "more")));
        return invalid;
    }

    @Test
    void validationErrorsAreSortedTranslatedAndHoldNoValue() {
        translate("Size", "trop long");
        assertThat(Trial.json(fail(invalid(0))))
                .doesNotContainKey("errorsOmitted")
                .containsEntry(
                        "errors",
                        List.of(
                                Map.of("field", "", "code", "Closed", "message", "closed"),
                                Map.of("field", "a", "code", "Size", "message", "trop long"),
                                Map.of("field", "b", "code", "typeMismatch", "message", "is not a valid value")));
    }

    @Test
    void theTextFormatHasALineForEachAndCountsTheRest() {
        shield.format(Format.TEXT);
        assertThat(Trial.body(fail(invalid(99))))
                .startsWith("Bad Request\nclosed\na: too long\nb: is not a valid value\n")
                .endsWith("\nand 2 more");
    }

    @Test
    void aRequestIsAnsweredThoughItsErrorsCannotBeListed() {
        BindException broken = new BindException(new Object(), "order") {
            @Override
            public List<ObjectError> getAllErrors() {
                throw new NoClassDefFoundError();
            }
        };
        assertThat(Trial.json(fail(broken))).containsEntry("status", 400).doesNotContainKey("errors");
    }

    @Test
    void theManualListsEachMessageCodeWithItsText() throws IOException {
        String manual = Files.readString(Path.of("../docs/input-errors.md"));
        for (MessageCode phrase : MessageCode.values()) {
            String code = phrase.code().substring("robustness.input.".length());
            assertThat(manual).contains("| `" + code + "` | " + phrase.english() + " |");
        }
    }

    @Test
    void a5xxListsNoValidationErrors() {
        shield.status(500);
        assertThat(Trial.json(fail(invalid(0)))).doesNotContainKey("errors");
    }

    @Test
    void theBuiltInPageCountsTheErrorsThatItLeavesOut() {
        shield.format(Format.HTML);
        assertThat(Trial.body(fail(invalid(99)))).contains("<li>and 2 more</li>");
    }
}
