package bench;

import io.github.robustness.Shield;
import io.github.robustness.internal.exchange.InnermostFilter;
import io.github.robustness.servlet.ShieldFilter;
import jakarta.servlet.FilterChain;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

/** What one shield adds to a request that succeeds. The figures include the mock request's attribute map. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(3)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class Success {

    private final MockHttpServletRequest request = new MockHttpServletRequest("GET", "/api/orders/7");
    private final MockHttpServletResponse response = new MockHttpServletResponse();
    private final ShieldFilter plain = new ShieldFilter(Shield.builder("a").build());
    private final ShieldFilter paths =
            new ShieldFilter(Shield.builder("a").paths("/api/**").build());
    private final ShieldFilter ensure =
            new ShieldFilter(Shield.builder("a").ensure(this::keep).build());
    private final ShieldFilter second = new ShieldFilter(Shield.builder("b").build());
    private final ShieldFilter third = new ShieldFilter(Shield.builder("c").build());
    private final InnermostFilter innermost = new InnermostFilter();
    private final FilterChain rest = (in, out) -> keep(in);
    private final FilterChain oneMore = (in, out) -> third.doFilter(in, out, rest);
    private final FilterChain twoMore = (in, out) -> second.doFilter(in, out, oneMore);
    private final FilterChain beforeTheServlet = (in, out) -> innermost.doFilter(in, out, rest);

    /** Escaping here, the wrappers cannot be optimized away. */
    public Object kept = "";

    private void keep(Object value) {
        kept = value;
    }

    @Benchmark
    public void plain() throws Exception {
        plain.doFilter(request, response, rest);
    }

    @Benchmark
    public void withPaths() throws Exception {
        paths.doFilter(request, response, rest);
    }

    @Benchmark
    public void withEnsure() throws Exception {
        ensure.doFilter(request, response, rest);
    }

    @Benchmark
    public void threeShields() throws Exception {
        plain.doFilter(request, response, twoMore);
    }

    /** The auto-configuration adds this one filter, however many shields there are. */
    @Benchmark
    public void withTheInnermostFilter() throws Exception {
        plain.doFilter(request, response, beforeTheServlet);
    }
}
