package io.github.robustness.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.Format;
import io.github.robustness.ReplyCallback;
import io.github.robustness.Shield;
import io.github.robustness.Template;
import io.github.robustness.Trial;
import io.github.robustness.servlet.ShieldFilter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.context.support.StaticWebApplicationContext;

/** Covers {@code detail-code}, {@code detail-arguments}, and placeholders in translations. */
class MessagesByCodeTest {

    private static final String BY_CLASS = "problemDetail." + SoldOut.class.getName();
    private static final ReplyCallback<SoldOut> BY_CODE = (failure, reply) -> reply.detail("fallback")
            .detailCode(Template.of("error.{exception.free}", SoldOut.class))
            .detailArguments(Template.of("{exception.arguments}", SoldOut.class));

    private final Shield.Builder shield = Shield.builder("a").status(409).format(Format.PROBLEM);

    private Map<String, Object> answer(Map<String, String> messages, Object arguments, ReplyCallback<SoldOut> rule) {
        StaticWebApplicationContext context = new StaticWebApplicationContext();
        messages.forEach((code, text) -> context.addMessage(code, Locale.FRENCH, text));
        context.refresh();
        MockHttpServletRequest request = Trial.get("/seats");
        request.addPreferredLocale(Locale.FRENCH);
        ShieldFilter filter =
                new ShieldFilter(shield.rescue(SoldOut.class, rule).build());
        filter.setApplicationContext(context);
        return Trial.json(Trial.fail(List.of(filter), request, new SoldOut(arguments)));
    }

    private Object detail(String message, Object arguments) {
        return answer(Map.of("error.3", message), arguments, BY_CODE).get("detail");
    }

    @Test
    void theArgumentsAreAnArrayACollectionOrOneValue() {
        assertThat(detail("{1} pour {0}", new Object[] {"Ada", 2})).isEqualTo("2 pour Ada");
        assertThat(detail("{1} pour {0}", new int[] {1, 2})).isEqualTo("2 pour 1");
        assertThat(detail("{1} pour {0}", List.of("Ada", 2.5))).isEqualTo("2,5 pour Ada");
        assertThat(detail("pour {0}", "Ada")).isEqualTo("pour Ada");
        assertThat(detail("l'avion est plein", null)).isEqualTo("l'avion est plein");
    }

    @Test
    void withoutSuchAMessageTheDetailIsUsed() {
        assertThat(answer(Map.of("error.4", "autre"), null, BY_CODE)).containsEntry("detail", "fallback");
    }

    @Test
    void theCodeBeatsAMessageUnderTheExceptionsClass() {
        assertThat(answer(Map.of("error.3", "précis", BY_CLASS, "général"), null, BY_CODE))
                .containsEntry("detail", "précis");
    }

    @Test
    void aTranslationMayUsePlaceholdersAndOtherBracesStay() {
        Map<String, String> messages = Map.of(
                BY_CLASS,
                "{exception.free} places {libres}",
                "problemDetail.title." + SoldOut.class.getName(),
                "Erreur {status}");

        assertThat(answer(messages, null, (failure, reply) -> reply.detail("seats are free")))
                .containsEntry("detail", "3 places {libres}")
                .containsEntry("title", "Erreur 409");
    }

    @Test
    void doubleBracesEscapeOnlyAPlaceholdersName() {
        assertThat(detail("{{status}} {{forTheClient}}", null)).isEqualTo("{status} {{forTheClient}}");
    }

    @Test
    void noValueIsReadAsAPlaceholderOrAnArgument() {
        assertThat(detail("{0}", "{exception.free}")).isEqualTo("{exception.free}");
        assertThat(detail("l''un {0}, {message}, {exception.free}", "{path}")).isEqualTo("l'un {path}, it's {0}, 3");
    }

    @Test
    void aRulesDetailBeatsTheShieldsCode() {
        shield.defaults((failure, reply) -> reply.detailCode("any").detail("fallback"));

        assertThat(answer(Map.of("any", "général"), null, (failure, reply) -> {}))
                .containsEntry("detail", "général");
        assertThat(answer(Map.of("any", "général"), null, (failure, reply) -> reply.detail("own")))
                .containsEntry("detail", "own");
    }

    @Test
    void eachReplyCanChooseTheCodeToo() {
        shield.eachReply((failure, reply) -> reply.detailCode("late").detailArguments("Ada"));

        assertThat(answer(Map.of("late", "tard pour {0}"), null, BY_CODE)).containsEntry("detail", "tard pour Ada");
    }

    public static final class SoldOut extends RuntimeException {
        private final transient Object arguments;

        SoldOut(Object arguments) {
            super("it's {0}");
            this.arguments = arguments;
        }

        public int getFree() {
            return 3;
        }

        public Object getArguments() {
            return arguments;
        }
    }
}
