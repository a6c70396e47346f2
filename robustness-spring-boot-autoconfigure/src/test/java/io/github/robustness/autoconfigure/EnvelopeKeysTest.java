package io.github.robustness.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.robustness.Format;
import io.github.robustness.Shield;
import io.github.robustness.Template;
import io.github.robustness.Trial;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.javapoet.ClassName;
import org.springframework.mock.web.MockHttpServletResponse;

/** Covers how the keys around {@code envelope} are read. Their mistakes are in {@link MistakesTest}. */
class EnvelopeKeysTest {

    @Test
    void environmentVariablesSetThem() {
        String shield = "ROBUSTNESS_SHIELDS_DEFAULT_";
        Map<String, Object> variables = Map.of(
                shield + "ENVELOPE", "{\"code\":{code},\"status\":{status},\"msg\":\"{detail}\"}",
                shield + "SEND_STATUS", "200",
                shield + "RESCUE_0_EXCEPTION", Refused.class.getName(),
                shield + "RESCUE_0_STATUS", "{exception.error.status}",
                shield + "RESCUE_0_CODE", "{exception.error.number}",
                shield + "RESCUE_0_DETAIL", "no such message",
                shield + "RESCUE_0_DETAIL_CODE", "error.{code}",
                shield + "RESCUE_0_DETAIL_ARGUMENTS", "{exception.seats}");

        try (Configured app = new Configured("application.yml", "", variables)) {
            MockHttpServletResponse response = app.fail("/", new Refused());

            assertThat(response.getStatus()).isEqualTo(200);
            assertThat(Trial.body(response)).isEqualTo("{\"code\":40901,\"status\":409,\"msg\":\"no such message\"}");
        }
    }

    @Test
    void aBodyMayShowTheDetailAndTheTitle() {
        try (Configured app = Configured.api("""
                body: "{title}: {errors.first|detail}"
                rescue: [ { exception: Error, title: Oops, detail: It broke. } ]
                """)) {
            assertThat(Trial.body(app.fail("/", new Error()))).isEqualTo("Oops: It broke.");
        }
    }

    @Test
    void propertiesThatAreNamedLikeNewerPlaceholdersStillWork() {
        try (Configured app = Configured.yaml("""
                title: Shop
                robustness.shields.default:
                  format: problem
                  title: ${title}
                  properties: { data: { errors: [] } }
                """)) {
            assertThat(Trial.json(app.fail("/", new Error())))
                    .containsEntry("title", "Shop")
                    .containsEntry("data", Map.of("errors", List.of()));
        }
    }

    @Test
    void inJavaAnEnvelopeBesideADefaultBodyOrBootsFormatIsRefused() {
        Template envelope = Template.of("{}");

        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Shield.builder("a").envelope(envelope).body("x").build());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Shield.builder("a")
                        .body(failure -> "x")
                        .envelope(envelope)
                        .build());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Shield.builder("a")
                        .format(Format.BOOT)
                        .envelope(envelope)
                        .build());
        assertThat(Trial.body(Trial.fail(
                        Shield.builder("a").body("x").format(Format.AUTO).envelope(envelope), new Error())))
                .isEqualTo("{}");
    }

    @Test
    void anInvisibleCharacterInAnEnvelopeIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Shield.builder("a").envelope(Template.of("{\"a\":\u00a01}")))
                .withMessageContaining("U+00A0 (NO-BREAK SPACE)");
    }

    @Test
    void getterChainsHaveAotHints() {
        DefaultGenerationContext generation = new DefaultGenerationContext(
                new NameGenerator(ClassName.get("app", "App")), new InMemoryGeneratedFiles());
        try (Configured app = Configured.api("""
                rescue:
                  - exception: %s
                    code: "{exception.error.number|status}"
                    properties: { data: { seats: "{exception.seats}" } }
                """.formatted(Refused.class.getName()))) {
            new ShieldHints().processAheadOfTime(app.context.getBeanFactory()).applyTo(generation, null);
        }

        assertThat(generation.getRuntimeHints())
                .matches(RuntimeHintsPredicates.reflection().onMethodInvocation(Refused.class, "getError"))
                .matches(RuntimeHintsPredicates.reflection().onMethodInvocation(ErrorCode.class, "number"))
                .matches(RuntimeHintsPredicates.reflection().onMethodInvocation(Seat.class, "name"));
    }

    public record ErrorCode(int number, int status) {}

    public record Seat(String name) {}

    public static final class Refused extends RuntimeException {
        public ErrorCode getError() {
            return new ErrorCode(40901, 409);
        }

        public List<Seat> getSeats() {
            return List.of(new Seat("1A"));
        }
    }
}
