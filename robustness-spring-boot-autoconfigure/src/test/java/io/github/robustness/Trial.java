package io.github.robustness;

import io.github.robustness.internal.engine.Causes;
import io.github.robustness.servlet.ShieldFilter;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Sends a request through filters to code that fails, without a server. */
public final class Trial {

    private Trial() {}

    public static MockHttpServletRequest get(String path) {
        return new MockHttpServletRequest("GET", path);
    }

    public static MockHttpServletResponse fail(Shield.Builder shield, Throwable thrown) {
        return fail(shield, get("/orders"), thrown);
    }

    public static MockHttpServletResponse fail(
            Shield.Builder shield, MockHttpServletRequest request, Throwable thrown) {
        return fail(List.of(new ShieldFilter(shield.build())), request, thrown);
    }

    /** With null for the exception, the request succeeds. */
    public static MockHttpServletResponse fail(
            List<? extends Filter> filters, MockHttpServletRequest request, Throwable thrown) {
        MockHttpServletResponse response = new MockHttpServletResponse();
        FilterChain chain = (in, out) -> {
            if (thrown != null) {
                throw Causes.rethrow(thrown);
            }
        };
        for (int i = filters.size() - 1; i >= 0; i--) {
            Filter filter = filters.get(i);
            FilterChain rest = chain;
            chain = (in, out) -> filter.doFilter(in, out, rest);
        }
        try {
            chain.doFilter(request, response);
        } catch (IOException | ServletException e) {
            throw Causes.rethrow(e);
        }
        return response;
    }

    public static String body(MockHttpServletResponse response) {
        return new String(response.getContentAsByteArray(), StandardCharsets.UTF_8);
    }

    public static Map<String, Object> json(MockHttpServletResponse response) {
        return JsonMapper.shared().readValue(response.getContentAsByteArray(), new TypeReference<>() {});
    }

    /** An exception with getters of each kind. */
    public static class Quota extends RuntimeException {
        public Quota(String message) {
            super(message);
        }

        public int getLimit() {
            return 10;
        }

        public boolean isHard() {
            return true;
        }

        public String plan() {
            return null;
        }

        public double getRatio() {
            return Double.NaN;
        }

        public static String getGlobal() {
            return "static";
        }

        public void clear() {}

        public String describe(int width) {
            return " ".repeat(width);
        }

        /** Two levels down. */
        public static class Daily extends Quota {
            public Daily() {
                super("daily");
            }
        }
    }
}
