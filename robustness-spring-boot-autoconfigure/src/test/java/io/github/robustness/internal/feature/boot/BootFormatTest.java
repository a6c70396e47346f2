package io.github.robustness.internal.feature.boot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.Format;
import io.github.robustness.Shield;
import io.github.robustness.Trial;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletResponse;

class BootFormatTest {

    @Test
    void bootsFormatNeedsNoErrorAttributes() {
        MockHttpServletResponse response =
                Trial.fail(Shield.builder("a").status(400).format(Format.BOOT), new Error("why"));
        assertThat(response.getContentType()).isEqualTo("application/json");
        assertThat(Trial.json(response))
                .containsOnlyKeys("timestamp", "status", "error", "path")
                .containsEntry("error", "Bad Request");
    }
}
