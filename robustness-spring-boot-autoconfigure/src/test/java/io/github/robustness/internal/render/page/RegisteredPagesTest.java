package io.github.robustness.internal.render.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.web.error.ErrorPageRegistrar;
import org.springframework.boot.web.error.ErrorPageRegistry;
import org.springframework.context.support.GenericApplicationContext;

class RegisteredPagesTest {

    @Test
    void inAWarARegistrarCanPrintAndCompareItsRegistry() {
        List<ErrorPageRegistry> given = new ArrayList<>();
        try (GenericApplicationContext context = new GenericApplicationContext()) {
            context.registerBean(ErrorPageRegistrar.class, () -> given::add);
            context.refresh();
            new RegisteredPages(context);
        }
        ErrorPageRegistry registry = given.get(0);
        assertThat(registry.toString()).contains("error pages");
        assertThat(registry.hashCode()).isEqualTo(System.identityHashCode(registry));
        assertThat(registry.equals(given.get(0))).isTrue();
        assertThat(registry.equals(new Object())).isFalse();
    }
}
