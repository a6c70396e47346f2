package io.github.robustness.internal.render.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.internal.render.model.Content;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletResponse;

class PageBufferTest {

    /** This also fails for a method that a later Servlet API adds. */
    @Test
    void onlyQuestionsReachTheRealResponse() throws IllegalAccessException {
        List<String> reached = new ArrayList<>();
        HttpServletResponse real = (HttpServletResponse) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {HttpServletResponse.class}, (proxy, method, arguments) -> {
                    reached.add(method.getName());
                    throw new IllegalStateException();
                });
        Map<Class<?>, Object> samples = Map.of(
                int.class,
                1,
                long.class,
                1L,
                boolean.class,
                true,
                String.class,
                "a/b",
                Charset.class,
                StandardCharsets.UTF_8);
        List<String> refused = new ArrayList<>();
        for (Method method : HttpServletResponse.class.getMethods()) {
            try {
                if (!Modifier.isStatic(method.getModifiers())) {
                    method.invoke(
                            new PageBuffer(real, 404),
                            Stream.of(method.getParameterTypes())
                                    .map(samples::get)
                                    .toArray());
                }
            } catch (InvocationTargetException e) {
                refused.add(method.getName());
            }
        }
        assertThat(refused).contains("sendError", "sendRedirect");
        assertThat(reached)
                .isSubsetOf(
                        "containsHeader",
                        "encodeRedirectURL",
                        "encodeURL",
                        "getBufferSize",
                        "getHeader",
                        "getHeaderNames",
                        "getHeaders",
                        "getLocale",
                        "getTrailerFields");
    }

    @Test
    void cookiesAndHeadersGoOutButNoLengthOrType() throws IOException {
        MockHttpServletResponse real = new MockHttpServletResponse();
        PageBuffer page = new PageBuffer(real, 404);
        page.addCookie(new Cookie("seen", "1"));
        page.setHeader("X-Page", "own");
        page.setIntHeader("content-length", 1);
        page.addHeader("content-type", "text/csv");
        page.getWriter().write("dropped");
        page.reset();
        page.getWriter().write("é");
        page.getWriter().close();
        Content content = page.finish(null);
        assertThat(content.type() + " " + new String(content.bytes(), StandardCharsets.UTF_8))
                .isEqualTo("text/csv;charset=UTF-8 é");
        assertThat(real.getHeaderNames()).containsExactly("Set-Cookie", "X-Page");
        assertThat(real.isCommitted()).isFalse();
    }
}
