package io.github.robustness.internal.exchange;

import io.github.robustness.internal.engine.Text;
import io.github.robustness.internal.render.Content;
import io.github.robustness.internal.render.HeaderValues;
import io.github.robustness.internal.render.Rendered;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.springframework.web.util.WebUtils;

/** Replaces an uncommitted response with a reply. */
final class ReplyWriter {

    /** Headers that describe the answer that was abandoned. */
    private static final Set<String> ABANDONED = Set.of(
            "content-type",
            "content-length",
            "content-encoding",
            "content-disposition",
            "content-language",
            "content-location",
            "content-range",
            "content-digest",
            "content-md5",
            "repr-digest",
            "digest",
            "accept-ranges",
            "transfer-encoding",
            "trailer",
            "etag",
            "last-modified",
            "location",
            "expires",
            "cache-control",
            "cdn-cache-control",
            "surrogate-control",
            "pragma",
            "age",
            "x-accel-redirect",
            "x-sendfile");

    private static final List<String> OF_ERROR =
            List.of(HttpHeaders.ALLOW, HttpHeaders.WWW_AUTHENTICATE, HttpHeaders.RETRY_AFTER);

    private static final String NOSNIFF = "X-Content-Type-Options";

    /** Tomcat and Jetty allow 8 KiB. The rest is for the status line and for headers that are added further out. */
    private static final int HEADER_BUDGET = 6 * 1024;

    private static final int SHORTEST_CUT = 32;

    private ReplyWriter() {}

    /** The headers that the caller of {@code sendError} put on the response as part of the error. */
    static Map<String, List<String>> headersOfError(HttpServletResponse response, int status) {
        Map<String, List<String>> headers = new HashMap<>();
        for (String name : status == 416 ? List.of(HttpHeaders.CONTENT_RANGE) : OF_ERROR) {
            if (response.containsHeader(name)) {
                headers.put(name, response.getHeaders(name).stream().distinct().toList());
            }
        }
        return headers;
    }

    static void write(Rendered reply, HttpServletRequest request, HttpServletResponse response, boolean flush)
            throws IOException {
        List<Rendered.Header> kept = kept(response);
        kept.removeIf(header -> replaces(reply, header.name()));
        restart(response, kept);
        // Tomcat would answer over again if it found this.
        request.removeAttribute(RequestDispatcher.ERROR_EXCEPTION);
        response.setStatus(reply.status());
        int limit = valueLimit(kept, reply.headers());
        for (Rendered.Header header : reply.headers()) {
            if (!header.name().equalsIgnoreCase(HttpHeaders.VARY) || !varies(response, header.value())) {
                addOnce(response, header.name(), HeaderValues.cut(header.value(), limit));
            }
        }
        if (!response.containsHeader(NOSNIFF)) {
            response.setHeader(NOSNIFF, "nosniff");
        }
        if (!response.containsHeader(HttpHeaders.CACHE_CONTROL)) {
            response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        }
        if (mayDropConnection(request)) {
            response.setHeader(HttpHeaders.CONNECTION, "close");
        }
        writeBody(reply, request, response);
        if (flush) {
            ContentCachingResponseWrapper cache =
                    WebUtils.getNativeResponse(response, ContentCachingResponseWrapper.class);
            if (cache != null) {
                cache.copyBodyToResponse();
            }
            response.flushBuffer();
        }
    }

    /** Jetty closes a connection on which a request's body is still to come, and by then cannot tell the client. */
    private static boolean mayDropConnection(HttpServletRequest request) {
        return (request.getContentLengthLong() > 0 || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null)
                && request.getProtocol().startsWith("HTTP/1.")
                && StringUtils.startsWithIgnoreCase(request.getServletContext().getServerInfo(), "jetty");
    }

    private static void writeBody(Rendered reply, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Content content = reply.content();
        if (content.type() != null) {
            response.setContentType(HeaderValues.encode(content.type().toString(), Text.HEADER_LIMIT));
        }
        if (reply.status() != 204 && reply.status() != 304) {
            response.setContentLength(content.bytes().length);
        }
        if (!request.getMethod().equals("HEAD")) {
            response.getOutputStream().write(content.bytes());
        }
    }

    /** Drops the abandoned answer, and keeps every other header. */
    static void clear(HttpServletResponse response) {
        restart(response, kept(response));
    }

    private static List<Rendered.Header> kept(HttpServletResponse response) {
        List<Rendered.Header> kept = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String name : response.getHeaderNames()) {
            String key = name.toLowerCase(Locale.ROOT);
            if (!ABANDONED.contains(key) && seen.add(key)) {
                for (String value : response.getHeaders(name)) {
                    kept.add(new Rendered.Header(name, value));
                }
            }
        }
        return kept;
    }

    /** A reset is the only portable way to remove a header, or to get the stream after the writer was used. */
    private static void restart(HttpServletResponse response, List<Rendered.Header> kept) {
        response.reset();
        String previous = "";
        for (Rendered.Header header : kept) {
            if (header.name().equals(previous)) {
                addOnce(response, header.name(), header.value());
            } else {
                // Jetty puts some headers back by itself, a new session's cookie among them.
                response.setHeader(header.name(), header.value());
            }
            previous = header.name();
        }
    }

    private static void addOnce(HttpServletResponse response, String name, String value) {
        if (!response.containsHeader(name) || !response.getHeaders(name).contains(value)) {
            response.addHeader(name, value);
        }
    }

    private static boolean replaces(Rendered reply, String name) {
        for (Rendered.Header header : reply.headers()) {
            if (header.name().equalsIgnoreCase(name)) {
                return !name.equalsIgnoreCase(HttpHeaders.VARY) && !name.equalsIgnoreCase(HttpHeaders.SET_COOKIE);
            }
        }
        return false;
    }

    private static boolean varies(HttpServletResponse response, String by) {
        for (String line : response.getHeaders(HttpHeaders.VARY)) {
            for (String name : StringUtils.tokenizeToStringArray(line, ",")) {
                if (name.equalsIgnoreCase(by)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The length to which the reply's longest values are cut so that the container accepts the headers. */
    private static int valueLimit(List<Rendered.Header> kept, List<Rendered.Header> own) {
        int room = HEADER_BUDGET - size(kept, Integer.MAX_VALUE);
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
