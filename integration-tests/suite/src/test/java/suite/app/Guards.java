package suite.app;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.cors.CorsConfiguration;

/** Spring Security as an application would set it up, with no word about shields. */
@Configuration(proxyBeanMethods = false)
@EnableMethodSecurity
class Guards {

    @Bean
    @Order(1)
    SecurityFilterChain basic(HttpSecurity http) throws Exception {
        return http.securityMatcher("/secure/**")
                .authorizeHttpRequests(requests -> requests.requestMatchers("/secure/ok")
                        .hasRole("ADMIN")
                        .anyRequest()
                        .permitAll())
                .httpBasic(Customizer.withDefaults())
                .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain form(HttpSecurity http) throws Exception {
        return http.securityMatcher("/form/**", "/login")
                .csrf(csrf -> csrf.disable())
                .formLogin(Customizer.withDefaults())
                .build();
    }

    @Bean
    @Order(3)
    SecurityFilterChain open(HttpSecurity http, Environment environment) throws Exception {
        CorsConfiguration cors = new CorsConfiguration();
        cors.addAllowedOrigin("https://shop.example.org");
        cors.addAllowedMethod("*");
        if (environment.matchesProfiles("dressed")) {
            http.authorizeHttpRequests(requests ->
                    requests.requestMatchers("/error").denyAll().anyRequest().permitAll());
        }
        return http.csrf(csrf -> csrf.disable())
                .cors(it -> it.configurationSource(request -> cors))
                .headers(headers ->
                        headers.contentSecurityPolicy(policy -> policy.policyDirectives("default-src 'self'")))
                .build();
    }
}
