package io.github.robustness.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.robustness.Trial;
import io.github.robustness.servlet.ShieldFilter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpStatus;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.server.ResponseStatusException;

class SpellingsTest {

    private static final String QUOTA = Trial.Quota.class.getCanonicalName();

    private static final String YAML = """
            robustness:
              shields:
                my-api:
                  paths: /api/**
                  catch-all: false
                  ensure-on-failure: pager
                  rescue:
                    - exception: %s
                      status: 429
                      headers:
                        Retry-After: "{exception.limit}"
                      body: "Trop tôt, 请稍候: {message}"
            """.formatted(QUOTA);

    private static final String PROPERTIES = """
            robustness.shields.my-api.paths=/api/**
            robustness.shields.my-api.catchAll=false
            robustness.shields.my-api.ensure-on-failure=pager
            robustness.shields.my-api.rescue[0].exception=%s
            robustness.shields.my-api.rescue[0].status=429
            robustness.shields.my-api.rescue[0].headers.Retry-After={exception.limit}
            robustness.shields.my-api.rescue[0].body=Trop tôt, 请稍候: {message}
            """.formatted(QUOTA);

    private static void assertIsTheSameShield(Configured app) {
        try (app) {
            MockHttpServletResponse response = app.fail("/api/a", new Trial.Quota("why"));
            assertThat(response.getStatus() + " " + response.getHeader("Retry-After") + " "
                            + response.getHeader("X-Ensured") + " " + Trial.body(response))
                    .isEqualTo("429 10 pager Trop tôt, 请稍候: why");
            assertThat(app.fail("/other", new Trial.Quota("why")).getStatus()).isEqualTo(500);
        }
    }

    static Stream<Arguments> files() {
        return Stream.of(Map.entry("application.yml", YAML), Map.entry("application.properties", PROPERTIES))
                .flatMap(file -> Stream.of(
                                file.getValue(),
                                "\ufeff" + file.getValue(),
                                file.getValue().replace("\n", "\r\n"),
                                file.getValue().replace("ô", "\\u00f4").replace("请稍候", "\\u8bf7\\u7a0d\\u5019"))
                        .map(content -> arguments(file.getKey(), content)));
    }

    @ParameterizedTest
    @MethodSource("files")
    void anyFileSaysTheSameHoweverItWasSaved(String name, String content) {
        assertIsTheSameShield(new Configured(name, content, Map.of()));
    }

    @Test
    void variablesSayTheSame() {
        String api = "ROBUSTNESS_SHIELDS_MYAPI_";
        assertIsTheSameShield(new Configured(
                "application.yml",
                "",
                Map.of(
                        api + "PATHS",
                        "/api/**",
                        api + "CATCHALL",
                        "false",
                        api + "ENSURE_ON_FAILURE",
                        "pager",
                        api + "RESCUE_0_EXCEPTION",
                        QUOTA,
                        api + "RESCUE_0_STATUS",
                        "429",
                        api + "RESCUE_0_HEADERS_RETRY_AFTER",
                        "{exception.limit}",
                        api + "RESCUE_0_BODY",
                        "Trop tôt, 请稍候: {message}",
                        "ROBUSTNESS_SERVICE_HOST",
                        "set by Kubernetes")));
    }

    @Test
    void aVariableChangesTheShieldThatTheFileNames() {
        try (Configured app =
                new Configured("application.yml", YAML, Map.of("ROBUSTNESS_SHIELDS_MYAPI_PATHS", "/v2/**"))) {
            assertThat(app.context.getBeanNamesForType(ShieldFilter.class))
                    .containsExactly("defaultShieldFilter", "my-apiShieldFilter");
            assertThat(app.fail("/v2/a", new Trial.Quota("why")).getStatus()).isEqualTo(429);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'{ rescue: [ { exception: Error, status: 410 } ] }', 500, 410",
        "'{ rescue: [] }', 500, 500",
        "'{ enabled: false }', 500, 500",
        "'{ code: X }', 429, 500"
    })
    void aProfileReplacesAListWholeAndKeepsTheRest(String override, int quota, int error) {
        String profile = "---\nspring.config.activate.on-profile: p\nrobustness.shields.my-api: " + override;
        try (Configured app =
                new Configured("application.yml", YAML + profile, Map.of("SPRING_PROFILES_ACTIVE", "p"))) {
            assertThat(app.fail("/api/a", new Trial.Quota("why")).getStatus()).isEqualTo(quota);
            assertThat(app.fail("/api/a", new Error()).getStatus()).isEqualTo(error);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "status: 404",
                "status: '404'",
                "status: not-found",
                "status: NOT_FOUND",
                "status: Not Found",
                "{ status: 404, paths: orders/** }",
                "{ status: 404, paths: '/a, /orders/**' }",
                "{ status: 404, paths: [/a, /orders/**], methods: 'get, POST' }",
                "{ status: 404, log-level: off, format: TEXT }",
                "rescue: [ { exception: io.github.robustness.Trial.Quota.Daily, status: 404 } ]",
                "rescue: [ { exception: io.github.robustness.Trial$Quota$Daily, status: 404 } ]",
                "rescue: [ { exception: [Error, RuntimeException], status: 404 } ]",
                "rescue: [ { exception: 'Error, java.lang.RuntimeException', status: 404 } ]",
                "rescue: { exception: RuntimeException, status: 404 }",
                "{ status: 404, catch-all: false, rescue: [RuntimeException] }",
                "{ status: 404, catch-all: no, rescue: 'Error, RuntimeException' }"
            })
    void eachOfTheseGivesA404(String keys) {
        try (Configured app = Configured.api(keys)) {
            assertThat(app.fail("/orders/7", new Trial.Quota.Daily()).getStatus())
                    .isEqualTo(404);
        }
    }

    @Test
    void headerNamesMergeWhateverTheirCase() {
        try (Configured app = Configured.api("""
                headers: { x-why: shield, content-TYPE: text/csv }
                rescue: { when-status: "409, 5xx", headers: { X-WHY: rule } }
                ensure: audit, pager
                """)) {
            MockHttpServletResponse response = app.fail("/", new ResponseStatusException(HttpStatus.BAD_GATEWAY));
            assertThat(response.getHeaders("X-Why")).containsExactly("rule");
            assertThat(response.getContentType()).startsWith("text/csv");
            assertThat(response.getHeaders("X-Ensured")).containsExactly("audit", "pager");
        }
    }

    @Test
    void propertiesKeepTheirShapeAndTypesAndSpringsPlaceholdersWork() {
        try (Configured app = new Configured("application.yml", """
                robustness.shields.api:
                  format: problem
                  status: 400
                  detail: "Ask ${SUPPORT}: ${dollar:$}{status}"
                  properties: { retry: true, max: 3, 订单: "{status}", links: [ { rel: help, to: "{path}" } ] }
                """, Map.of("SUPPORT", "Ann"))) {
            assertThat(Trial.json(app.fail("/a", new Error())))
                    .contains(
                            entry("detail", "Ask Ann: $400"),
                            entry("retry", true),
                            entry("max", 3),
                            entry("订单", 400),
                            entry("links", List.of(Map.of("rel", "help", "to", "/a"))));
        }
    }
}
