package io.github.robustness.internal.feature.advice;

import io.github.robustness.internal.render.header.ErrorIdHeader;
import io.github.robustness.internal.render.model.Rendered;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import org.springframework.http.HttpHeaders;

/**
 * The response that an {@code @ExceptionHandler} writes to. It has {@code X-Error-Id} from the start, because writing the
 * body may commit it, and keeps that header right whatever the handler does.
 */
final class ResponseWithId extends HttpServletResponseWrapper {
    private final String id;

    private ResponseWithId(HttpServletResponse response, String id) {
        super(response);
        this.id = id;
    }

    static HttpServletResponse of(HttpServletResponse response, String id) {
        ErrorIdHeader.set(response, id);
        return new ResponseWithId(response, id);
    }

    @Override
    public void reset() {
        super.reset();
        ErrorIdHeader.set(wrapped(), id);
    }

    @Override
    public void setHeader(String name, String value) {
        super.setHeader(name, value);
        keepExposed(name);
    }

    /** An application that already sends its own {@code X-Error-Id} keeps it, and does not get two. */
    @Override
    public void addHeader(String name, String value) {
        if (Rendered.ID_HEADER.equalsIgnoreCase(name) && id.equals(getHeader(name))) {
            super.setHeader(name, value);
        } else {
            super.addHeader(name, value);
            keepExposed(name);
        }
    }

    /** Some handlers set the CORS headers themselves. */
    private void keepExposed(String changedHeader) {
        if (HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN.equalsIgnoreCase(changedHeader)
                || HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS.equalsIgnoreCase(changedHeader)) {
            ErrorIdHeader.exposeToOtherOrigins(wrapped());
        }
    }

    private HttpServletResponse wrapped() {
        return (HttpServletResponse) getResponse();
    }
}
