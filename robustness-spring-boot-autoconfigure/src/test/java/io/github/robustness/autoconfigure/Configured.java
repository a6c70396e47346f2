package io.github.robustness.autoconfigure;

import io.github.robustness.EnsureCallback;
import io.github.robustness.Trial;
import io.github.robustness.servlet.ShieldFilter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.context.support.StandardServletEnvironment;

/** An application context made from a real configuration file, which is read as Boot reads it. */
final class Configured implements AutoCloseable {

    final AnnotationConfigWebApplicationContext context = new AnnotationConfigWebApplicationContext();

    Configured(String fileName, String content, Map<String, Object> variables, Class<?>... beans) {
        context.setEnvironment(environment(fileName, content, variables));
        context.setServletContext(new MockServletContext());
        context.setAllowBeanDefinitionOverriding(false);
        context.register(RobustnessAutoConfiguration.class, Callbacks.class);
        Stream.of(beans).forEach(context::register);
        context.refresh();
    }

    static ConfigurableEnvironment environment(String fileName, String content, Map<String, Object> variables) {
        try {
            Path file = Files.createTempDirectory(Path.of("target"), "config").resolve(fileName);
            Files.writeString(file, content);
            ConfigurableEnvironment environment = new StandardServletEnvironment();
            Map<String, Object> all = new HashMap<>(variables);
            all.put("SPRING_CONFIG_LOCATION", file.toUri().toString());
            String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
            environment.getPropertySources().replace(name, new SystemEnvironmentPropertySource(name, all));
            ConfigurationPropertySources.attach(environment);
            ConfigDataEnvironmentPostProcessor.applyTo(environment);
            return environment;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Configured yaml(String yaml, Class<?>... beans) {
        return new Configured("application.yml", yaml, Map.of(), beans);
    }

    /** The keys start on line 4. */
    static Configured api(String keys, Class<?>... beans) {
        return yaml("robustness:\n  shields:\n    api:\n" + keys.indent(6), beans);
    }

    List<ShieldFilter> filters() {
        return context.getBeanProvider(ShieldFilter.class).orderedStream().toList();
    }

    List<String> names() {
        return filters().stream().map(filter -> filter.shield().name()).toList();
    }

    MockHttpServletResponse fail(String path, Throwable thrown) {
        return Trial.fail(filters(), Trial.get(path), thrown);
    }

    @Override
    public void close() {
        context.close();
    }

    static class Callbacks {
        @Bean
        EnsureCallback audit() {
            return outcome -> outcome.response().addHeader("X-Ensured", "audit");
        }

        @Bean
        EnsureCallback pager() {
            return outcome -> outcome.response().addHeader("X-Ensured", "pager");
        }
    }
}
