package io.github.robustness.internal.mvc;

import io.github.robustness.internal.render.Content;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** Takes a view's output, so that a view which fails half way leaves the real response untouched. */
final class PageBuffer extends HttpServletResponseWrapper {

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final StringWriter text = new StringWriter();
    private final PrintWriter writer = new PrintWriter(text);
    private final int status;
    private MediaType type = MediaType.TEXT_HTML;

    PageBuffer(HttpServletResponse response, int status) {
        super(response);
        this.status = status;
    }

    Content content(@Nullable MediaType configured) {
        MediaType chosen = Objects.requireNonNullElse(configured, type);
        return bytes.size() > 0 ? new Content(chosen, bytes.toByteArray()) : Content.text(chosen, text.toString());
    }

    @Override
    public PrintWriter getWriter() {
        return writer;
    }

    @Override
    public ServletOutputStream getOutputStream() {
        return new ServletOutputStream() {
            @Override
            public void write(int b) {
                bytes.write(b);
            }

            @Override
            public void write(byte[] source, int offset, int length) {
                bytes.write(source, offset, length);
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                throw new IllegalStateException("An error page is rendered in one go");
            }
        };
    }

    @Override
    public void setContentType(@Nullable String contentType) {
        type = contentType == null ? type : MediaType.parseMediaType(contentType);
    }

    @Override
    public String getContentType() {
        return type.toString();
    }

    @Override
    public String getCharacterEncoding() {
        return Content.charsetOf(type).name();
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
    public void flushBuffer() {}

    @Override
    public void setContentLength(int length) {}

    @Override
    public void setContentLengthLong(long length) {}

    @Override
    public void sendRedirect(String location) {
        throw new IllegalStateException("A view cannot redirect; use the reply's redirect");
    }
}
