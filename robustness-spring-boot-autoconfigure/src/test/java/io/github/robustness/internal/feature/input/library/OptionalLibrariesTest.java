package io.github.robustness.internal.feature.input.library;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.ConstraintViolationException;
import org.junit.jupiter.api.Test;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.beans.factory.aot.AotServices;
import tools.jackson.databind.ObjectMapper;

class OptionalLibrariesTest {

    @Test
    void aNativeImageCanTellWhichLibrariesAreThere() {
        RuntimeHints hints = new RuntimeHints();
        AotServices.factories().load(RuntimeHintsRegistrar.class).stream()
                .filter(OptionalLibraries.Hints.class::isInstance)
                .forEach(registrar -> registrar.registerHints(hints, getClass().getClassLoader()));
        assertThat(hints)
                .matches(RuntimeHintsPredicates.reflection().onType(ObjectMapper.class))
                .matches(RuntimeHintsPredicates.reflection().onType(ConstraintViolationException.class));
    }
}
