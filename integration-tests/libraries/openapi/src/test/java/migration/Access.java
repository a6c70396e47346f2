package migration;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** Who may call what. It is the same in all three applications, before and after. */
@Configuration(proxyBeanMethods = false)
public class Access {

    public static HttpSecurity rules(HttpSecurity http) throws Exception {
        return http.csrf(csrf -> csrf.disable())
                .httpBasic(Customizer.withDefaults())
                .authorizeHttpRequests(requests -> requests.requestMatchers("/admin/**")
                        .hasRole("ADMIN")
                        .anyRequest()
                        .permitAll());
    }

    /** With shields, Security needs no entry point and no denied handler of the application's. */
    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return rules(http).build();
    }
}
