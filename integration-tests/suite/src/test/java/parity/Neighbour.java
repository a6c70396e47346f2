package parity;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.util.ContentCachingRequestWrapper;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.springframework.web.util.WebUtils;

/** What stands beside the shields for one request. The header {@code X-Neighbour} chooses it. */
enum Neighbour {
    NONE,
    /** The container's own compression. */
    GZIP,
    /** A stateless token, which authenticates only the first dispatch. Security refuses an async one. */
    TOKEN,
    ETAG_OUTSIDE,
    ETAG_BETWEEN,
    ETAG_INSIDE,
    BODY_LOG_OUTSIDE,
    BODY_LOG_BETWEEN,
    BODY_LOG_INSIDE,
    METER_BETWEEN;

    /** These hold the whole body back, so they cannot serve a stream or non-blocking output. */
    static final List<Neighbour> BUFFERING =
            List.of(ETAG_OUTSIDE, ETAG_BETWEEN, ETAG_INSIDE, BODY_LOG_OUTSIDE, BODY_LOG_BETWEEN, BODY_LOG_INSIDE);

    boolean isChosenBy(HttpServletRequest request) {
        return name().equals(request.getHeader("X-Neighbour"));
    }

    /** The filter's place: outside both shields, between them, or inside both. */
    int order() {
        return name().endsWith("OUTSIDE") ? Integer.MIN_VALUE + 1 : name().endsWith("BETWEEN") ? -80 : 0;
    }

    Filter filter() {
        Filter filter = switch (this) {
            case NONE, GZIP, TOKEN -> (request, response, chain) -> chain.doFilter(request, response);
            case ETAG_OUTSIDE, ETAG_BETWEEN, ETAG_INSIDE -> new ShallowEtagHeaderFilter();
            case BODY_LOG_OUTSIDE, BODY_LOG_BETWEEN, BODY_LOG_INSIDE -> new BodyLog();
            case METER_BETWEEN -> new Meter();
        };
        return (request, response, chain) -> {
            if (isChosenBy((HttpServletRequest) request)) {
                filter.doFilter(request, response, chain);
            } else {
                chain.doFilter(request, response);
            }
        };
    }

    /** The usual filter that logs bodies. */
    private static final class BodyLog extends OncePerRequestFilter {
        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            ContentCachingResponseWrapper known =
                    WebUtils.getNativeResponse(response, ContentCachingResponseWrapper.class);
            ContentCachingResponseWrapper cache = known != null ? known : new ContentCachingResponseWrapper(response);
            try {
                chain.doFilter(new ContentCachingRequestWrapper(request, 1024), known != null ? response : cache);
            } finally {
                if (!request.isAsyncStarted()) {
                    Visit.of(request).notes.add("logged " + cache.getStatus() + " with " + cache.getContentSize());
                    cache.copyBodyToResponse();
                }
            }
        }

        @Override
        protected boolean shouldNotFilterAsyncDispatch() {
            return false;
        }
    }

    /** Wraps the stream without buffering it, and notes a close and what it finds when the chain returns. */
    private static final class Meter extends OncePerRequestFilter {
        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            Visit visit = Visit.of(request);
            boolean[] closed = {false};
            chain.doFilter(request, new HttpServletResponseWrapper(response) {
                @Override
                public ServletOutputStream getOutputStream() throws IOException {
                    return noticingClose(super.getOutputStream(), () -> Arrays.fill(closed, true));
                }
            });
            if (!request.isAsyncStarted()) {
                visit.notes.add("status=%d committed=%s closed=%s"
                        .formatted(response.getStatus(), response.isCommitted(), closed[0]));
            }
        }

        private static ServletOutputStream noticingClose(ServletOutputStream out, Runnable onClose) {
            return new ServletOutputStream() {
                @Override
                public void write(int b) throws IOException {
                    out.write(b);
                }

                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    out.write(bytes, offset, length);
                }

                @Override
                public void flush() throws IOException {
                    out.flush();
                }

                @Override
                public void close() throws IOException {
                    onClose.run();
                    out.close();
                }

                @Override
                public boolean isReady() {
                    return out.isReady();
                }

                @Override
                public void setWriteListener(WriteListener listener) {
                    out.setWriteListener(listener);
                }
            };
        }
    }
}
