package adoption;

import org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.error.ErrorViewResolver;
import org.springframework.boot.web.server.ErrorPage;
import org.springframework.boot.web.server.ErrorPageRegistrar;
import org.springframework.boot.web.servlet.error.DefaultErrorAttributes;
import org.springframework.boot.web.servlet.error.ErrorController;
import org.springframework.http.HttpStatus;

/** What has another name on the other Boot line. */
final class Line {
    static final String ERROR = "server.error";
    static final String OTHER_LINES_ERROR = "spring.web.error";
    static final Class<?>[] BOOTS_ERROR_HANDLING = {
        DispatcherServletAutoConfiguration.class, ErrorMvcAutoConfiguration.class
    };

    private Line() {}

    static class Attributes extends DefaultErrorAttributes {}

    static class Controller implements ErrorController {}

    interface Resolver extends ErrorViewResolver {}

    interface Registrar extends ErrorPageRegistrar {}

    static ErrorPageRegistrar page(HttpStatus status, String path) {
        return registry -> registry.addErrorPages(new ErrorPage(status, path));
    }

    static ErrorPageRegistrar page(Class<? extends Throwable> exception, String path) {
        return registry -> registry.addErrorPages(new ErrorPage(exception, path));
    }
}
