package io.github.robustness.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.robustness.Shield;
import io.github.robustness.ShieldCustomizer;
import io.github.robustness.Trial;
import io.github.robustness.servlet.ShieldFilter;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.javapoet.ClassName;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.filter.OncePerRequestFilter;

class RobustnessAutoConfigurationTest {

    @Test
    void withNoConfigurationThereIsTheDefaultShield() {
        try (Configured app = Configured.yaml("")) {
            assertThat(app.context.getBean("defaultShieldFilter")).isInstanceOf(OncePerRequestFilter.class);
            assertThat(app.names()).containsExactly("default");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"robustness.enabled: false", "robustness.shields.default.enabled: false"})
    void itCanBeTurnedOff(String yaml) {
        try (Configured app = Configured.yaml(yaml)) {
            assertThat(app.names()).isEmpty();
        }
    }

    @Test
    void anApplicationWithoutServletsGetsNothing() {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(RobustnessAutoConfiguration.class))
                .run(context -> assertThat(context)
                        .doesNotHaveBean(RobustnessProperties.class)
                        .doesNotHaveBean(ShieldFilter.class));
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void oneLineNamesTheShieldsInOrder(CapturedOutput output) {
        try (Configured app =
                Configured.yaml("robustness.shields: { inner: { order: 0 }, api: { paths: /api/** }, plain: }")) {
            assertThat(app.names()).containsExactly("default", "plain", "api", "inner");
            assertThat(output).containsOnlyOnce("Shields, outermost first: default, plain, api [/api/**], inner");
        }
    }

    @Test
    void aBeanThenYamlThenCustomizersInBeanOrderDescribeOneShield() {
        try (Configured app = Configured.api(
                "{ headers: { B: yaml, C: yaml }, rescue: { exception: Error, status: 401 } }", InJava.class)) {
            MockHttpServletResponse response = app.fail("/", new Error());
            assertThat(Stream.of("A", "B", "C").map(response::getHeader)).containsExactly("bean", "yaml", "second");
            assertThat(response.getStatus()).isEqualTo(402);
            assertThat(app.context
                            .getBean("inventedShieldFilter", ShieldFilter.class)
                            .getOrder())
                    .isEqualTo(5);
            assertThat(app.fail("/invented", new Error()).getStatus()).isEqualTo(403);
        }
    }

    @Test
    void twoShieldBeansCannotShareAName() {
        assertThatThrownBy(() -> Configured.yaml("", InJava.class, Twin.class))
                .rootCause()
                .hasMessageContaining("second Shield called 'api'");
    }

    @Test
    void aotHintsCoverTheClassesAndGettersNamedInYaml() throws NoSuchMethodException {
        try (Configured app = Configured.api("rescue: io.github.robustness.Trial.Quota")) {
            DefaultGenerationContext generation = new DefaultGenerationContext(
                    new NameGenerator(ClassName.get("a", "B")), new InMemoryGeneratedFiles());
            SpringFactoriesLoader.forResourceLocation("META-INF/spring/aot.factories")
                    .load(BeanFactoryInitializationAotProcessor.class, (type, name, error) -> {})
                    .stream()
                    .filter(ShieldHints.class::isInstance)
                    .forEach(hints -> hints.processAheadOfTime(app.context.getBeanFactory())
                            .applyTo(generation, null));
            assertThat(generation.getRuntimeHints())
                    .matches(RuntimeHintsPredicates.reflection()
                            .onMethodInvocation(Trial.Quota.class.getMethod("getLimit")))
                    .matches(RuntimeHintsPredicates.reflection().onType(RobustnessProperties.RuleKeys.class))
                    .matches(RuntimeHintsPredicates.reflection()
                            .onType(org.apache.catalina.connector.ResponseFacade.class));
        }
    }

    static class InJava {
        @Bean
        Shield bean() {
            return Shield.builder("api")
                    .headers(Map.of("A", "bean", "B", "bean"))
                    .rescue(Error.class, 400)
                    .build();
        }

        @Bean
        @Order(2)
        ShieldCustomizer second() {
            return shields -> shields.shield("api").header("C", "second").rescue(Error.class, 402);
        }

        @Bean
        @Order(1)
        ShieldCustomizer first() {
            return shields -> {
                shields.shield("api").header("C", "first");
                shields.shield("invented").paths("/invented").order(5).status(403);
            };
        }
    }

    static class Twin {
        @Bean
        Shield twin() {
            return Shield.builder("api").build();
        }
    }
}
