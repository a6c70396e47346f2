package io.github.robustness.internal.context;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.Shield;
import io.github.robustness.Trial;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.mock.web.MockHttpServletRequest;

class LocalesTest {
    @Test
    void clientsCannotMakeUpLocalesWithoutBound() {
        Set<Locale> asked = new HashSet<>();
        Shield.Builder shield =
                Shield.builder("a").eachReply((failure, reply) -> asked.add(LocaleContextHolder.getLocale()));
        for (int i = 0; i < 5_000; i++) {
            MockHttpServletRequest request = Trial.get("/");
            request.addPreferredLocale(Locale.forLanguageTag("pt-BR-x-" + i));
            Trial.fail(shield, request, new Error());
        }
        assertThat(asked).hasSizeBetween(2, 257).contains(Locale.forLanguageTag("pt-BR"));
    }
}
