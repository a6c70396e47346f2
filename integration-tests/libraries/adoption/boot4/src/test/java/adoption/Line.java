package adoption;

import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.error.ErrorPageRegistrar;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorViewResolver;
import org.springframework.boot.webmvc.error.DefaultErrorAttributes;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatus;

/** What has another name on the other Boot line. */
final class Line {
    static final String ERROR = "spring.web.error";
    static final String OTHER_LINES_ERROR = "server.error";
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
