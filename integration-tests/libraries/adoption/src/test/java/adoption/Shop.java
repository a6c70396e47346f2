package adoption;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** An application that knows nothing of shields. The first segment of each path is free, to choose one by. */
@SpringBootConfiguration
@EnableAutoConfiguration
@Import({Orders.class, Tokens.class})
class Shop implements WebMvcConfigurer {

    static final String FRIEND = "https://friend.example";

    @Override
    public void addCorsMappings(CorsRegistry registry) {
        registry.addMapping("/cors/**")
                .allowedOrigins(FRIEND)
                .allowedMethods("GET", "POST")
                .exposedHeaders("X-Error-Id")
                .allowCredentials(true);
        registry.addMapping("/open/**");
    }

    /** Stricter than MVC, on one path. */
    @Bean
    FilterRegistrationBean<CorsFilter> strictCors() {
        CorsConfiguration friends = new CorsConfiguration();
        friends.addAllowedOrigin(FRIEND);
        return new FilterRegistrationBean<>(
                new CorsFilter(request -> request.getRequestURI().equals("/open/filtered") ? friends : null));
    }

    @Bean
    ServletRegistrationBean<HttpServlet> otherServlet() {
        return new ServletRegistrationBean<>(new HttpServlet() {}, "/open/servlet/*");
    }

    @Bean
    FilterRegistrationBean<Filter> failingFilter() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            switch (String.valueOf(((HttpServletRequest) request).getHeader("X-Throw"))) {
                case "bug" -> throw new IllegalStateException("s3cret of a filter");
                case "credentials" -> throw new BadCredentialsException("s3cret");
                case "service" -> throw new AuthenticationServiceException("s3cret");
                default -> chain.doFilter(request, response);
            }
        });
        registration.setOrder(-101); // Just outside Security.
        return registration;
    }
}
