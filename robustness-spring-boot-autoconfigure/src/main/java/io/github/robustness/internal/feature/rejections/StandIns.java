package io.github.robustness.internal.feature.rejections;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * Makes the servlet request and response that rules, callbacks and the log see for a {@link Rejection}. Jetty has none
 * at that point, and Tomcat's is full of the client's text. A method that is not named here returns null, zero, false
 * or an empty collection.
 */
final class StandIns {
    /** This appears where a log line or a template would have the request's method. */
    private static final String UNKNOWN_METHOD = "-";

    private static final String MARK = StandIns.class.getName();

    private StandIns() {}

    /** Returns a request that has nothing of the client's but its {@code Accept} header. */
    static HttpServletRequest request(Rejection rejection, ServletContext servletContext) {
        Map<Object, @Nullable Object> attributes = new HashMap<>(Map.of(MARK, true));
        return proxy(HttpServletRequest.class, (proxy, method, arguments) -> switch (method.getName()) {
            case "getMethod" -> UNKNOWN_METHOD;
            case "getRequestURI", "getContextPath", "getServletPath" -> "";
            case "getRequestURL" -> emptyUrl();
            case "getDispatcherType" -> DispatcherType.REQUEST;
            case "getServletContext" -> servletContext;
            case "getLocale" -> Locale.getDefault();
            case "getHeaders" -> Collections.enumeration(header(rejection, arguments[0]));
            case "getHeader" ->
                header(rejection, arguments[0]).stream().findFirst().orElse(null);
            case "getAttribute" -> attributes.get(arguments[0]);
            case "setAttribute" -> attributes.put(arguments[0], arguments[1]);
            case "removeAttribute" -> attributes.remove(arguments[0]);
            default -> nothing(proxy, method, arguments);
        });
    }

    static boolean isStandIn(HttpServletRequest request) {
        return request.getAttribute(MARK) != null;
    }

    /** Returns a request with the real method and path. It serves only to ask whether a shield covers them. */
    static HttpServletRequest requestForMatching(String httpMethod, String uri, String contextPath) {
        return proxy(HttpServletRequest.class, (proxy, method, arguments) -> switch (method.getName()) {
            case "getMethod" -> httpMethod;
            case "getRequestURI" -> uri;
            case "getContextPath" -> contextPath;
            default -> nothing(proxy, method, arguments);
        });
    }

    /** Returns a response that knows its status, and ignores every change. */
    static HttpServletResponse response(int status) {
        return proxy(
                HttpServletResponse.class,
                (proxy, method, arguments) ->
                        method.getName().equals("getStatus") ? (Object) status : nothing(proxy, method, arguments));
    }

    private static List<String> header(Rejection rejection, Object name) {
        return HttpHeaders.ACCEPT.equalsIgnoreCase((String) name) ? rejection.accept() : List.of();
    }

    @SuppressWarnings("JdkObsolete") // The Servlet API asks for this type.
    private static StringBuffer emptyUrl() {
        return new StringBuffer();
    }

    private static @Nullable Object nothing(Object proxy, Method method, Object[] arguments) {
        return switch (method.getName()) {
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> System.identityHashCode(proxy);
            case "toString" -> "a request that the container rejected";
            default -> emptyValueOf(method.getReturnType());
        };
    }

    private static @Nullable Object emptyValueOf(Class<?> type) {
        if (type.isPrimitive() && type != void.class) {
            return Array.get(Array.newInstance(type, 1), 0);
        }
        return Map.of(
                        Enumeration.class,
                        Collections.emptyEnumeration(),
                        Collection.class,
                        List.of(),
                        Map.class,
                        Map.of())
                .get(type);
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(StandIns.class.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
