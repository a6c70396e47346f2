package io.github.robustness.internal.render.page;

import io.github.robustness.internal.render.model.Content;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** Collects a page's output in memory, so that a page which fails halfway leaves the real response untouched. */
public final class PageBuffer extends PageResponse {

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final StringWriter text = new StringWriter();
    private final PrintWriter writer = new PrintWriter(text);
    private MediaType type = MediaType.TEXT_HTML;

    public PageBuffer(HttpServletResponse response, int status) {
        super(response, status);
    }

    /**
     * Returns the page, and copies the cookies and headers that it has set to the real response.
     *
     * @param configured the reply's content type, or null to use the one that the page has set
     */
    public Content finish(@Nullable MediaType configured) {
        copyHeadersToRealResponse();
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
    public void setCharacterEncoding(@Nullable String charset) {
        type = charset == null ? type : new MediaType(type, Charset.forName(charset));
    }

    @Override
    public void setCharacterEncoding(@Nullable Charset charset) {
        setCharacterEncoding(charset == null ? null : charset.name());
    }

    @Override
    public String getCharacterEncoding() {
        return Content.charsetOf(type).name();
    }

    @Override
    public void resetBuffer() {
        bytes.reset();
        text.getBuffer().setLength(0);
    }

    @Override
    public void reset() {
        resetBuffer();
    }
}
