package io.github.robustness.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.TypeReference;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.error.ErrorPageRegistry;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.javapoet.ClassName;
import org.springframework.web.filter.CorsFilter;

class ShieldHintsTest {

    @Test
    void theApplicationsOwnErrorHandlingCanBeReachedByReflection() {
        DefaultGenerationContext generation = new DefaultGenerationContext(
                new NameGenerator(ClassName.get("app", "App")), new InMemoryGeneratedFiles());
        try (Configured app = Configured.api("format: boot")) {
            new ShieldHints().processAheadOfTime(app.context.getBeanFactory()).applyTo(generation, null);
        }
        assertThat(generation.getRuntimeHints())
                .matches(RuntimeHintsPredicates.reflection().onMethodInvocation(ErrorPage.class, "getPath"))
                .matches(RuntimeHintsPredicates.reflection().onFieldAccess(CorsFilter.class, "configSource"))
                .matches(RuntimeHintsPredicates.reflection()
                        .onType(TypeReference.of("io.github.robustness.internal.mvc.ProblemDetailsAdvice")))
                .matches(RuntimeHintsPredicates.reflection()
                        .onType(JacksonJsonHttpMessageConverter.class)
                        .withMemberCategory(MemberCategory.INVOKE_DECLARED_CONSTRUCTORS))
                .matches(
                        RuntimeHintsPredicates.reflection()
                                .onType(
                                        TypeReference.of(
                                                "org.springframework.session.web.http.SessionRepositoryFilter$SessionRepositoryRequestWrapper")))
                .matches(RuntimeHintsPredicates.proxies().forInterfaces(ErrorPageRegistry.class));
    }
}
