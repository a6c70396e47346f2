package war;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.web.servlet.support.SpringBootServletInitializer;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The application in the WAR. It reports how many of its deployments' class loaders are still in memory. */
@EnableAutoConfiguration
@RestController
public class WarApp extends SpringBootServletInitializer {
    private static final String LOADER_KEY = "war.loader.";

    @Override
    protected SpringApplicationBuilder configure(SpringApplicationBuilder application) {
        // The system properties outlive a deployment, and a weak reference keeps nothing alive.
        System.getProperties().put(LOADER_KEY + UUID.randomUUID(), new WeakReference<>(WarApp.class.getClassLoader()));
        return application.sources(WarApp.class);
    }

    @GetMapping("/loaders")
    String loaders() {
        System.gc();
        int deployed = 0;
        int alive = 0;
        for (Map.Entry<Object, Object> entry : System.getProperties().entrySet()) {
            if (entry.getKey().toString().startsWith(LOADER_KEY)) {
                deployed++;
                alive += Objects.isNull(((Reference<?>) entry.getValue()).get()) ? 0 : 1;
            }
        }
        return deployed + " deployed, " + alive + " in memory";
    }

    @GetMapping("/async")
    Callable<String> async(@RequestParam boolean fails) {
        return () -> {
            if (fails) {
                throw new IllegalStateException("The task broke");
            }
            return "done";
        };
    }

    @GetMapping("/form")
    String form(Order order) {
        return order.toString();
    }

    @GetMapping("/broken")
    void broken(HttpServletResponse response) throws IOException {
        response.getWriter().print("half");
        response.flushBuffer();
        throw new IOException("The export broke");
    }

    record Order(int quantity) {}
}
