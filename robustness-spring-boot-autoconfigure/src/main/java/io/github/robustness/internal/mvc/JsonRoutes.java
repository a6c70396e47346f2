package io.github.robustness.internal.mvc;

import io.github.robustness.Format;
import io.github.robustness.internal.engine.ShieldReply;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/**
 * Finds out whether a request's route {@code produces} only JSON. The route is looked up again, because {@code
 * DispatcherServlet} removes that attribute before it resolves an exception.
 */
final class JsonRoutes {
    private final Routes routes;

    /** The methods that have a JSON-only route. A failure in any other method needs no second lookup. */
    private final Supplier<Set<Method>> candidates = SingletonSupplier.of(this::findCandidates);

    JsonRoutes(Routes routes) {
        this.routes = routes;
    }

    private Set<Method> findCandidates() {
        Set<Method> methods = new HashSet<>();
        for (HandlerMapping mapping : routes.mappings()) {
            if (mapping instanceof RequestMappingInfoHandlerMapping annotated) {
                annotated.getHandlerMethods().forEach((info, handler) -> {
                    if (isJson(info)) {
                        methods.add(handler.getMethod());
                    }
                });
            }
        }
        return methods;
    }

    boolean producesOnlyJson(HttpServletRequest request) {
        Object chosen = request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
        try {
            boolean possible = chosen == null
                    ? !candidates.get().isEmpty()
                    : chosen instanceof HandlerMethod handler
                            && candidates.get().contains(handler.getMethod());
            return possible && routes.serves(request) && isJson(routes.find(request));
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(JsonRoutes.class).debug("The route is unknown: {}", e.toString());
            return false;
        }
    }

    private static boolean isJson(Routes.Match route) {
        if (route.chain() != null) {
            return route.request().getAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE)
                            instanceof Collection<?> types
                    && areJson(types);
        }
        // A 405 or a 415 has no handler, so every route on its path must be JSON-only.
        List<RequestMappingInfo> onPath = route.mapping() instanceof RequestMappingInfoHandlerMapping annotated
                ? annotated.getHandlerMethods().keySet().stream()
                        .filter(info -> info.getActivePatternsCondition().getMatchingCondition(route.request()) != null)
                        .toList()
                : List.of();
        return !onPath.isEmpty() && onPath.stream().allMatch(JsonRoutes::isJson);
    }

    private static boolean isJson(RequestMappingInfo info) {
        return areJson(info.getProducesCondition().getProducibleMediaTypes());
    }

    private static boolean areJson(Collection<?> types) {
        return !types.isEmpty()
                && types.stream()
                        .allMatch(it -> it instanceof MediaType type && ShieldReply.formatFor(type) == Format.PROBLEM);
    }
}
