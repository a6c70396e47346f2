package io.github.robustness.internal.mvc;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.ModelAndView;

/**
 * Collects the application's global {@code @ModelAttribute}s for an error page. Boot's error pages get them, and shared
 * layouts rely on that.
 */
public final class SharedModel {

    private final @Nullable HandlerAdapter mvc;

    SharedModel(@Nullable HandlerAdapter mvc) {
        this.mvc = mvc;
    }

    /** MVC collects the attributes before it runs any handler, so this runs a handler that does nothing. */
    Map<String, ?> get(HttpServletRequest request, HttpServletResponse response) {
        // Handling a request that is still async would disturb MVC's record of it.
        if (mvc == null || request.isAsyncStarted()) {
            return Map.of();
        }
        try {
            ModelAndView page = mvc.handle(request, response, new HandlerMethod(this, "handle"));
            return page == null ? Map.of() : page.getModel();
        } catch (Exception e) {
            // A @ModelAttribute method may be what failed in the first place, and the page may not need it.
            LoggerFactory.getLogger(SharedModel.class).debug("Rendering without the shared model: {}", e.toString());
            return Map.of();
        }
    }

    public ModelAndView handle() {
        return new ModelAndView("unused");
    }
}
