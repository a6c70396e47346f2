package io.github.robustness;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.elements.GivenClassesConjunction;
import io.github.robustness.internal.definition.ShieldBuilder;
import io.github.robustness.internal.engine.MapBackedInputError;
import io.github.robustness.internal.render.template.ParsedTemplate;
import jakarta.servlet.ServletResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.github.robustness");

    /** Each may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "internal.definition",
            "internal.engine",
            "internal.container",
            "internal.observe",
            "internal.render",
            "internal.context",
            "internal.exchange",
            "internal.mvc",
            "servlet",
            "autoconfigure");

    private static GivenClassesConjunction noClassesIn(String name) {
        return noClasses().that().resideInAPackage("io.github.robustness." + name + "..");
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.github.(**)")
                .should()
                .beFreeOfCycles()
                // The API's factory methods.
                .ignoreDependency(Shield.class, ShieldBuilder.class)
                .ignoreDependency(Template.class, ParsedTemplate.class)
                .ignoreDependency(InputError.class, MapBackedInputError.class)
                .check(PRODUCT);
    }

    @Test
    void theCoreDependsInOneDirection() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            String[] later = LAYERS.stream()
                    .skip(i + 1L)
                    .map(name -> "io.github.robustness." + name + "..")
                    .toArray(String[]::new);
            noClassesIn(LAYERS.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(PRODUCT);
        }
    }

    @Test
    void nothingNamesAFeature() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.feature..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..internal.feature..")
                .check(PRODUCT);
        slices().matching("..internal.feature.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void theEngineKnowsNoBuilderAndNoResponse() {
        noClassesIn("internal.engine")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(ServletResponse.class)
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(Shield.Builder.class)
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "org.springframework.web.servlet.., ..internal.[mvc|feature.boot|feature.advice]",
        "org.apache.catalina.., ..internal.container ..internal.feature.rejections",
        "org.apache.coyote.., ..internal.container ..internal.feature.rejections",
        "org.apache.tomcat.., ..internal.container",
        "org.eclipse.., ..internal.container ..internal.feature.rejections",
        "io.undertow.., ..internal.container",
        "tools.jackson.., ..internal.feature..",
        "com.fasterxml.., ..internal.feature..",
        "io.sentry.., ..internal.feature.trackers",
        "io.opentelemetry.., ..internal.feature.trackers",
        "org.springdoc.., ..internal.feature.openapi",
        "io.swagger.., ..internal.feature.openapi"
    })
    void aLibrarysTypesStayInTheirPackage(String library, String homes) {
        noClasses()
                .that()
                .resideOutsideOfPackages(homes.split(" ", -1))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    /** Both store a value of ours in a class or thread that outlives a WAR, and so keep its class loader alive. */
    @Test
    void nothingIsKeptInAClassValueOrAThreadLocal() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ClassValue.class, ThreadLocal.class)
                .check(PRODUCT);
    }

    @Test
    void onlyWhatUsersNeedIsPublic() {
        assertThat(PRODUCT.stream()
                        .filter(type -> !type.getPackageName().contains(".internal.")
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "Shield",
                        "Builder",
                        "Shields",
                        "ShieldCustomizer",
                        "Failure",
                        "Reply",
                        "ReplyCallback",
                        "EnsureCallback",
                        "FailureReporter",
                        "Outcome",
                        "Ending",
                        "Format",
                        "HandledExceptions",
                        "InputError",
                        "Template",
                        "ShieldFilter",
                        "RobustnessAutoConfiguration",
                        "RobustnessProperties");
    }
}
