package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Container;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Text;
import io.github.robustness.internal.render.header.ErrorIdHeader;
import io.github.robustness.internal.render.header.HeaderValues;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Rendered;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.springframework.web.util.WebUtils;

/** Replaces an uncommitted response with a reply. It throws {@code IllegalStateException} for a committed one. */
record ReplyWriter(Container container, CaughtFailure failure, HttpServletResponse response) {
    private static final String NOSNIFF = "X-Content-Type-Options";

    /** The size of all response headers together that Tomcat and Jetty allow by default. */
    private static final int CONTAINERS_LIMIT = 8 * 1024;

    /** Leaves room for the status line, and for headers that filters further out add. */
    private static final int HEADER_BUDGET = CONTAINERS_LIMIT - 768;

    private static final int SHORTEST_CUT = 32;

    /** @param untouchedHeaders the names of headers that go out as the application set them, whatever the reply has */
    void write(Rendered reply, Set<String> untouchedHeaders, Delivery delivery) throws IOException {
        List<Rendered.Header> own = new ArrayList<>(reply.headers());
        own.removeIf(header -> untouchedHeaders.contains(header.name()));
        List<Rendered.Header> kept = kept(untouchedHeaders);
        kept.removeIf(header -> replaces(own, header.name()));
        resetKeeping(kept);
        response.setStatus(reply.status());
        addHeaders(own, valueLimit(kept, own));
        writeBody(reply);
        if (delivery == Delivery.AT_ONCE) {
            flush();
        }
    }

    private void addHeaders(List<Rendered.Header> headers, int valueLimit) {
        for (Rendered.Header header : headers) {
            String value = HeaderValues.cut(header.value(), valueLimit);
            if (!hasValue(header.name(), value)) {
                response.addHeader(header.name(), value);
            }
        }
        if (!response.containsHeader(NOSNIFF)) {
            response.setHeader(NOSNIFF, "nosniff");
        }
        if (!response.containsHeader(HttpHeaders.CACHE_CONTROL)) {
            response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        }
        ErrorIdHeader.exposeToOtherOrigins(response);
    }

    /** Between dispatches, no filter is running that would copy a cached body out. */
    private void flush() throws IOException {
        ContentCachingResponseWrapper cache = WebUtils.getNativeResponse(response, ContentCachingResponseWrapper.class);
        if (cache != null) {
            cache.copyBodyToResponse();
        }
        response.flushBuffer();
    }

    private void writeBody(Rendered reply) throws IOException {
        Content content = reply.content();
        if (content.type() != null) {
            response.setContentType(HeaderValues.encode(content.type().toString(), Text.HEADER_LIMIT));
        }
        if (reply.status() != 204 && reply.status() != 304) {
            response.setContentLength(content.bytes().length);
        }
        if (!failure.request().getMethod().equals("HEAD")) {
            response.getOutputStream().write(content.bytes());
        }
    }

    /** Drops what the application had begun to send, and keeps every header that does not describe it. */
    void clear() {
        resetKeeping(kept(Set.of()));
    }

    private List<Rendered.Header> kept(Set<String> untouchedHeaders) {
        List<Rendered.Header> kept = new ArrayList<>();
        for (Map.Entry<String, String> line : container.headers(response)) {
            if (untouchedHeaders.contains(line.getKey()) || !KeptHeaders.isAbandoned(line, failure)) {
                kept.add(new Rendered.Header(line.getKey(), line.getValue()));
            }
        }
        return kept;
    }

    /** A reset is the only portable way to remove a header, or to get the stream after the writer was used. */
    private void resetKeeping(List<Rendered.Header> kept) {
        response.reset();
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Rendered.Header header : kept) {
            if (seen.add(header.name())) {
                // Jetty puts some headers back by itself, a new session's cookie among them.
                response.setHeader(header.name(), header.value());
            } else {
                response.addHeader(header.name(), header.value());
            }
        }
        container.prepareReply(failure.request(), response);
    }

    private static boolean replaces(List<Rendered.Header> own, String name) {
        for (Rendered.Header header : own) {
            if (header.name().equalsIgnoreCase(name)) {
                return !name.equalsIgnoreCase(HttpHeaders.VARY) && !name.equalsIgnoreCase(HttpHeaders.SET_COOKIE);
            }
        }
        return false;
    }

    private boolean hasValue(String name, String value) {
        if (!response.containsHeader(name)) {
            return false;
        }
        for (String line : response.getHeaders(name)) {
            if (line.equals(value)
                    || (name.equalsIgnoreCase(HttpHeaders.VARY)
                            && Stream.of(StringUtils.tokenizeToStringArray(line, ","))
                                    .anyMatch(value::equalsIgnoreCase))) {
                return true;
            }
        }
        return false;
    }

    /** The length to which the reply's longest values are cut so that the container accepts the headers. */
    private static int valueLimit(List<Rendered.Header> kept, List<Rendered.Header> own) {
        int taken = size(kept, Integer.MAX_VALUE);
        // An application whose own headers exceed the default limit has raised it.
        int room = HEADER_BUDGET - (taken > CONTAINERS_LIMIT ? HEADER_BUDGET / 2 : taken);
        int limit = HEADER_BUDGET;
        while (limit > SHORTEST_CUT && size(own, limit) > room) {
            limit = Math.max(SHORTEST_CUT, limit * 7 / 8);
        }
        return limit;
    }

    private static int size(List<Rendered.Header> headers, int valueLimit) {
        int size = 0;
        for (Rendered.Header header : headers) {
            size += header.name().length() + Math.min(header.value().length(), valueLimit) + ": \r\n".length();
        }
        return size;
    }
}
