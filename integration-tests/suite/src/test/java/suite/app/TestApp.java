package suite.app;

import io.github.robustness.EnsureCallback;
import io.github.robustness.ShieldCustomizer;
import java.io.IOException;
import java.time.LocalDate;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import support.Audit;

/** The application under test. The first segment of a path chooses the shields, and the rest the failure. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({
    SyncController.class,
    AsyncController.class,
    ValidatingController.class,
    ValidatingController.Stock.class,
    Filters.class,
    Scripts.class,
    ScriptController.class,
    ScriptController.Surroundings.class,
    Guards.class,
    Layout.class,
    Advice.class
})
public class TestApp {

    @Bean
    EnsureCallback outerAudit() {
        return Audit.as("default");
    }

    @Bean
    EnsureCallback apiAudit() {
        return Audit.as("api");
    }

    @Bean
    EnsureCallback insideAudit() {
        return Audit.as("inside");
    }

    @Bean
    ShieldCustomizer javaShields(Layout.Visitor visitor) {
        return shields -> {
            shields.shield("object")
                    .paths("/object/**")
                    .body(failure -> new Legacy(failure.id(), LocalDate.of(2020, 1, 2)));
            shields.shield("latin")
                    .paths("/latin/**")
                    .contentType("text/plain;charset=ISO-8859-1")
                    .body("é");
            shields.shield("scoped")
                    .paths("/secure/scoped/**")
                    .eachReply((failure, reply) -> reply.property("visitor", visitor.name()));
            shields.shield("cacheable").paths("/cacheable/**").header("cache-control", "max-age=5");
            shields.shield("clumsy")
                    .paths("/clumsy/**")
                    .ensure(outcome -> {
                        throw new IOException("audit is down");
                    })
                    .ensure(Audit.as("after"));
        };
    }

    @Bean
    ServletRegistrationBean<RawServlet> rawServlet() {
        return new ServletRegistrationBean<>(new RawServlet(), "/raw/*", "/api/raw/*");
    }

    record Legacy(String errorId, LocalDate sinceDay) {}
}
