package suite;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.security.Principal;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.MDC;
import org.springframework.context.annotation.Bean;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.annotation.Order;
import org.springframework.http.ResponseEntity;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.session.MapSessionRepository;
import org.springframework.session.web.http.SessionRepositoryFilter;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import suite.app.Failures;
import suite.app.Scripts;
import support.Answer;
import support.Logs;
import support.Server;

/** Callbacks, pages and the log line have what the failing code had. */
class FailureContextTest {
    private static final String[] ANN = {"Accept", "text/html", "X-Token", "ann"};
    private static Server server;

    @BeforeAll
    static void start() {
        server = Servers.start(
                List.of(Application.class, Pages.class, Handlers.class),
                "--spring.thymeleaf.prefix=classpath:/context-templates/",
                "--robustness.hold-download-close=false",
                "--robustness.shields.default.catch-sent-errors=false",
                "--robustness.shields.context.paths=/context/**",
                "--robustness.shields.context.use-exception-handlers=true");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    static class Application {
        @Bean
        SessionRepositoryFilter<?> springSessionRepositoryFilter() {
            return new SessionRepositoryFilter<>(new MapSessionRepository(new ConcurrentHashMap<>()));
        }

        /** The token is read in the first dispatch only, so Security refuses an async one. */
        @Bean
        @Order(0)
        SecurityFilterChain tokens(HttpSecurity http) throws Exception {
            OncePerRequestFilter token = new OncePerRequestFilter() {
                @Override
                protected void doFilterInternal(
                        HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                        throws ServletException, IOException {
                    if (request.getHeader("X-Token") != null) {
                        SecurityContextHolder.getContext()
                                .setAuthentication(UsernamePasswordAuthenticationToken.authenticated(
                                        request.getHeader("X-Token"), "", List.of()));
                    }
                    if (request.getHeader("X-Throw-In-Security") != null) {
                        throw Failures.raise("bug", null);
                    }
                    chain.doFilter(request, response);
                }
            };
            return http.securityMatcher("/context/**", "/inside/**")
                    .addFilterBefore(token, AuthorizationFilter.class)
                    .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                    .build();
        }

        @Bean
        Filter requestIds() {
            return (request, response, chain) -> {
                MDC.put("requestId", "r-7");
                try {
                    chain.doFilter(request, response);
                    if (((HttpServletRequest) request).getHeader("X-Throw-Late") != null) {
                        throw Failures.raise("bug", null);
                    }
                } finally {
                    MDC.remove("requestId");
                }
            };
        }
    }

    @RestController
    static class Pages {
        @GetMapping("/context/basket")
        void basket(HttpSession session) {
            session.setAttribute("basket", "teapot");
        }

        @GetMapping("/context/nothing")
        void nothing() {}

        @GetMapping("/context/french")
        void french() {
            LocaleContextHolder.setLocale(Locale.FRENCH);
            throw Failures.raise("bug", null);
        }

        @GetMapping("/context/secret")
        CompletableFuture<ResponseEntity<String>> secret() {
            return CompletableFuture.completedFuture(
                    ResponseEntity.ok().header("X-Secret", Failures.SECRET).body(Failures.SECRET));
        }

        @GetMapping("/context/flash")
        String flash(Model model) {
            return String.valueOf(model.getAttribute("notice"));
        }

        @PostMapping("/context/form")
        String form() {
            return "accepted";
        }
    }

    @ControllerAdvice
    static class Handlers {
        @ModelAttribute
        void shared(Model model, Principal user, HttpServletRequest request) {
            HttpSession session = request.getSession(false);
            model.addAttribute("user", user == null ? "nobody" : user.getName());
            model.addAttribute("basket", session == null ? null : session.getAttribute("basket"));
        }

        @ExceptionHandler
        String redirect(Failures.A exception, RedirectAttributes flash) {
            flash.addFlashAttribute("notice", "try again");
            return "redirect:/context/flash";
        }
    }

    private static Answer asAnn(String path, String... headers) {
        return server.get(
                path, Stream.concat(Stream.of(ANN), Stream.of(headers)).toArray(String[]::new));
    }

    private static String cookie(Answer answer) {
        return answer.header("Set-Cookie").split(";", -1)[0];
    }

    @ParameterizedTest
    @CsvSource({
        "fail/bug, X-None",
        "fail/gone, X-None",
        "nothing, X-Throw",
        "nothing, X-Throw-In-Security",
        "nothing, X-Throw-Late"
    })
    void aPageHasTheUserAndTheSpringSession(String path, String thrower) {
        String session = cookie(asAnn("/context/basket"));
        assertThat(session).startsWith("SESSION=");
        assertThat(asAnn("/context/" + path, "Cookie", session, thrower, "bug").body())
                .contains("user=ann basket=teapot");
    }

    @Test
    void aPagesCsrfTokenIsAccepted() {
        Answer page = asAnn("/context/fail/bug");
        String token = page.body().replaceAll("(?s).*token=(.*)\\.</p>.*", "$1");
        assertThat(server.send(
                                "POST",
                                "/context/form",
                                "",
                                "X-Token",
                                "ann",
                                "Cookie",
                                cookie(page),
                                "X-CSRF-TOKEN",
                                token)
                        .body())
                .isEqualTo("accepted");
    }

    @Test
    void aJsonReplyStartsNoSession() {
        Answer answer = server.json("/context/fail/bug", "X-Token", "ann");
        answer.problem(500);
        assertThat(answer.header("Set-Cookie")).isNull();
    }

    @Test
    void aPageHasTheLocaleThatTheCodeHadSet() {
        assertThat(asAnn("/context/french").body()).contains("locale=fr ");
    }

    @Test
    void anOfferedHandlerCanRedirectWithFlashAttributes() {
        Answer redirect = asAnn("/context/nothing", "X-Throw", "a");
        assertThat(redirect.header("Location")).endsWith("/context/flash");
        assertThat(asAnn("/context/flash", "Cookie", cookie(redirect)).body()).isEqualTo("try again");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/context/fail/bug",
                "/context/send/500",
                "/plain/async/future/bug",
                "/api/async/own-timeout",
                "/raw/fail",
                "/raw/task"
            })
    void theLineHasTheMdc(String path) {
        try (Logs logs = new Logs()) {
            Answer answer = server.json(path, "X-Token", "ann");
            assertThat(logs.only(answer).getMDCPropertyMap()).containsEntry("requestId", "r-7");
        }
    }

    @Test
    void aRefusedAsyncResultIsNotSent() {
        Answer answer = asAnn("/context/secret");
        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.body() + answer.response().headers())
                .contains("user=")
                .doesNotContain(Failures.SECRET);
    }

    @Test
    void aTasksExceptionNeedsNoDispatchThatSecurityCouldRefuse() throws IOException {
        Transfer transfer = Transfer.of(
                server,
                Scripts.inServlet(
                        "inside",
                        (request, response) -> request.startAsync().start(() -> {
                            throw Failures.raise("bug", null);
                        })),
                "X-Token: ann");
        assertThat(transfer.status()).isEqualTo(502);
        transfer.isLoggedAs("ERROR", "rescued");
    }

    @Test
    void aBugThatIsLeftToBootIsLoggedOnce() {
        try (Logs logs = new Logs()) {
            Answer answer = server.json("/plain/late/10");
            assertThat(answer.json()).containsEntry("error", "Internal Server Error");
            assertThat(logs.ours())
                    .singleElement()
                    .asString()
                    .startsWith("[ERROR]")
                    .contains("status=500 outcome=passed_on");
            assertThat(logs.noise()).isEmpty();
        }
    }

    @Test
    void aFilters401ThatNoShieldTakesGoesOutUnchanged() {
        Scripts.Script bare401 = (request, response) -> {
            response.setStatus(401);
            response.flushBuffer();
        };
        Answer answer = server.json(Scripts.inFilter("wrap", bare401));
        assertThat(answer.status() + answer.body() + answer.id() + answer.header("Transfer-Encoding"))
                .isEqualTo("401nullchunked");
    }

    @Test
    void withoutHoldDownloadCloseADownloadEndsAtItsClose() throws IOException {
        Transfer.of(server, Scripts.inServlet("plain", (request, response) -> {
                    response.setHeader("Content-Disposition", "attachment");
                    response.getWriter().append("row").close();
                    throw Failures.raise("bug", null);
                }))
                .isLoggedAs("ERROR", "too_late");
    }
}
