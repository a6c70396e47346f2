package suite;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.EnsureCallback;
import io.github.robustness.Failure;
import io.github.robustness.ReplyCallback;
import io.github.robustness.Shield;
import io.github.robustness.ShieldCustomizer;
import io.github.robustness.Shields;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import suite.app.Failures;
import suite.app.Failures.A;
import suite.app.Failures.A1;
import support.Answer;
import support.Audit;
import support.Logs;
import support.Server;

/** Every behaviour of rack-robustness, through YAML and through Java wherever both can say it. */
class RackParityTest {

    private static final String APOLOGY = "Sorry, an error occurred.";

    private static Server server;

    @BeforeAll
    static void start() {
        server = Servers.start(List.of(InJava.class, Shared.class), "--spring.config.import=classpath:parity.yml");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @ValueSource(strings = {"/yaml-", "/java-"})
    @interface BothWays {}

    private static Answer raise(String shield, String kind) {
        return server.get(shield + "/fail/" + kind + "?message=" + kind, "Accept", "*/*");
    }

    private static String summary(Answer answer) {
        return answer.status() + " " + answer.type() + " " + answer.body();
    }

    @BothWays
    void row01_successIsUntouched(String way) {
        Answer bare;
        try (Server off = Servers.start(List.of(), "--robustness.enabled=false")) {
            bare = off.get("/plain/ok");
        }
        for (int row : List.of(3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 16, 17, 18, 19, 20, 22, 23)) {
            Answer shielded = server.get(way + row + "/ok");
            assertThat(shielded.status()).isEqualTo(bare.status()).isEqualTo(201);
            assertThat(shielded.response().body()).isEqualTo(bare.response().body());
            assertThat(withoutDate(shielded)).isEqualTo(withoutDate(bare));
        }
    }

    private static Object withoutDate(Answer answer) {
        return java.net.http.HttpHeaders.of(
                        answer.response().headers().map(), (name, value) -> !name.equalsIgnoreCase("Date"))
                .map();
    }

    @Test
    void row02_noConfiguration() {
        assertThat(summary(raise("/plain", "a"))).isEqualTo("500 text/plain " + APOLOGY);
        assertThat(summary(raise("/plain", "error"))).isEqualTo("500 text/plain " + APOLOGY);
    }

    @BothWays
    void row03_constants(String way) {
        assertThat(summary(raise(way + 3, "a"))).isEqualTo("501 text/test An error occurred");
    }

    @BothWays
    void row04_constantHeaders(String way) {
        Answer answer = raise(way + 4, "a");
        assertThat(summary(answer)).isEqualTo("500 text/test " + APOLOGY);
        assertThat(answer.header("Foo")).isEqualTo("Bar");
    }

    @BothWays
    void row05_computedStatusTypeAndBody(String way) {
        assertThat(summary(raise(way + 5, "a"))).isEqualTo("400 text/a a");
        assertThat(summary(raise(way + 5, "b"))).isEqualTo("501 text/b b");
    }

    @BothWays
    void row06_computedHeaders(String way) {
        for (String kind : List.of("a", "b")) {
            Answer answer = raise(way + 6, kind);
            assertThat(answer.header("X-Name")).isEqualTo(kind.toUpperCase(Locale.ROOT));
            assertThat(answer.header("X-Message")).isEqualTo(kind);
        }
    }

    @BothWays
    void row07_oneHeaderComputedAndOneConstant(String way) {
        Answer answer = raise(way + 7, "a");
        assertThat(answer.header("X-Name") + answer.header("Foo")).isEqualTo("ABar");
    }

    @BothWays
    void row08_ruleSetsOnlyAStatus(String way) {
        assertThat(summary(raise(way + 8, "a"))).isEqualTo("401 text/test shield's");
    }

    @BothWays
    void row09_ruleSetsOnlyABody(String way) {
        assertThat(summary(raise(way + 9, "a"))).isEqualTo("501 text/test rule's");
    }

    @BothWays
    void row10_ruleSetsOnlyHeaders(String way) {
        Answer answer = raise(way + 10, "a");
        assertThat(summary(answer)).isEqualTo("501 text/test shield's");
        assertThat(Stream.of("Foo", "Both", "Own").map(answer::header)).containsExactly("Bar", "rule's", "yes");
    }

    @BothWays
    void row11_ruleSetsAllThree(String way) {
        Answer answer = raise(way + 11, "a");
        assertThat(summary(answer)).isEqualTo("402 text/rule rule's");
        assertThat(answer.header("Foo")).isEqualTo("Bar");
    }

    @BothWays
    void row12_ruleSetsNothing(String way) {
        assertThat(summary(raise(way + 12, "a"))).isEqualTo("401 text/plain Unauthorized");
    }

    @BothWays
    void row13_nearestSuperclassInEitherOrder(String way) {
        assertThat(raise(way + 13, "a2").status()).isEqualTo(402);
        assertThat(raise(way + "13-reversed", "a2").status()).isEqualTo(402);
    }

    @Test
    void row14_laterRuleReplacesEarlier() {
        assertThat(raise("/java-14", "a").status()).isEqualTo(402);
    }

    @BothWays
    void row15_unmatchedGoesOutwardUntouched(String way) {
        assertThat(raise(way + 15, "b").audit()).containsExactly("outward the very object", "default RESCUED 500 B");
    }

    @BothWays
    void row16_shieldFilterShield(String way) {
        Answer inner = raise(way + 16, "a");
        assertThat(inner.body()).isEqualTo("inner");
        assertThat(inner.audit()).containsExactly("between saw 400", "default COMPLETED 400");
        assertThat(raise(way + 16, "b").body()).isEqualTo("outer");
        assertThat(server.get(way + "16/ok", "X-Throw-Between", "a").body()).isEqualTo("outer");
    }

    @BothWays
    void row17_ensure(String way) {
        assertThat(server.get(way + "17/ok").audit()).containsExactly("api COMPLETED 201", "default COMPLETED 201");
        assertThat(raise(way + 17, "a").audit()).containsExactly("api RESCUED 500 A", "default COMPLETED 500");
    }

    @BothWays
    void row18_ensureOnFailure(String way) {
        assertThat(server.get(way + "18/ok").audit()).containsExactly("default COMPLETED 201");
        assertThat(raise(way + 18, "a").audit()).containsExactly("api RESCUED 500 A", "default COMPLETED 500");
    }

    @BothWays
    void row19_ensureWithoutCatchAll(String way) {
        assertThat(raise(way + 19, "b").audit()).containsExactly("api PASSED_ON 500 B", "default RESCUED 500 B");
    }

    @BothWays
    void row20_callbacksReadRequestStatusAndResponse(String way) {
        Answer answer = raise(way + 20, "a");
        assertThat(answer.body()).isEqualTo("GET " + way + "20/fail/a 418");
        assertThat(answer.audit()).contains(way.equals("/java-") ? "response 418 " + answer.id() : "api RESCUED 418 A");
    }

    @Test
    void row21_eachReply() {
        assertThat(summary(raise("/java-21", "a"))).isEqualTo("400 text/each Bad Request");
    }

    @BothWays
    void row22_brokenRuleWithCatchAll(String way) {
        try (Logs logs = new Logs()) {
            Answer answer = server.json(way + "22/fail/a");
            assertThat(summary(answer)).isEqualTo("500 text/plain " + APOLOGY);
            assertThat(answer.audit()).containsExactly("api RESCUED 500 A", "default COMPLETED 500");
            assertThat(logs.with(answer.id()))
                    .extracting(it ->
                            it.getLevel() + " " + it.getFormattedMessage().replaceAll(".*exception=([^:]*).*", "$1"))
                    .containsExactly("ERROR java.util.NoSuchElementException", "ERROR " + A.class.getName());
        }
    }

    @BothWays
    void row23_brokenRuleWithoutCatchAll(String way) {
        assertThat(raise(way + 23, "a").audit())
                .containsExactly("api PASSED_ON 500 A", "default RESCUED 500 NoSuchElementException");
    }

    @Test
    void row24_oneClassInTwoApplications() {
        try (Server second = Servers.start(List.of(Shared.class))) {
            assertThat(summary(second.get("/shared/fail/a")))
                    .isEqualTo(summary(server.get("/shared/fail/a")))
                    .isEqualTo("402 text/plain shared");
        }
    }

    static class Shared implements ShieldCustomizer {
        @Override
        public void customize(Shields shields) {
            shields.shield("shared").paths("/shared/**").body("shared").rescue(A.class, 402);
        }
    }

    static class InJava {

        private static Shield.Builder row(Shields shields, Object row) {
            return shields.shield("java-" + row).paths("/java-" + row + "/**");
        }

        private static Shield.Builder withDefaults(Shields shields, int row) {
            return row(shields, row)
                    .status(501)
                    .contentType("text/test")
                    .body("shield's")
                    .header("Foo", "Bar")
                    .header("Both", "shield's");
        }

        private static String name(Failure<?> failure) {
            return failure.exception().getClass().getSimpleName();
        }

        @Bean
        ShieldCustomizer rows() {
            EnsureCallback audit = Audit.as("api");
            ReplyCallback<A> broken = (failure, reply) ->
                    reply.status(400).body(failure.exception().getBroken());
            return shields -> {
                row(shields, 3).status(501).contentType("text/test").body("An error occurred");
                row(shields, 4).headers(Map.of("Content-Type", "text/test", "Foo", "Bar"));
                row(shields, 5)
                        .status(failure -> failure.exception() instanceof A ? 400 : 501)
                        .contentType(failure -> "text/" + failure.message())
                        .body(failure -> failure.message());
                row(shields, 6).headers(failure -> Map.of("X-Name", name(failure), "X-Message", failure.message()));
                row(shields, 7).header("X-Name", InJava::name).header("Foo", "Bar");
                withDefaults(shields, 8).rescue(A.class, 401);
                withDefaults(shields, 9).rescue(A.class, (failure, reply) -> reply.body("rule's"));
                withDefaults(shields, 10)
                        .rescue(
                                A.class,
                                (failure, reply) ->
                                        reply.header("both", "rule's").header("Own", "yes"));
                row(shields, 11)
                        .headers(Map.of("Content-Type", "text/test", "Foo", "Bar"))
                        .rescue(
                                A.class,
                                (failure, reply) -> reply.status(402)
                                        .header("content-type", "text/rule")
                                        .body("rule's"));
                row(shields, 12).catchAll(false).status(401).rescue(A.class);
                row(shields, 13).rescue(A.class, 401).rescue(A1.class, 402);
                row(shields, "13-reversed").rescue(A1.class, 402).rescue(A.class, 401);
                row(shields, 14).rescue(A.class, 401).rescue(A.class, 402);
                row(shields, 15).catchAll(false).rescue(A.class);
                shields.shield("java-16-outer").paths("/java-16/**").order(-30).body("outer");
                row(shields, 16)
                        .order(-10)
                        .catchAll(false)
                        .status(400)
                        .body("inner")
                        .rescue(A.class);
                row(shields, 17).ensure(audit);
                row(shields, 18).ensureOnFailure(audit);
                row(shields, 19).catchAll(false).ensure(audit);
                row(shields, 20)
                        .status(418)
                        .rescue(
                                A.class,
                                (failure, reply) -> reply.body(
                                        failure.request().getMethod() + " " + failure.path() + " " + reply.status()))
                        .ensure(outcome -> Audit.note(
                                outcome.request(),
                                "response " + outcome.response().getStatus() + " "
                                        + outcome.response().getHeader("X-Error-Id")));
                row(shields, 21).rescue(A.class, 400).eachReply((failure, reply) -> reply.contentType("text/each"));
                row(shields, 22).rescue(A.class, broken).ensure(audit);
                row(shields, 23).catchAll(false).rescue(A.class, broken).ensure(audit);
            };
        }

        private static FilterRegistrationBean<Filter> at(int order, int row, Filter filter) {
            FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(filter);
            registration.setOrder(order);
            registration.addUrlPatterns("/yaml-" + row + "/*", "/java-" + row + "/*");
            return registration;
        }

        private static Filter watching(BiConsumer<HttpServletRequest, ServletException> watcher) {
            return (request, response, chain) -> {
                try {
                    chain.doFilter(request, response);
                } catch (ServletException e) {
                    watcher.accept((HttpServletRequest) request, e);
                    throw e;
                }
            };
        }

        @Bean
        FilterRegistrationBean<Filter> justInside() {
            return at(Integer.MIN_VALUE + 101, 15, watching((request, e) -> request.setAttribute("caught", e)));
        }

        @Bean
        FilterRegistrationBean<Filter> justOutside() {
            return at(
                    Integer.MIN_VALUE + 99,
                    15,
                    watching((request, e) -> Audit.note(
                            request,
                            e.equals(request.getAttribute("caught")) ? "outward the very object" : "another")));
        }

        @Bean
        FilterRegistrationBean<Filter> between() {
            return at(-20, 16, (request, response, chain) -> {
                HttpServletRequest http = (HttpServletRequest) request;
                if (http.getHeader("X-Throw-Between") != null) {
                    throw Failures.raise("a", null);
                }
                chain.doFilter(request, response);
                Audit.note(http, "between saw " + ((HttpServletResponse) response).getStatus());
            });
        }
    }
}
