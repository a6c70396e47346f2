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

/** Has the container serve a path of the application as an error page, to memory. */
public final class PageDispatch {

    private PageDispatch() {}

    /** It is an include, because a forward ends by closing the real response. */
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

    /** A plain GET of the page. Security judges it by the page's path, as it does an error dispatch. */
    private static final class PageRequest extends ErrorRequest {

        /** These were meant for what the client asked for, and would get a part of the page, or none. */
        private static final Set<String> HIDDEN = Set.of(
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
            return HIDDEN.contains(header.toLowerCase(Locale.ROOT));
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

        /** Without one, MVC does not try again to parse an upload that has just failed. */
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
