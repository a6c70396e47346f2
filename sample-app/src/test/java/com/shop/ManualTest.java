package com.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.robustness.EnsureCallback;
import io.github.robustness.autoconfigure.RobustnessAutoConfiguration;
import jakarta.servlet.Filter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

/** The examples in the README and the docs, so that a stale one fails the build. */
class ManualTest {

    private static final Path README = Path.of("../README.md");

    private static final String PRELUDE = "package com.shop; import static org.assertj.core.api.Assertions.assertThat;"
            + Stream.of(
                            "io.github.robustness",
                            "io.github.robustness.servlet",
                            "jakarta.servlet",
                            "jakarta.servlet.http",
                            "java.io",
                            "java.util",
                            "org.slf4j",
                            "org.junit.jupiter.api",
                            "org.springframework.beans.factory.annotation",
                            "org.springframework.boot.test.context",
                            "org.springframework.context.annotation",
                            "org.springframework.http",
                            "org.springframework.web.bind",
                            "org.springframework.web.bind.annotation",
                            "org.springframework.security.authentication",
                            "org.springframework.test.web.servlet",
                            "org.springframework.test.web.servlet.setup",
                            "org.springframework.web.filter")
                    .map(name -> "import " + name + ".*;")
                    .collect(Collectors.joining());

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("../docs"))) {
            return Stream.concat(
                            Stream.of(README, Path.of("../CONTRIBUTING.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    private static List<String> find(Path page, String regex) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(page))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return find(page, "(?s)```" + language + "\n(.*?)```");
    }

    private static List<Arguments> examples(String language) throws IOException {
        List<Arguments> examples = new ArrayList<>();
        for (Path page : pages()) {
            // GuideTest runs the guide's examples, which build on one another.
            if (!page.startsWith("../docs/guide")) {
                blocks(page, language).forEach(block -> examples.add(arguments(page, block)));
            }
        }
        return examples;
    }

    static List<Arguments> yaml() throws IOException {
        return examples("yaml");
    }

    static List<Arguments> java() throws IOException {
        return examples("java");
    }

    private static WebApplicationContextRunner configuredWith(String yaml) throws IOException {
        List<PropertySource<?>> documents = new YamlPropertySourceLoader()
                .load("example", new ByteArrayResource(yaml.getBytes(StandardCharsets.UTF_8)));
        return new WebApplicationContextRunner()
                .withInitializer(
                        context -> documents.forEach(context.getEnvironment().getPropertySources()::addFirst))
                .withConfiguration(AutoConfigurations.of(RobustnessAutoConfiguration.class))
                .withBean("requestAudit", EnsureCallback.class, () -> outcome -> {})
                .withBean("pager", EnsureCallback.class, () -> outcome -> {});
    }

    @ParameterizedTest
    @MethodSource("yaml")
    void yamlBinds(Path page, String yaml) throws IOException {
        assertThat(yaml).matches("(?s)(robustness|management)[.:].*");
        configuredWith(yaml).run(context -> assertThat(context).as("%s", page).hasNotFailed());
    }

    @ParameterizedTest
    @MethodSource("java")
    void javaCompiles(Path page, String members, @TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Example.java"), PRELUDE + "class Example {\n" + members + "}");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        errors,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString());
        assertThat(exit)
                .as("%s: %s", page, errors.toString(StandardCharsets.UTF_8))
                .isZero();
    }

    @Test
    void theReadmesYamlGivesTheReadmesResponse() throws IOException {
        configuredWith(blocks(README, "yaml").get(0)).run(context -> {
            MockHttpServletResponse response = new MockHttpServletResponse();
            context.getBean("defaultShieldFilter", Filter.class)
                    .doFilter(new MockHttpServletRequest("GET", "/api/orders/7"), response, (in, out) -> {
                        throw new NoSuchOrder(7);
                    });
            String id = response.getHeader("X-Error-Id");
            assertThat(blocks(README, "http").get(0).replaceAll("[0-9a-f]{16}", id))
                    .isEqualTo(
                            "HTTP/1.1 %d\nContent-Type: %s\nX-Error-Id: %s\n\n%s\n",
                            response.getStatus(), response.getContentType(), id, response.getContentAsString());
        });
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        for (String link : find(page, "]\\(([^):]+)\\)")) {
            String[] fileAndHeading = link.split("#", -1);
            Path target = fileAndHeading[0].isEmpty() ? page : page.resolveSibling(fileAndHeading[0]);
            assertThat(target).exists();
            if (fileAndHeading.length > 1) {
                assertThat(find(target, "(?m)^#+ (.*)$"))
                        .map(heading -> heading.toLowerCase(Locale.ROOT)
                                .replace(' ', '-')
                                .replaceAll("[`'.,:]", ""))
                        .contains(fileAndHeading[1]);
            }
        }
    }
}
