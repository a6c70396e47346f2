package parity;

import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.web.filter.OncePerRequestFilter;

/** An application that knows nothing of the starter. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({Pages.class, Downloads.class, Streams.class, ParityAdvice.class})
class ParityApp {

    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.csrf(csrf -> csrf.disable())
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .addFilterBefore(new TokenFilter(), AuthorizationFilter.class)
                .authorizeHttpRequests(requests -> requests.requestMatchers(Neighbour.TOKEN::isChosenBy)
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .build();
    }

    @Bean
    ServletRegistrationBean<PlainServlet> plainServlet() {
        return new ServletRegistrationBean<>(new PlainServlet(), "/servlet/*");
    }

    @Bean
    FilterRegistrationBean<Filter> visits() {
        return registration("visits", Integer.MIN_VALUE, ParityApp::trackVisit);
    }

    /** Registers the filter of each {@link Neighbour}. */
    @Bean
    static BeanDefinitionRegistryPostProcessor neighbours() {
        return registry -> {
            for (Neighbour neighbour : Neighbour.values()) {
                registry.registerBeanDefinition(
                        neighbour.name(),
                        new RootBeanDefinition(
                                FilterRegistrationBean.class,
                                () -> registration(neighbour.name(), neighbour.order(), neighbour.filter())));
            }
        };
    }

    private static FilterRegistrationBean<Filter> registration(String name, int order, Filter filter) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(filter);
        registration.setName(name);
        registration.setOrder(order);
        registration.setDispatcherTypes(EnumSet.of(DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.ERROR));
        return registration;
    }

    private static void trackVisit(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Visit visit = Visit.of(request);
        visit.failedInContainer |= request.getDispatcherType() == DispatcherType.ERROR;
        try {
            chain.doFilter(request, response);
        } catch (IOException | ServletException | RuntimeException e) {
            visit.failedInContainer = true;
            throw e;
        } finally {
            if (request.isAsyncStarted()) {
                request.getAsyncContext().addListener(new OnComplete(() -> visit.ended.complete(null)));
            } else {
                visit.ended.complete(null);
            }
            visit.firstDispatchReturned.complete(null);
        }
    }

    private static final class TokenFilter extends OncePerRequestFilter {
        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            if (Neighbour.TOKEN.isChosenBy(request)) {
                SecurityContextHolder.getContext()
                        .setAuthentication(UsernamePasswordAuthenticationToken.authenticated("ann", "", List.of()));
            }
            chain.doFilter(request, response);
        }
    }

    private record OnComplete(Runnable action) implements AsyncListener {
        @Override
        public void onComplete(AsyncEvent event) {
            action.run();
        }

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
