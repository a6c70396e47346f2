package io.github.robustness;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.robustness.internal.engine.ShieldBuilder;
import io.github.robustness.internal.render.ParsedTemplate;
import jakarta.servlet.ServletResponse;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.github.robustness");

    @Test
    void packagesDependInOneDirection() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("api")
                .definedBy("io.github.robustness")
                .layer("autoconfigure")
                .definedBy("..robustness.autoconfigure")
                .layer("servlet")
                .definedBy("..robustness.servlet")
                .layer("wire")
                .definedBy("..internal.wire")
                .layer("render")
                .definedBy("..internal.render")
                .layer("observe")
                .definedBy("..internal.observe")
                .layer("engine")
                .definedBy("..internal.engine")
                .whereLayer("autoconfigure")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("servlet")
                .mayOnlyAccessLayers("api", "engine", "wire")
                .whereLayer("wire")
                .mayOnlyAccessLayers("api", "engine", "render", "observe")
                .whereLayer("render")
                .mayOnlyAccessLayers("api", "engine")
                .whereLayer("observe")
                .mayOnlyAccessLayers("api", "engine")
                .whereLayer("engine")
                .mayOnlyAccessLayers("api")
                .whereLayer("api")
                .mayNotAccessAnyLayer()
                // The API's two factory methods.
                .ignoreDependency(Shield.class, ShieldBuilder.class)
                .ignoreDependency(Template.class, ParsedTemplate.class)
                .ensureAllClassesAreContainedInArchitecture()
                .check(PRODUCT);
    }

    @Test
    void theEngineNeverTouchesAResponse() {
        noClasses()
                .that()
                .resideInAPackage("..internal.engine")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(ServletResponse.class)
                .check(PRODUCT);
    }

    @Test
    void onlyTheValveLinksToAContainerAndNothingToAJsonLibrary() {
        noClasses()
                .that()
                .doNotHaveSimpleName("DropValve")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache..", "org.eclipse..", "tools.jackson..", "com.fasterxml..")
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
                        "Outcome",
                        "Ending",
                        "Format",
                        "Template",
                        "ShieldFilter",
                        "RobustnessAutoConfiguration",
                        "RobustnessProperties");
    }
}
