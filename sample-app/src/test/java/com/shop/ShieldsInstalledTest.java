package com.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.servlet.ShieldFilter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.ActiveProfiles;

/** How an application tests which shields it has. */
@SpringBootTest
@ActiveProfiles("modern")
class ShieldsInstalledTest {

    @Test
    void theModernProfileHasEveryShieldButLegacy(@Autowired List<ShieldFilter> filters) {
        assertThat(filters)
                .extracting(filter -> filter.shield().name())
                .containsExactly("default", "api", "mobile", "pages");
    }
}
