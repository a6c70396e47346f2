package adoption;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;

/** Each way that an application has of choosing its error pages. */
@Import(OwnPages.Dispatched.class)
class OwnPages {

    @Bean
    static Line.Registrar pages() {
        return registry -> {
            Line.page(HttpStatus.NOT_FOUND, "/index.html").registerErrorPages(registry);
            Line.page(HttpStatus.METHOD_NOT_ALLOWED, "/pages/own/forward").registerErrorPages(registry);
            Line.page(HttpStatus.UNAUTHORIZED, "/pages/own/template").registerErrorPages(registry);
            Line.page(HttpStatus.FORBIDDEN, "/pages/own/template").registerErrorPages(registry);
            Line.page(HttpStatus.GONE, "/pages/own/missing").registerErrorPages(registry);
            Line.page(IllegalArgumentException.class, "/pages/own/template").registerErrorPages(registry);
        };
    }

    @Bean
    Line.Resolver resolver() {
        return (request, status, model) -> switch (status) {
            case CONFLICT, FORBIDDEN -> new ModelAndView("resolved", model).addObject("by", "own");
            case LOCKED -> new ModelAndView("forward:/index.html");
            default -> null;
        };
    }

    /** Does all that a view could do to the response. */
    @Bean
    View unruly() {
        return (model, request, response) -> {
            response.getWriter().write("dropped");
            response.reset();
            response.setStatus(200);
            response.addCookie(new Cookie("seen", "1"));
            response.setHeader("Content-Length", "2");
            response.getWriter().write("whole page");
            response.flushBuffer();
            response.getWriter().close();
            if (request.getParameter("send") != null) {
                response.sendError(418);
            }
        };
    }

    @Controller
    static class Dispatched {
        @GetMapping("/pages/own/template")
        ModelAndView template(HttpServletRequest request, HttpServletResponse response) {
            response.addCookie(new Cookie("page", "1"));
            return new ModelAndView("dispatched", HttpStatus.OK)
                    .addObject(
                            "seen",
                            request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) + " "
                                    + request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI));
        }

        @GetMapping("/pages/own/forward")
        String forward() {
            return "forward:/index.html";
        }
    }
}
