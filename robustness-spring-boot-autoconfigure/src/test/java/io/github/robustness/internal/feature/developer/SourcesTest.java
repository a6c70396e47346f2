package io.github.robustness.internal.feature.developer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourcesTest {

    @TempDir
    Path disk;

    private Path file(String path, String... lines) throws IOException {
        Path file = disk.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.write(file, List.of(lines));
    }

    private List<String> read(String start, String type, String file, int line) {
        Sources.Excerpt excerpt = new Sources(SourceFolders.around(List.of(disk.resolve(start))))
                .excerptFor(new StackTraceElement(type, "run", file, line));
        return excerpt == null ? List.of() : excerpt.lines();
    }

    @ParameterizedTest
    @CsvSource({
        "pom.xml, pom.xml, target/classes",
        "settings.gradle, build.gradle, build/classes/java/main",
        "settings.gradle.kts, build.gradle.kts, build/classes/kotlin/main",
        "settings.gradle, none, out/production/classes"
    })
    void sourceIsFoundInEveryModuleAndBothLanguages(String root, String module, String output) throws IOException {
        file("shop/" + root);
        file("shop/web/" + module);
        file("shop/web/src/main/java/com/shop/Web.java", "web");
        file("shop/libs/tax/" + module);
        file("shop/libs/tax/src/main/java/com/shop/tax/Rates.java", "java");
        file("shop/libs/tax/src/main/kotlin/com/shop/tax/Vat.kt", "kotlin");
        file("shop/libs/tax/src/main/kotlin/tax/Duty.kt", "package com.shop.tax");
        String start = "shop/web/" + output;
        assertThat(read(start, "com.shop.Web$Inner", "Web.java", 1)).containsExactly("web");
        assertThat(read(start, "com.shop.tax.Rates", "Rates.java", 1)).containsExactly("java");
        assertThat(read(start, "com.shop.tax.VatKt", "Vat.kt", 1)).containsExactly("kotlin");
        assertThat(read(start, "com.shop.tax.Duty", "Duty.kt", 1)).containsExactly("package com.shop.tax");
        assertThat(read(start, "org.other.tax.Duty", "Duty.kt", 1)).isEmpty();
    }

    @Test
    void theApplicationsOwnModuleComesFirst() throws IOException {
        file("shop/pom.xml");
        for (String module : List.of("admin", "web")) {
            file("shop/" + module + "/pom.xml");
            file("shop/" + module + "/src/main/java/com/shop/App.java", module);
        }
        assertThat(read("shop/web/target/classes", "com.shop.App", "App.java", 1))
                .containsExactly("web");
    }

    @Test
    void aMadeUpFrameReadsNothingOutsideTheSourceFolders() throws IOException {
        file("shop/pom.xml");
        file("shop/src/main/java/com/App.java", "inside");
        file("shop/src/main/java/com/keys.properties", "no source");
        Path outside = file("shop/src/main/Secret.java", "outside");
        file("neighbour/src/main/java/com/Secret.java", "another project");
        Files.createSymbolicLink(disk.resolve("shop/src/main/java/com/Link.java"), outside);
        Files.createSymbolicLink(disk.resolve("shop/src/main/java/up"), outside.getParent());
        assertThat(read("shop", "com.App", "App.java", 1)).containsExactly("inside");
        assertThat(List.of(
                        read("shop", "com.App", "../../Secret.java", 1),
                        read("shop", "com.App", outside.toString(), 1),
                        read("shop", outside.getParent() + ".Secret", "Secret.java", 1),
                        read("shop", "...Secret", "Secret.java", 1),
                        read("shop", "com.Link", "Link.java", 1),
                        read("shop", "up.Secret", "Secret.java", 1),
                        read("shop", "com.Secret", "Secret.java", 1),
                        read("shop", "com.App", "keys.properties", 1),
                        read("shop", "com.App", "App\0.java", 1),
                        read("shop", "com.App", null, 1),
                        read("shop", "com.App", "App.java", -2),
                        read("shop", "com.App", "App.java", Integer.MAX_VALUE)))
                .allMatch(List::isEmpty);
    }

    @Test
    void withoutSourceTheApplicationsFramesAreStillItsOwn() {
        Project project = new Project(new Sources(List.of()), List.of("com.shop."));
        List<Project.Frame> frames = Stream.of("java.util.Map", "com.shop.Orders")
                .map(type -> project.frame(new StackTraceElement(type, "find", "Any.java", 7)))
                .toList();
        Document page = Jsoup.parse(new TraceSections(new Secrets(List.of()))
                .toHtml(List.of(new Diagnosis.ExceptionDetails("Bug", "", frames, 0))));
        assertThat(page.select(".frame").text()).isEqualTo("com.shop.Orders.find Any.java:7");
        assertThat(page.select(".folded li").text()).isEqualTo("java.util.Map.find(Any.java:7)");
    }
}
