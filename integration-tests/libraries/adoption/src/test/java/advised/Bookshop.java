package advised;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.authentication.HttpStatusEntryPoint;
import org.springframework.security.web.authentication.LoginUrlAuthenticationEntryPoint;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * An application in the usual style, which knows nothing of shields: a catch-all advice, an envelope, a token filter and
 * stateless Security. The first segment of each path is free, to choose a shield by.
 */
@EnableAutoConfiguration
@Import({Books.class, Advices.Requests.class, Advices.Everything.class, Advices.Late.class})
class Bookshop implements WebMvcConfigurer {

    static final String FRIEND = "https://friend.example";

    @Override
    public void addCorsMappings(CorsRegistry registry) {
        registry.addMapping("/**").allowedOrigins(FRIEND).exposedHeaders("X-Total");
    }

    @Bean
    MeterRegistry meters() {
        return new SimpleMeterRegistry();
    }

    @Bean
    UserDetailsService nobody() {
        return new InMemoryUserDetailsManager();
    }

    @Bean
    SecurityFilterChain security(
            HttpSecurity http, @Qualifier("handlerExceptionResolver") HandlerExceptionResolver resolver)
            throws Exception {
        return http.sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .csrf(csrf -> csrf.disable())
                .httpBasic(Customizer.withDefaults())
                .exceptionHandling(errors -> errors.authenticationEntryPoint((request, response, exception) -> {
                    switch (String.valueOf(request.getParameter("entry"))) {
                        case "login" ->
                            new LoginUrlAuthenticationEntryPoint("/login").commence(request, response, exception);
                        case "status" ->
                            new HttpStatusEntryPoint(HttpStatus.UNAUTHORIZED).commence(request, response, exception);
                        default -> {
                            response.setHeader("WWW-Authenticate", "Token");
                            response.sendError(401);
                        }
                    }
                }))
                .addFilterBefore(new TokenFilter(resolver), AuthorizationFilter.class)
                .authorizeHttpRequests(requests -> requests.requestMatchers("/*/private")
                        .authenticated()
                        .requestMatchers("/*/admin")
                        .hasRole("ADMIN")
                        .anyRequest()
                        .permitAll())
                .build();
    }

    /** Like many such filters, it hands a bad token to MVC's resolvers so that the advice answers. */
    private static final class TokenFilter extends OncePerRequestFilter {
        private final HandlerExceptionResolver resolver;

        TokenFilter(HandlerExceptionResolver resolver) {
            this.resolver = resolver;
        }

        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            switch (String.valueOf(request.getHeader("X-Token"))) {
                case "expired" -> resolver.resolveException(request, response, null, new Books.Refused(401, "Expired"));
                case "bug" -> throw new IllegalStateException("The token store is down");
                case "banned" -> response.sendError(403);
                case "ann" -> {
                    SecurityContextHolder.getContext()
                            .setAuthentication(UsernamePasswordAuthenticationToken.authenticated("ann", "", List.of()));
                    chain.doFilter(request, response);
                }
                default -> chain.doFilter(request, response);
            }
        }
    }
}
