package io.github.robustness.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.SpringFactoriesLoader;

class MistakesTest {

    /** The analyzer comes from where Boot looks for it. */
    private static FailureAnalysis analyze(Supplier<Configured> start) {
        Throwable failure = catchThrowable(() -> start.get().close());
        assertThat(failure).as("start-up failure").isNotNull();
        return SpringFactoriesLoader.forDefaultResourceLocation()
                .load(FailureAnalyzer.class, (type, name, error) -> {})
                .stream()
                .map(analyzer -> analyzer.analyze(failure))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No analysis", failure));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stauts: 404                                          | stauts                 | no key 'stauts'        | status
            rescue: [ { exception: Error, bodie: x } ]           | rescue[0].bodie        | no key 'bodie'         | when-status
            rescue: { on: Error }                                | rescue[true]           | no key 'on'            | 'exception'
            rescue: [ { exception: com.shop.Nope } ]             | rescue[0].exception    | no class               | full name
            rescue: [ { exception: [Error, String] } ]           | rescue[0].exception[1] | not a Throwable        | exception class
            rescue: [ Error, { exception: java.lang.Error } ]    | rescue[1].exception    | two rules              | Merge
            rescue: [ { status: 404 } ]                          | rescue[0].status       | either 'exception' or  | one of the two
            rescue: [ { when-status: 302 } ]                     | rescue[0].when-status  | not the status of a    | 400 to 599
            rescue: [ { when-status: 404, causes: true } ]       | rescue[0].causes       | goes with 'exception'  | Remove
            ensure: [audit, nobody]                              | ensure[1]              | no EnsureCallback bean | [audit, pager]
            detail: "{mesage}"                                   | detail                 | not a placeholder      | message
            detail: "{exception.limit}"                          | detail                 | no public getter       | a rule for a type
            detail: {message}                                    | detail.message         | unquoted               | in quotes
            headers: { X-Why: {message} }                        | headers.X-Why.message  | unquoted               | in quotes
            properties: { why: {message} }                       | properties.why.message | unquoted               | in quotes
            detail: "${message}"                                 | detail                 | asks Spring            | without the $
            detail: no                                           | detail                 | YAML reads this        | in quotes
            view: "{message}"                                    | view                   | no placeholders        | fixed value
            envelope: '{"a": {code}'                             | envelope               | expected ',' or '}'    | whole value
            envelope: '{"a": x{code} }'                          | envelope               | expected a value       | whole value
            envelope: '{"{code}": 1}'                            | envelope               | in the name of         | Write the name out
            envelope: '{"a": 1, "a": 2}'                         | envelope               | 'a' twice              | Remove
            envelope: '{"a": {exception.limit} }'                | envelope               | no public getter       | a rule for a type
            envelope: { "a": 1 }                                 | envelope.a             | unquoted               | in quotes
            { envelope: '[]', body: x }                          | envelope               | also has 'body'        | Keep one
            { envelope: '[]', format: boot }                     | envelope               | 'format: boot'         | Keep one
            send-status: 204                                     | send-status            | would not read a body  | 200
            send-status: "{status}"                              | send-status            | not a status           | a number
            rescue: { exception: Error, view: x, send-status: 200 } | rescue.send-status  | ignore 'send-status'   | Remove
            status: "{exception.status}"                         | status                 | no public getter       | a rule for a type
            detail: "{header.Authorization}"                     | detail                 | a credential           | Remove
            detail-arguments: "{message}"                        | detail-arguments       | with 'detail-code'     | Add
            { detail-code: x, detail-arguments: "{id},{path}" }  | detail-arguments       | several placeholders   | a getter
            { body: x, detail-code: y }                          | detail-code            | never be shown         | {detail}
            status: teapot                                       | status                 | not a status           | not-found
            status: 99                                           | status                 | not a status           | 200 to 599
            status:                                              | status                 | no value               | remove the key
            paths: [ /a, "/b/{" ]                                | paths[1]               | not a path pattern     | /api/**
            methods: GTE                                         | methods                | not an HTTP method     | GET
            order: first                                         | order                  | not a whole number     | whole number
            catch-all: maybe                                     | catch-all              | not true or false      | true or false
            format: json                                         | format                 | not a format           | problem
            log-level: loud                                      | log-level              | not a log level        | warn
            content-type: json                                   | content-type           | does not contain '/'   | application/json
            headers: { Retry After: 1 }                          | headers.Retry After    | not a header name      | Retry-After
            headers: { Content-Length: 1 }                       | headers.Content-Length | from the body          | Remove
            headers: { a: 1, A: 2 }                              | headers.A              | set twice              | Remove
            type: not a uri                                      | type                   | not a URI              | /problems/
            properties: { status: 1 }                            | properties.status      | has its own            | another name
            { body: x, view: y }                                 | view                   | cannot both            | only one
            { body: x, detail: y }                               | detail                 | never be shown         | Remove
            { redirect: /a, status: 404 }                        | status                 | cannot have the status | 303
            { status: 204, body: x }                             | body                   | has no body            | change the status
            redirect: "https://{message}"                        | redirect               | change its host        | Write the host
            """)
    void aMistakeStopsStartUpWithItsPlaceAndItsRemedy(String keys, String property, String problem, String remedy) {
        FailureAnalysis analysis = analyze(() -> Configured.api(keys));
        assertThat(analysis.getDescription())
                .contains(problem, "Property: robustness.shields.api." + property + "\n")
                .containsPattern("application.yml.* - 4:\\d+");
        assertThat(analysis.getAction()).contains(remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            shield: { api: { status: 400 } }   | no key 'shield'
            shields: [ { status: 400 } ]       | A shield is named '0'
            shields: { off: { status: 400 } }  | A shield is named 'false'
            shields: { a b: { status: 400 } }  | cannot name a shield
            shields: { api: yes }              | keys of its own
            handled-exceptions: log            | not a way to treat
            catch-container-errors: maybe      | not true or false
            log: { levels: { 6xx: warn } }     | not a status
            log: { levels: { 404: loud } }     | not a log level
            log: { repeat-trace-after: soon }  | not a duration
            log: { repeat-trace-after: -1m }   | negative
            """)
    void soDoesOneOutsideAShield(String keys, String problem) {
        assertThat(analyze(() -> Configured.yaml("robustness:\n  " + keys)).getDescription())
                .contains(problem)
                .containsPattern("application.yml.* - 2:\\d+");
    }

    @Test
    void soDoesAnOnKeyInAListThoughSpringCannotLoadThatFile() throws IOException {
        String yaml = new ClassPathResource("application-on.yml").getContentAsString(StandardCharsets.UTF_8);
        FailureAnalysis analysis = analyze(() -> Configured.yaml(yaml));
        assertThat(analysis.getDescription()).containsOnlyOnce("Key: on").contains("application-on.yml] - 6:11");
        assertThat(analysis.getAction()).contains("'exception:'");
    }

    @Test
    void soDoesOneInAVariable() {
        assertThat(analyze(() -> new Configured("application.yml", "", Map.of("ROBUSTNESS_SHIELDS_API_STAUTS", "400")))
                        .getDescription())
                .contains("no key 'stauts'");
        assertThat(analyze(() -> new Configured(
                                "application.yml", "", Map.of("ROBUSTNESS_SHIELDS_API_RESCUE_1_EXCEPTION", "Error")))
                        .getDescription())
                .contains("gap");
    }

    @Test
    void aMisspeltSwitchIsNotReadAsOff() {
        assertThatThrownBy(() -> Configured.yaml("robustness.enabled: ture"))
                .hasStackTraceContaining("robustness.enabled");
    }
}
