package developer;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import support.Server;

/** Has a bug, whose source the page is to show. */
@EnableAutoConfiguration
@RestController
public class ShopApp {

    /** Starts, prints what a local client gets for the bug, and exits. */
    public static void main(String[] arguments) {
        ConfigurableApplicationContext context = SpringApplication.run(ShopApp.class, arguments);
        int port = context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
        System.out.println(
                "devtools=" + context.getEnvironment().getPropertySources().contains("devtools"));
        System.out.println("reply=" + new Server(context, port).get("/bug").body());
        Runtime.getRuntime().halt(0);
    }

    static Server start(List<Class<?>> extras, String... arguments) {
        return Server.start(
                ShopApp.class,
                extras,
                Stream.concat(Stream.of("--spring.config.name=shop"), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    @RequestMapping({"/bug", "/{shield}/bug", "/reset/{token}"})
    String bug(@RequestParam(defaultValue = "No tax rate") String message) {
        return total(message);
    }

    private static String total(String message) {
        try {
            return String.valueOf(Integer.parseInt("<script>alert('source')</script>"));
        } catch (NumberFormatException e) {
            throw new IllegalStateException(message, e);
        }
    }

    @RequestMapping("/quotes")
    String quotes(HttpServletRequest request) {
        throw new IllegalStateException("Refused " + request.getParameter("password") + " and "
                + request.getHeader("Authorization").substring(7) + " and " + request.getCookies()[0].getValue()
                + " at " + request.getQueryString());
    }

    @GetMapping("/mapped")
    String mapped() {
        throw new UnsupportedOperationException("No tax rate");
    }

    @GetMapping("/made-up")
    String madeUp(@RequestParam String type, @RequestParam String file) {
        IllegalStateException bug = new IllegalStateException();
        bug.setStackTrace(new StackTraceElement[] {new StackTraceElement(type, "run", file, 2)});
        throw bug;
    }
}
