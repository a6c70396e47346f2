package io.github.robustness.internal.render.page;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * The response as a page may use it: it can set cookies and headers, but no status or length, and cannot commit. The
 * body is the subclass's business.
 */
abstract class PageResponse extends HttpServletResponseWrapper {

    private final HttpServletResponse real;
    private final int status;

    /** Kept until the page is done, because a container drops what is set during an include. */
    private final List<Consumer<HttpServletResponse>> headers = new ArrayList<>();

    PageResponse(HttpServletResponse response, int status) {
        super(response);
        this.real = response;
        this.status = status;
    }

    final void passOnHeaders() {
        headers.forEach(header -> header.accept(real));
    }

    private void header(@Nullable String name, Object value, Consumer<HttpServletResponse> change) {
        if (HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name)) {
            setContentType(value.toString());
        } else if (!HttpHeaders.CONTENT_LENGTH.equalsIgnoreCase(name)) {
            headers.add(change);
        }
    }

    @Override
    public void addCookie(Cookie cookie) {
        headers.add(response -> response.addCookie(cookie));
    }

    @Override
    public void setHeader(String name, @Nullable String value) {
        header(name, value == null ? getContentType() : value, response -> response.setHeader(name, value));
    }

    @Override
    public void addHeader(String name, @Nullable String value) {
        header(name, value == null ? getContentType() : value, response -> response.addHeader(name, value));
    }

    @Override
    public void setIntHeader(String name, int value) {
        header(name, value, response -> response.setIntHeader(name, value));
    }

    @Override
    public void addIntHeader(String name, int value) {
        header(name, value, response -> response.addIntHeader(name, value));
    }

    @Override
    public void setDateHeader(String name, long value) {
        header(name, value, response -> response.setDateHeader(name, value));
    }

    @Override
    public void addDateHeader(String name, long value) {
        header(name, value, response -> response.addDateHeader(name, value));
    }

    @Override
    public int getStatus() {
        return status;
    }

    /** Makes a JSP view include its page. A forward would close the real response. */
    @Override
    public boolean isCommitted() {
        return true;
    }

    @Override
    public void setStatus(int status) {}

    @Override
    public void flushBuffer() {}

    @Override
    public void setBufferSize(int size) {}

    @Override
    public void setContentLength(int length) {}

    @Override
    public void setContentLengthLong(long length) {}

    @Override
    public void setLocale(Locale locale) {}

    @Override
    public void setTrailerFields(Supplier<Map<String, String>> fields) {}

    @Override
    public void sendError(int status) {
        throw new IllegalStateException("An error page called sendError(" + status + ")");
    }

    @Override
    public void sendError(int status, @Nullable String message) {
        sendError(status);
    }

    @Override
    public void sendRedirect(String location) {
        throw new IllegalStateException("A view cannot redirect; use the reply's redirect");
    }

    @Override
    public void sendRedirect(String location, int status) {
        sendRedirect(location);
    }

    @Override
    public void sendRedirect(String location, boolean clearBuffer) {
        sendRedirect(location);
    }

    @Override
    public void sendRedirect(String location, int status, boolean clearBuffer) {
        sendRedirect(location);
    }
}
