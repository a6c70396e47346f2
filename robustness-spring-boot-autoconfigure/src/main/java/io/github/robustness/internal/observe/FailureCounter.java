package io.github.robustness.internal.observe;

import io.github.robustness.internal.engine.Causes;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.function.SingletonSupplier;

/** The {@code robustness.failures} counter. Loaded only where Micrometer is present. */
public final class FailureCounter implements Consumer<FailureOutcome> {

    /** Once there are this many series, new ones get the exception tag {@code other}. */
    private static final int LIMIT = 1024;

    private final Supplier<Optional<MeterRegistry>> registry;
    private final Map<Series, Counter> counters = new ConcurrentHashMap<>();

    /** The registry is looked up at the first failure, because filters are made long before it is ready. */
    public FailureCounter(BeanFactory beans) {
        this.registry = SingletonSupplier.of(() ->
                Optional.ofNullable(beans.getBeanProvider(MeterRegistry.class).getIfUnique()));
    }

    @Override
    public void accept(FailureOutcome outcome) {
        String shield = outcome.shield();
        Series series =
                new Series(shield, Causes.nameOf(outcome.caught().exception()), outcome.status(), outcome.kind());
        Counter counter = counters.get(series);
        if (counter == null && registry.get().isPresent()) {
            counter = counters.computeIfAbsent(
                    counters.size() < LIMIT ? series : new Series(shield, "other", series.status, series.kind),
                    this::register);
        }
        if (counter != null) {
            counter.increment();
        }
    }

    private Counter register(Series series) {
        return Counter.builder("robustness.failures")
                .description("Failures of requests that a shield covers")
                .tag("shield", series.shield)
                .tag("exception", series.exception)
                .tag("status", String.valueOf(series.status))
                .tag("outcome", series.kind.label)
                .register(registry.get().orElseThrow());
    }

    private record Series(String shield, String exception, int status, FailureOutcome.Kind kind) {}
}
