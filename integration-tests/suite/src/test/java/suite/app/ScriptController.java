package suite.app;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Runs a test's own code as a controller, and as the filter, interceptor and exception handler around it. */
@Controller
public class ScriptController {
    private static final Map<String, Handler> HANDLERS = new ConcurrentHashMap<>();
    private static final Map<String, Filter> FILTERS = new ConcurrentHashMap<>();
    private static final String EXCEPTION_HANDLER = "exceptionHandler";
    private static final String POST_HANDLE = "postHandle";

    /** A path whose request runs the handler. In the zone {@code token}, only the first dispatch is authenticated. */
    public static String path(String zone, Handler handler) {
        String key = UUID.randomUUID().toString();
        HANDLERS.put(key, handler);
        return "/" + zone + "/mvc/" + key;
    }

    /** Runs the filter on each dispatch of that path. In the zone {@code deep} it lies between two shields. */
    public static String behind(Filter filter, String path) {
        FILTERS.put(path, filter);
        return path;
    }

    public static void onException(HttpServletRequest request, Handler handler) {
        request.setAttribute(EXCEPTION_HANDLER, handler);
    }

    public static void onPostHandle(HttpServletRequest request, Runnable work) {
        request.setAttribute(POST_HANDLE, work);
    }

    @GetMapping("/{zone}/mvc/{key}")
    Object handle(@PathVariable String key, HttpServletRequest request, HttpServletResponse response) throws Exception {
        return HANDLERS.get(key).handle(request, response);
    }

    /** With the query {@code ?rest}, an async result of null means that there is no view to render. */
    @GetMapping(path = "/{zone}/mvc/{key}", params = "rest")
    @ResponseBody
    Object handleAsRest(@PathVariable String key, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        return handle(key, request, response);
    }

    @ExceptionHandler
    Object handleException(Exception exception, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        if (request.getAttribute(EXCEPTION_HANDLER) instanceof Handler handler) {
            return handler.handle(request, response);
        }
        throw exception;
    }

    public interface Handler {
        Object handle(HttpServletRequest request, HttpServletResponse response) throws Exception;
    }

    static class Surroundings implements WebMvcConfigurer {
        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new HandlerInterceptor() {
                @Override
                public void postHandle(
                        HttpServletRequest request, HttpServletResponse response, Object handler, ModelAndView view) {
                    if (request.getAttribute(POST_HANDLE) instanceof Runnable work) {
                        work.run();
                    }
                }
            });
        }

        @Bean
        FilterRegistrationBean<Filter> filterAroundScripts() {
            FilterRegistrationBean<Filter> registration = Filters.at(
                    -250,
                    (request, response, chain) -> FILTERS.getOrDefault(
                                    ((HttpServletRequest) request).getRequestURI(),
                                    (in, out, rest) -> rest.doFilter(in, out))
                            .doFilter(request, response, chain),
                    "/plain/mvc/*",
                    "/deep/mvc/*");
            registration.setDispatcherTypes(EnumSet.of(DispatcherType.REQUEST, DispatcherType.ASYNC));
            return registration;
        }

        @Bean
        @Order(-1)
        SecurityFilterChain statelessTokens(HttpSecurity http) throws Exception {
            OncePerRequestFilter token = new OncePerRequestFilter() {
                @Override
                protected void doFilterInternal(
                        HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                        throws ServletException, IOException {
                    SecurityContextHolder.getContext()
                            .setAuthentication(UsernamePasswordAuthenticationToken.authenticated("ann", "", List.of()));
                    chain.doFilter(request, response);
                }
            };
            return http.securityMatcher("/token/mvc/*")
                    .addFilterBefore(token, AuthorizationFilter.class)
                    .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                    .build();
        }
    }
}
