package bench;

import io.github.robustness.Format;
import io.github.robustness.Shield;
import io.github.robustness.Template;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Engine;
import io.github.robustness.internal.engine.FailedRequest;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.servlet.ShieldFilter;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.Opcodes;
import org.springframework.boot.logging.LogLevel;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

/** One mapped failure, among few rules or many. The exception is made once, so its stack trace is not counted. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(5)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls setUp.
public class Rescue {

    @Param({"10", "1000"})
    public int rules;

    private final MockHttpServletRequest request = new MockHttpServletRequest("GET", "/api/orders/7");
    private final RuntimeException thrown = new NumberFormatException("There is no order 7.");
    private BuiltShield shield;
    private ShieldFilter filter;
    private ShieldFilter withEnvelope;
    private final byte[] fixedBody = "{}".repeat(70).getBytes(StandardCharsets.UTF_8);

    @Setup
    public void setUp() throws IllegalAccessException {
        Shield.Builder builder = Shield.builder("a").format(Format.PROBLEM);
        for (int i = 1; i < rules; i++) {
            ClassWriter type = new ClassWriter(0);
            type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "bench/Made" + i, null, "java/lang/RuntimeException", null);
            builder.rescue(
                    MethodHandles.lookup().defineClass(type.toByteArray()).asSubclass(Throwable.class), 400);
        }
        builder.rescue(
                IllegalArgumentException.class,
                (failure, reply) -> reply.status(404).detail(failure.message()).logLevel(LogLevel.OFF));
        shield = BuiltShield.of(builder.build());
        filter = new ShieldFilter(shield);
        withEnvelope = new ShieldFilter(builder.envelope(
                        Template.of(
                                "{\"code\": {code|status}, \"msg\": \"{errors.first|detail|title}\", \"errors\": {errors}, \"data\": null}"))
                .build());
    }

    @Benchmark
    public @Nullable ShieldReply engine() throws Exception {
        return new Engine(shield, CaughtFailure.thrown(thrown, FailedRequest.now(request, null)), reply -> {})
                .byRules();
    }

    /** Catches, decides, renders with Jackson, and writes to a new mock response. */
    @Benchmark
    public MockHttpServletResponse problem() throws Exception {
        return rescueWith(filter);
    }

    @Benchmark
    public MockHttpServletResponse envelope() throws Exception {
        return rescueWith(withEnvelope);
    }

    /** The mock's own share of the two figures above: the same headers and a fixed body, without a shield. */
    @Benchmark
    public MockHttpServletResponse mockAlone() throws IOException {
        MockHttpServletResponse response = new MockHttpServletResponse();
        response.reset();
        response.setStatus(404);
        response.addHeader("X-Error-Id", "a203b206633a2db9");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cache-Control", "no-store");
        response.setContentType("application/problem+json");
        response.setContentLength(fixedBody.length);
        response.getOutputStream().write(fixedBody);
        return response;
    }

    private MockHttpServletResponse rescueWith(ShieldFilter shieldFilter) throws IOException, ServletException {
        MockHttpServletResponse response = new MockHttpServletResponse();
        shieldFilter.doFilter(request, response, (in, out) -> {
            throw thrown;
        });
        return response;
    }
}
