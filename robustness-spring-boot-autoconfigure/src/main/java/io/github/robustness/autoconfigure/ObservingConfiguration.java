package io.github.robustness.autoconfigure;

import io.github.robustness.FailureReporter;
import io.github.robustness.internal.definition.Mistake;
import io.github.robustness.internal.observe.FailureCounter;
import io.github.robustness.internal.observe.FailureLog;
import io.github.robustness.internal.observe.Observer;
import io.github.robustness.internal.observe.Reporters;
import java.util.HashMap;
import java.util.Map;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.logging.LogLevel;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.util.ClassUtils;

/** Creates the beans that log, count and report failures. */
@Configuration(proxyBeanMethods = false)
final class ObservingConfiguration {
    /** This bean is eager so that its settings are checked at start-up, even under lazy initialization. */
    @Bean
    @Lazy(false)
    FailureLog robustnessFailureLog(Settings settings) {
        RobustnessProperties.LogKeys keys = settings.properties().log;
        Map<Integer, LogLevel> levels = new HashMap<>();
        keys.levels().forEach((status, level) -> {
            String name = "robustness.log.levels[" + status + "]";
            levels.putIfAbsent(
                    settings.read(name, () -> Spellings.statusOrClass(status)),
                    settings.read(name, () -> Spellings.level(level)));
        });
        if (keys.repeatTraceAfter().isNegative()) {
            throw settings.mistake(
                    "robustness.log.repeat-trace-after",
                    new Mistake("The duration is negative.", "Write 0 to log every stack trace."));
        }
        return new FailureLog(levels, keys.repeatTraceAfter(), System::nanoTime);
    }

    @Bean
    Observer robustnessObserver(FailureLog log, ConfigurableListableBeanFactory beans) {
        boolean meters =
                ClassUtils.isPresent("io.micrometer.core.instrument.MeterRegistry", beans.getBeanClassLoader());
        return new Observer(
                log,
                meters ? new FailureCounter(beans) : outcome -> {},
                new Reporters(() -> beans.getBeanProvider(FailureReporter.class)
                        .orderedStream()
                        .toList()));
    }
}
