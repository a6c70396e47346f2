package guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;

/** The application that a reader of the guide builds. It is compiled and restarted whenever a file has changed. */
final class ReadersApplication implements AutoCloseable {

    private static final Pattern TYPE_NAME = Pattern.compile("(?m)^(?:public )?(?:class|record) (\\w+)");

    /** For the examples that leave out their imports. */
    private static final String HEADER = Stream.of(
                    "io.github.robustness",
                    "jakarta.servlet",
                    "jakarta.servlet.http",
                    "jakarta.validation.constraints",
                    "java.io",
                    "java.util",
                    "org.slf4j",
                    "org.springframework.context.annotation",
                    "org.springframework.http",
                    "org.springframework.security.config.annotation.web.builders",
                    "org.springframework.security.web",
                    "org.springframework.security.web.authentication",
                    "org.springframework.stereotype",
                    "org.springframework.web.bind",
                    "org.springframework.web.bind.annotation",
                    "org.springframework.web.servlet.resource")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining("", "package com.example; import jakarta.validation.Valid;", "\n"));

    private final Path folder;
    private final Map<String, String> classes = new LinkedHashMap<>();
    private String configuration = "";
    private ConfigurableApplicationContext running;

    private ReadersApplication(Path folder) {
        this.folder = folder;
        writeClass("@org.springframework.boot.autoconfigure.SpringBootApplication\nclass Main {}");
    }

    static ReadersApplication withSecurity(Path folder) {
        return new ReadersApplication(folder);
    }

    /** The sample has Security on its class path, so this gives it a chain that does nothing. */
    static ReadersApplication withoutSecurity(Path folder) {
        ReadersApplication application = new ReadersApplication(folder);
        application.writeClass("""
                @Configuration
                class NoSecurity {
                    @Bean SecurityFilterChain none() { return new DefaultSecurityFilterChain(request -> true); }
                }""");
        return application;
    }

    void writeClass(String source) {
        close();
        Matcher name = TYPE_NAME.matcher(source);
        assertThat(name.find()).as(source).isTrue();
        classes.put(name.group(1), source.startsWith("package ") ? source : HEADER + source);
    }

    void deleteClass(String name) {
        close();
        assertThat(classes.remove(name)).as(name).isNotNull();
    }

    void writeConfiguration(String yaml) {
        close();
        configuration = yaml;
    }

    int port() throws Exception {
        if (running == null) {
            running = start(Files.createTempDirectory(folder, "build"));
        }
        return running.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    private ConfigurableApplicationContext start(Path build) throws Exception {
        compile(build);
        Path yaml = Files.writeString(build.resolve("application.yml"), configuration);
        ClassLoader loader =
                new URLClassLoader(new URL[] {build.toUri().toURL()}, getClass().getClassLoader());
        return new SpringApplication(new DefaultResourceLoader(loader), loader.loadClass("com.example.Main"))
                .run(
                        "--spring.config.location=" + yaml.toUri(),
                        "--server.address=127.0.0.1",
                        "--server.port=0",
                        "--server.shutdown=immediate",
                        "--spring.main.banner-mode=off",
                        "--spring.web.locale=en",
                        "--springdoc.api-docs.enabled=false");
    }

    private void compile(Path build) throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", build.toString(), "-cp", System.getProperty("java.class.path")));
        for (Map.Entry<String, String> source : classes.entrySet()) {
            arguments.add(Files.writeString(build.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));
        assertThat(exit).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }

    @Override
    public void close() {
        if (running != null) {
            running.close();
            running = null;
        }
    }
}
