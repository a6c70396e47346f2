package io.github.robustness.internal.render.page;

import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Problem;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** Renders an error page that is a path of the application, such as a controller's or a JSP's, to memory. */
public final class PageDispatch {

    private PageDispatch() {}

    /** Includes the path. A forward cannot be used, because the container closes the real response after one. */
    public static Content render(String path, @Nullable MediaType type, Problem problem)
            throws ServletException, IOException {
        PageRequest request = new PageRequest(problem.reply(), path);
        RequestDispatcher dispatcher = request.getRequestDispatcher(path);
        PageBuffer page = new PageBuffer(problem.response(), problem.reply().status());
        if (dispatcher != null) {
            dispatcher.include(request, page);
        }
        Content content = page.finish(type);
        if (content.bytes().length == 0) {
            throw new IllegalStateException("The error page '" + path + "' gave no content");
        }
        return content;
    }

    /** A plain GET of the page's path. Spring Security authorizes it by that path, as it does an error dispatch. */
    private static final class PageRequest extends ErrorRequest {

        /**
         * These request headers concern the resource that the client asked for. Applied to the error page, they could
         * make it partial, compressed or empty.
         */
        private static final Set<String> HIDDEN_HEADERS = Set.of(
                "accept-encoding",
                "range",
                "if-range",
                "if-match",
                "if-none-match",
                "if-modified-since",
                "if-unmodified-since");

        private final String path;

        PageRequest(ShieldReply reply, String target) {
            super(reply);
            int query = target.indexOf('?');
            path = query < 0 ? target : target.substring(0, query);
        }

        private static boolean isHidden(String header) {
            return HIDDEN_HEADERS.contains(header.toLowerCase(Locale.ROOT));
        }

        @Override
        public String getMethod() {
            return "GET";
        }

        @Override
        public String getRequestURI() {
            return getContextPath() + path;
        }

        @Override
        public String getServletPath() {
            return path;
        }

        @Override
        public @Nullable String getPathInfo() {
            return null;
        }

        /** Hides the content type, so that MVC does not parse a multipart upload again after it has just failed. */
        @Override
        public @Nullable String getContentType() {
            return null;
        }

        @Override
        public @Nullable String getHeader(String name) {
            return isHidden(name) ? null : super.getHeader(name);
        }

        @Override
        public Enumeration<String> getHeaders(String name) {
            return isHidden(name) ? Collections.emptyEnumeration() : super.getHeaders(name);
        }

        @Override
        public long getDateHeader(String name) {
            return isHidden(name) ? -1 : super.getDateHeader(name);
        }
    }
}
