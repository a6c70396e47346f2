package adoption;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.Format;
import io.github.robustness.ShieldCustomizer;
import io.github.robustness.autoconfigure.RobustnessAutoConfiguration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.ClassUtils;
import support.Logs;

class WarningTest {

    private static final String MESSAGE = Line.ERROR + ".include-message";

    private final WebApplicationContextRunner application = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(Line.BOOTS_ERROR_HANDLING))
            .withConfiguration(AutoConfigurations.of(RobustnessAutoConfiguration.class, bootFormatConfiguration()));

    private static Class<?> bootFormatConfiguration() {
        return ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> name.startsWith("io.github.robustness.internal.feature.boot."))
                .map(name -> ClassUtils.resolveClassName(name, null))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> warnings(WebApplicationContextRunner application) {
        try (Logs logs = new Logs()) {
            application.run(context -> assertThat(context).hasNotFailed());
            return logs.noise();
        }
    }

    @Test
    void oneWarningNamesEachBeanAndKeyAndThenItsRemedy() {
        assertThat(warnings(application
                        .withBean("ownAttributes", OwnAttributes.class, OwnAttributes::new)
                        .withBean("ownController", Line.Controller.class, Line.Controller::new)
                        .withPropertyValues(MESSAGE + "=always")))
                .singleElement()
                .asString()
                .containsSubsequence(
                        "'ownAttributes'",
                        MESSAGE,
                        "robustness.shields.default",
                        "format: boot",
                        "'ownController'",
                        "catch-sent-errors: false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"exception=true", "stacktrace=on_param", "binding-errors=ALWAYS", "path=never"})
    void eachKeyCounts(String setting) {
        assertThat(warnings(application.withPropertyValues(Line.ERROR + ".include-" + setting)))
                .singleElement()
                .asString()
                .contains(".include-" + setting.substring(0, setting.indexOf('=')));
    }

    @Test
    void bootsOwnBeansAndKeysThatChangeNothingAreSilent() {
        assertThat(warnings(application.withPropertyValues(
                        MESSAGE + "=never", Line.OTHER_LINES_ERROR + ".include-stacktrace=always")))
                .isEmpty();
    }

    @Test
    void devToolsDefaultsAreSilentButNotTheSameKeyOfTheApplications() {
        WebApplicationContextRunner developing = application.withInitializer(context -> context.getEnvironment()
                .getPropertySources()
                .addLast(new MapPropertySource("devtools", Map.of(MESSAGE, "always"))));
        assertThat(warnings(developing)).isEmpty();
        assertThat(warnings(developing.withPropertyValues(MESSAGE + "=always"))).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"format=boot", "catch-sent-errors=false", "catch-all=false", "enabled=false"})
    void aRemedySilencesIt(String remedy) {
        assertThat(warnings(application
                        .withBean(OwnAttributes.class, OwnAttributes::new)
                        .withPropertyValues(MESSAGE + "=always", "robustness.shields.default." + remedy)))
                .isEmpty();
    }

    @Test
    void bootsFormatIsARemedyInJavaTooButNotForAController() {
        WebApplicationContextRunner inJava = application
                .withPropertyValues(MESSAGE + "=always")
                .withBean(
                        ShieldCustomizer.class,
                        () -> shields -> shields.shield("default").format(Format.BOOT));
        assertThat(warnings(inJava)).isEmpty();
        WebApplicationContextRunner withController = inJava.withBean(Line.Controller.class, Line.Controller::new);
        assertThat(warnings(withController)).singleElement().asString().doesNotContain("format: boot");
        assertThat(warnings(withController.withPropertyValues("robustness.shields.default.catch-sent-errors=false")))
                .isEmpty();
    }

    @Test
    void aNarrowShieldIsNamedUnlessItHasChosenItsFormat() {
        WebApplicationContextRunner narrow = application.withPropertyValues(
                MESSAGE + "=always", "robustness.shields.default.format=boot", "robustness.shields.api.paths=/api/**");
        assertThat(warnings(narrow)).singleElement().asString().contains("robustness.shields.api");
        assertThat(warnings(narrow.withPropertyValues("robustness.shields.api.format=problem")))
                .isEmpty();
    }
}
