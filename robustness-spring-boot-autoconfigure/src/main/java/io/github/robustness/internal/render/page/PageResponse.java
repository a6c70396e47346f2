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
 * The response that an error page is given. The page can set cookies and headers. It cannot set the status or the
 * length, and cannot commit. {@link PageBuffer} adds the body.
 */
abstract class PageResponse extends HttpServletResponseWrapper {

    private final HttpServletResponse real;
    private final int status;

    /** Header changes wait here until the page is done, because a container ignores them during an include. */
    private final List<Consumer<HttpServletResponse>> headerChanges = new ArrayList<>();

    PageResponse(HttpServletResponse response, int status) {
        super(response);
        this.real = response;
        this.status = status;
    }

    final void copyHeadersToRealResponse() {
        headerChanges.forEach(change -> change.accept(real));
    }

    private void deferHeader(@Nullable String name, Object value, Consumer<HttpServletResponse> change) {
        if (HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name)) {
            setContentType(value.toString());
        } else if (!HttpHeaders.CONTENT_LENGTH.equalsIgnoreCase(name)) {
            headerChanges.add(change);
        }
    }

    @Override
    public void addCookie(Cookie cookie) {
        headerChanges.add(response -> response.addCookie(cookie));
    }

    @Override
    public void setHeader(String name, @Nullable String value) {
        deferHeader(name, value == null ? getContentType() : value, response -> response.setHeader(name, value));
    }

    @Override
    public void addHeader(String name, @Nullable String value) {
        deferHeader(name, value == null ? getContentType() : value, response -> response.addHeader(name, value));
    }

    @Override
    public void setIntHeader(String name, int value) {
        deferHeader(name, value, response -> response.setIntHeader(name, value));
    }

    @Override
    public void addIntHeader(String name, int value) {
        deferHeader(name, value, response -> response.addIntHeader(name, value));
    }

    @Override
    public void setDateHeader(String name, long value) {
        deferHeader(name, value, response -> response.setDateHeader(name, value));
    }

    @Override
    public void addDateHeader(String name, long value) {
        deferHeader(name, value, response -> response.addDateHeader(name, value));
    }

    @Override
    public int getStatus() {
        return status;
    }

    /**
     * Spring's {@code InternalResourceView} includes its JSP if the response is committed. Otherwise it forwards, which
     * would close the real response.
     */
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
