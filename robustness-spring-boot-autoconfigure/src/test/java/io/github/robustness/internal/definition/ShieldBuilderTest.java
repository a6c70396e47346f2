package io.github.robustness.internal.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.robustness.ReplyCallback;
import io.github.robustness.Shield;
import io.github.robustness.Trial;
import io.github.robustness.servlet.ShieldFilter;
import jakarta.servlet.http.MappingMatch;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.HttpStatus;
import org.springframework.mock.web.MockHttpServletMapping;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class ShieldBuilderTest {

    private static boolean covers(Shield.Builder shield, MockHttpServletRequest request) {
        return BuiltShield.of(shield.build()).scope().covers(request);
    }

    @ParameterizedTest
    @CsvSource({
        "/api/**, /api, true",
        "/api/**, /api/a/b, true",
        "/api/**, /apiary, false",
        "/api/**, /other, false",
        "api/**, /api/a, true",
        "/api/**, /%61pi/a, true",
        "/api/**, /api;v=1/a, true",
        "/api/**, /api/%zz, false",
        "/**, /, true",
        "/orders/{id}, /orders/7, true",
        "/orders/{id}, /orders/7/x, false",
        "/*.json, /a.json, true",
        "/exact, /exact/, false"
    })
    void pathsMatchAsInMvcWithinTheContextPath(String pattern, String path, boolean expected) {
        MockHttpServletRequest request = Trial.get("/shop" + path);
        request.setContextPath("/shop");
        assertThat(covers(Shield.builder("a").paths("/never", pattern), request))
                .isEqualTo(expected);
        assertThat(covers(Shield.builder("a").excludePaths(pattern), request)).isEqualTo(!expected);
    }

    @Test
    void underAServletPathAPatternMayIncludeItOrNot() {
        MockHttpServletRequest request = Trial.get("/mvc/api/a");
        request.setServletPath("/mvc");
        request.setPathInfo("/api/a");
        assertThat(covers(Shield.builder("a").paths("/api/**"), request)).isFalse();
        request.setHttpServletMapping(
                new MockHttpServletMapping("api/a", "/mvc/*", "dispatcherServlet", MappingMatch.PATH));
        assertThat(covers(Shield.builder("a").paths("/api/**"), request)).isTrue();
        assertThat(covers(Shield.builder("a").paths("/mvc/api/**"), request)).isTrue();
        assertThat(covers(Shield.builder("a").paths("/other/**"), request)).isFalse();
    }

    @Test
    void getIncludesHead() {
        assertThat(covers(Shield.builder("a").methods("get"), new MockHttpServletRequest("HEAD", "/")))
                .isTrue();
        assertThat(covers(Shield.builder("a").methods("post"), new MockHttpServletRequest("HEAD", "/")))
                .isFalse();
    }

    @Test
    void atEqualOrderTheGeneralShieldIsOutside() {
        Stream<Shield.Builder> shields = Stream.of(
                Shield.builder("a").catchAll(false).paths("/a"),
                Shield.builder("b").catchAll(false),
                Shield.builder("c").paths("/c"),
                Shield.builder("f"),
                Shield.builder("e"),
                Shield.builder("default"),
                Shield.builder("g").order(0));
        assertThat(shields.map(it -> BuiltShield.of(it.build()))
                        .sorted(BuiltShield.OUTERMOST_FIRST)
                        .map(Shield::name))
                .containsExactly("default", "e", "f", "c", "b", "a", "g");
        assertThat(Shield.builder("default").build().order()).isEqualTo(Integer.MIN_VALUE + 10);
        assertThat(Shield.builder("api").build().order()).isEqualTo(Integer.MIN_VALUE + 100);
    }

    @Test
    void aBuiltShieldDoesNotChangeWithItsBuilder() {
        byte[] bytes = {'a'};
        Shield.Builder builder = Shield.builder("a").body(bytes);
        ShieldFilter filter = new ShieldFilter(builder.build());
        builder.status(400).rescue(Error.class, 404).enabled(false);
        bytes[0] = 'b';
        MockHttpServletResponse response = Trial.fail(List.of(filter), Trial.get("/"), new Error());
        assertThat(response.getStatus() + Trial.body(response)).isEqualTo("500a");
    }

    @Test
    void aConstantThatCannotWorkIsRefusedAtOnce() {
        ReplyCallback<Throwable> nothing = (failure, reply) -> {};
        List<Consumer<Shield.Builder>> mistakes = List.of(
                it -> Shield.builder("a b"),
                it -> it.status(99),
                it -> it.rescue(Error.class, 600),
                it -> it.rescueStatus(399, nothing),
                it -> it.rescueStatus(600, nothing),
                it -> it.rescueStatus(HttpStatus.Series.REDIRECTION, nothing),
                it -> it.header("a b", "x"),
                it -> it.header("a b", failure -> "x"),
                it -> it.header("Content-Type", "json"),
                it -> it.contentType("json"),
                it -> it.paths(""),
                it -> it.paths("/a /b"),
                it -> it.paths("/a/{"),
                it -> it.methods("GETT"));
        assertThat(mistakes)
                .allSatisfy(mistake ->
                        assertThatIllegalArgumentException().isThrownBy(() -> mistake.accept(Shield.builder("a"))));
        assertThat(BuiltShield.of(Shield.builder("a")
                                .rescueStatus(400, nothing)
                                .rescueStatus(599, nothing)
                                .build())
                        .rules())
                .containsOnlyKeys(400, 599);
    }
}
