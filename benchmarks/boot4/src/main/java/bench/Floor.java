package bench;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springframework.core.Ordered;

/** The least that a filter in a shield's place can do: fixed bytes and no log. */
public class Floor implements Filter, Ordered {

    private static final byte[] BODY = "{\"title\":\"Sorry\"}".getBytes(StandardCharsets.UTF_8);

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) throws IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException e) {
            ((HttpServletResponse) response).setStatus(e.getCause() instanceof App.NoSuchOrder ? 404 : 500);
            response.setContentType("application/problem+json");
            response.setContentLength(BODY.length);
            response.getOutputStream().write(BODY);
        }
    }

    @Override
    public int getOrder() {
        return Integer.MIN_VALUE + 10;
    }
}
