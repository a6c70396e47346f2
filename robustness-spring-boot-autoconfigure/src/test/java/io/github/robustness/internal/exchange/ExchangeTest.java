package io.github.robustness.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.robustness.Outcome;
import io.github.robustness.Shield;
import io.github.robustness.Trial;
import io.github.robustness.servlet.ShieldFilter;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServlet;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletResponse;

class ExchangeTest {
    private static ShieldFilter filter(Shield.Builder shield) {
        return new ShieldFilter(shield.build());
    }

    @Test
    void adjacentShieldsShareOneWrapper() throws Exception {
        MockHttpServletResponse response = new MockHttpServletResponse();
        MockFilterChain chain = new MockFilterChain(
                new HttpServlet() {}, filter(Shield.builder("a")), filter(Shield.builder("b")), (in, out, rest) -> {
                    assertThat(((ServletResponseWrapper) out).getResponse()).isSameAs(response);
                    out.getWriter().print("reached");
                });
        chain.doFilter(Trial.get("/"), response);
        assertThat(Trial.body(response)).isEqualTo("reached");
    }

    @Test
    void aContainerThatCannotAbortGetsTheExceptionAndTheOutcomeSaysSo() {
        List<Outcome> outcomes = new ArrayList<>();
        Error bug = new Error();
        MockHttpServletResponse response = new MockHttpServletResponse();
        MockFilterChain chain = new MockFilterChain(
                new HttpServlet() {},
                filter(Shield.builder("a").ensure(outcomes::add)),
                filter(Shield.builder("b")),
                (in, out, rest) -> {
                    out.flushBuffer();
                    throw bug;
                });
        assertThatThrownBy(() -> chain.doFilter(Trial.get("/"), response)).isSameAs(bug);
        assertThat(outcomes)
                .singleElement()
                .extracting(Outcome::ending, Outcome::brokenOff)
                .containsExactly(Outcome.Ending.ABORTED, false);
    }
}
