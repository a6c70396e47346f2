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

/**
 * A request whose attributes can be changed without changing those of the real request. It is what the application's
 * code is given while a reply is being made.
 */
public class ScratchRequest extends HttpServletRequestWrapper {

    /** The changed attributes. A null value hides the real request's attribute. */
    private final Map<String, @Nullable Object> attributes = new HashMap<>();

    public ScratchRequest(HttpServletRequest request) {
        super(request);
        // With the first of these, MVC would change the uri tag of the request's metrics. With the second, it would
        // write the failed request's async result in the place of the page.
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
