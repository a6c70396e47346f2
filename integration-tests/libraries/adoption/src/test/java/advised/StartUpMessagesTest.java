package advised;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import io.github.robustness.autoconfigure.RobustnessAutoConfiguration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import support.Logs;

class StartUpMessagesTest {

    private static final String FEATURE = "io.github.robustness.internal.feature.advice";
    private static final String RULE = "rescue[0].exception=java.io.IOException";

    /** The messages with this level, when the default shield has these keys. */
    private static List<String> messages(Level level, Class<?> advice, String... keys) {
        Class<?> feature = ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> name.startsWith(FEATURE))
                .map(name -> ClassUtils.resolveClassName(name, null))
                .findFirst()
                .orElseThrow();
        List<String> messages = new ArrayList<>();
        Logger logger = (Logger) LoggerFactory.getLogger(FEATURE);
        logger.setLevel(Level.INFO);
        Logs logs = new Logs(event -> {
            if (event.getLoggerName().startsWith(FEATURE) && event.getLevel().equals(level)) {
                messages.add(event.getFormattedMessage());
            }
        });
        try (logs) {
            new WebApplicationContextRunner()
                    .withConfiguration(AutoConfigurations.of(RobustnessAutoConfiguration.class, feature))
                    .withUserConfiguration(Resolvers.class, advice)
                    .withPropertyValues(Stream.of(keys)
                            .map(key -> key.startsWith("spring.") ? key : "robustness.shields.default." + key)
                            .toArray(String[]::new))
                    .run(context -> assertThat(context).hasNotFailed());
        } finally {
            logger.setLevel(null);
        }
        return messages;
    }

    @ParameterizedTest
    @ValueSource(strings = {RULE, "presets=data"})
    void aWarningNamesTheBroadHandlerThatHidesRulesAndTheRemedy(String key) {
        assertThat(messages(Level.WARN, Advices.Everything.class, key))
                .singleElement()
                .asString()
                .containsSubsequence("Advices$Everything#anything", "robustness.shields.default", "rules-first");
    }

    @Test
    void thereIsNoWarningWithTheRemedyOrWhereNothingIsHidden() {
        assertThat(messages(Level.WARN, Advices.Everything.class, RULE, "rules-first=true"))
                .isEmpty();
        assertThat(messages(Level.WARN, Advices.Everything.class, "rescue[0].exception=java.lang.Exception"))
                .isEmpty();
        assertThat(messages(Level.WARN, Advices.Late.class, RULE)).isEmpty();
        assertThat(messages(Level.WARN, OnlyUnchecked.class, RULE)).isEmpty();
        assertThat(messages(Level.WARN, OnlyForBooks.class, RULE)).isEmpty();
    }

    @Test
    void aLineSaysThatAClientThatAcceptsAnythingGetsText() {
        assertThat(messages(Level.INFO, Advices.Late.class))
                .singleElement()
                .asString()
                .containsSubsequence("plain text", "robustness.shields.default", "fallback-format");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fallback-format=problem",
                "fallback-format=text",
                "format=boot",
                "envelope={\"code\": {status}}",
                "spring.mvc.problemdetails.enabled=true"
            })
    void thatLineGoesOnceTheFormatIsChosen(String key) {
        assertThat(messages(Level.INFO, Advices.Late.class, key)).isEmpty();
    }

    /** The part of MVC's configuration that the warning reads. */
    static class Resolvers {
        @Bean
        ExceptionHandlerExceptionResolver annotated() {
            return new ExceptionHandlerExceptionResolver();
        }

        @Bean
        HandlerExceptionResolver handlerExceptionResolver(ExceptionHandlerExceptionResolver annotated) {
            HandlerExceptionResolverComposite all = new HandlerExceptionResolverComposite();
            all.setExceptionResolvers(List.of(annotated));
            return all;
        }
    }

    @ControllerAdvice
    static class OnlyUnchecked {
        @ExceptionHandler
        void handle(RuntimeException exception) {}
    }

    @ControllerAdvice(assignableTypes = Books.class)
    static class OnlyForBooks {
        @ExceptionHandler
        void handle(Exception exception) {}
    }
}
