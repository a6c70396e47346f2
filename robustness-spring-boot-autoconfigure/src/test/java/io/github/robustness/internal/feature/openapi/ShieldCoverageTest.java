package io.github.robustness.internal.feature.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.Shield;
import io.github.robustness.internal.definition.BuiltShield;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShieldCoverageTest {

    /** The names of the shields over each part, innermost first. The shields are given outermost first. */
    private static List<String> nestings(String template, Shield.Builder... shields) {
        List<BuiltShield> built =
                Stream.of(shields).map(shield -> BuiltShield.of(shield.build())).toList();
        return new ShieldCoverage(built, "", Map.of("GET", Set.of(PathTemplate.of("/orders/export"))))
                .over("GET", PathTemplate.of(template)).stream()
                        .map(nesting -> String.join(
                                " ", nesting.stream().map(BuiltShield::name).toList()))
                        .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "/, /**, whole",
        "/, /api/**, none",
        "/api, /api/**, whole",
        "/apiary, /api/**, none",
        "/api/, /api, none",
        "/api/{id}, /api/*, whole",
        "/api/{id}, /api/{other}, whole",
        "/api/{id}, /api/{*rest}, whole",
        "/api/{id}, /api, none",
        "/api/{id}/lines, /api/*, none",
        "/api/{id}, /api/7, part",
        "/api/{id}, /api/{id:[0-9]+}, part",
        "/api/new, /api/{id:[0-9]+}, none",
        "/{tenant}/orders, /acme/**, part",
        "/{tenant}/orders, /acme/users/**, none",
        "/files/{name}, /files/*.csv, part",
        "/files/{name}.csv, /files/*.csv, whole",
        "/files/{name}.csv, /files/*.pdf, none",
        "/files/{name}.csv, /files/a.pdf, none",
        "/v{n}/orders, /v?/**, part",
        "/files/{*rest}, /files/**, whole",
        "/files/{*rest}, /files/a/b, part",
        "/files/**, /files, part",
        "/a/b/report, /**/report, whole",
        "/a/{name}, /**/report, part",
        "/orders/{id}, /orders/export/**, none",
        "/odd/{a}{b, /odd/x, none"
    })
    void aPatternCoversAllOrPartOrNoneOfATemplate(String template, String pattern, String expected) {
        Map<String, List<String>> outcomes =
                Map.of("whole", List.of("s"), "part", List.of("", "s"), "none", List.of(""));
        assertThat(nestings(template, Shield.builder("s").paths(pattern))).isEqualTo(outcomes.get(expected));
    }

    @Test
    void twoShieldsOverTheSamePartAreAlwaysTogether() {
        assertThat(nestings(
                        "/files/{name}",
                        Shield.builder("outer").paths("/files/a"),
                        Shield.builder("inner").paths("/files/a/**")))
                .containsExactly("", "inner outer");
    }

    @Test
    void anExcludedPartIsUnderTheOuterShieldAlone() {
        assertThat(nestings(
                        "/files/{name}",
                        Shield.builder("outer"),
                        Shield.builder("inner").excludePaths("/files/a")))
                .containsExactly("inner outer", "outer");
    }

    @Test
    void pastTheLimitOfPartsEachShieldIsStillFound() {
        Shield.Builder[] shields = IntStream.range(0, 30)
                .mapToObj(i -> Shield.builder("s" + i).paths("/*".repeat(i) + "/x/**"))
                .toArray(Shield.Builder[]::new);
        assertThat(nestings("/{v}".repeat(30), shields)).hasSizeLessThan(600).contains("s0", "s29 s28", "s29");
    }
}
