package starter;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.util.ClassUtils;

/** The class path here is that of a batch job which has the starter, say from a module that it shares. */
class NoWebStackTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jakarta.servlet.Servlet",
                "org.apache.catalina.startup.Tomcat",
                "org.springframework.http.HttpStatus",
                "org.springframework.web.servlet.DispatcherServlet"
            })
    void theStarterDoesNotBring(String type) {
        assertThat(ClassUtils.isPresent(type, null)).isFalse();
    }

    @Test
    void anApplicationWithoutAWebStackStartsAndGetsNoBeanOfOurs() {
        assertThat(ClassUtils.isPresent("io.github.robustness.Format", null)).isTrue();
        try (ConfigurableApplicationContext context =
                SpringApplication.run(Job.class, "--robustness.shields.api.paths=/api/**")) {
            assertThat(context).isExactlyInstanceOf(AnnotationConfigApplicationContext.class);
            assertThat(context.getBeanDefinitionNames()).noneMatch(name -> name.matches("(?i).*(robustness|shield).*"));
        }
    }

    @EnableAutoConfiguration
    static class Job {}
}
