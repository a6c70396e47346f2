package io.github.robustness.internal.render.page;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.filter.ServerHttpObservationFilter;

/** A request to lend to the application's code: the attributes that are set on it never reach the real one. */
public class ScratchRequest extends HttpServletRequestWrapper {

    /** A null hides the real request's attribute. */
    private final Map<String, @Nullable Object> attributes = new HashMap<>();

    public ScratchRequest(HttpServletRequest request) {
        super(request);
        // Through these two, MVC would rename the request's meter, and write the abandoned async result.
        attributes.put(ServerHttpObservationFilter.CURRENT_OBSERVATION_CONTEXT_ATTRIBUTE, null);
        attributes.put(WebAsyncUtils.WEB_ASYNC_MANAGER_ATTRIBUTE, null);
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        return attributes.containsKey(name) ? attributes.get(name) : super.getAttribute(name);
    }

    @Override
    public Enumeration<String> getAttributeNames() {
        Set<String> names = new LinkedHashSet<>(Collections.list(super.getAttributeNames()));
        names.addAll(attributes.keySet());
        names.removeIf(name -> getAttribute(name) == null);
        return Collections.enumeration(names);
    }

    @Override
    public final void setAttribute(String name, @Nullable Object value) {
        attributes.put(name, value);
    }

    @Override
    public final void removeAttribute(String name) {
        attributes.put(name, null);
    }
}
