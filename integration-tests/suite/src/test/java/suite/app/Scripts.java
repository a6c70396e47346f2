package suite.app;

import io.github.robustness.ShieldCustomizer;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Runs a test's own code in the server, so that it can share latches with the test. */
@Configuration(proxyBeanMethods = false)
public class Scripts {
    private static final Map<String, Script> SCRIPTS = new ConcurrentHashMap<>();
    private static final String EACH_REPLY = "eachReply";

    /** A path whose request runs the script as its servlet. */
    public static String inServlet(String zone, Script script) {
        return "/" + zone + "/script/" + keep(script);
    }

    /** A path whose request runs the script in a filter that gets the outer shields' wrappers as they are. */
    public static String inFilter(String zone, Script script) {
        return "/" + zone + "/early/" + keep(script);
    }

    private static String keep(Script script) {
        String key = UUID.randomUUID().toString();
        SCRIPTS.put(key, script);
        return key;
    }

    /** Has the default shield run this while it is answering the request. */
    public static void duringReply(HttpServletRequest request, Runnable work) {
        request.setAttribute(EACH_REPLY, work);
    }

    private static void run(HttpServletRequest request, HttpServletResponse response) {
        String uri = request.getRequestURI();
        try {
            SCRIPTS.get(uri.substring(uri.lastIndexOf('/') + 1)).run(request, response);
        } catch (Throwable e) {
            throw Failures.sneak(e);
        }
    }

    @Bean
    ServletRegistrationBean<HttpServlet> scriptServlet() {
        HttpServlet servlet = new HttpServlet() {
            @Override
            protected void service(HttpServletRequest request, HttpServletResponse response) {
                run(request, response);
            }
        };
        return new ServletRegistrationBean<>(
                servlet,
                "/plain/script/*",
                "/api/script/*",
                "/deep/script/*",
                "/inside/script/*",
                "/empty/script/*",
                "/bare/script/*");
    }

    @Bean
    FilterRegistrationBean<Filter> scriptFilter() {
        return Filters.at(
                -250,
                (request, response, chain) -> run((HttpServletRequest) request, (HttpServletResponse) response),
                "/wrap/early/*",
                "/bare/early/*",
                "/empty/early/*");
    }

    @Bean
    ShieldCustomizer scriptShields() {
        return shields -> {
            shields.shield("empty").paths("/empty/**").catchEmptyErrors(true);
            shields.shield("default").eachReply((failure, reply) -> {
                if (failure.request().getAttribute(EACH_REPLY) instanceof Runnable work) {
                    work.run();
                }
            });
        };
    }

    public interface Script {
        void run(HttpServletRequest request, HttpServletResponse response) throws Throwable;
    }
}
