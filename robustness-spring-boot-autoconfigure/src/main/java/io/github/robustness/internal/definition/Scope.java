package io.github.robustness.internal.definition;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.RequestPath;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import org.springframework.web.util.pattern.PatternParseException;

/** The requests that a shield covers. Empty paths or methods mean all of them. */
public record Scope(List<Glob> paths, List<Glob> excludePaths, Set<String> methods) {

    static final Scope EVERYTHING = new Scope(List.of(), List.of(), Set.of());

    private static final List<String> METHODS = List.of(
            "GET",
            "HEAD",
            "POST",
            "PUT",
            "PATCH",
            "DELETE",
            "OPTIONS",
            "TRACE",
            "CONNECT",
            "QUERY",
            "PROPFIND",
            "PROPPATCH",
            "MKCOL",
            "COPY",
            "MOVE",
            "LOCK",
            "UNLOCK",
            "REPORT",
            "SEARCH",
            "PURGE");

    Scope withPaths(String... patterns) {
        return new Scope(Stream.of(patterns).map(Glob::parse).toList(), excludePaths, methods);
    }

    Scope withExcludePaths(String... patterns) {
        return new Scope(paths, Stream.of(patterns).map(Glob::parse).toList(), methods);
    }

    Scope withMethods(String... names) {
        Set<String> chosen = new TreeSet<>();
        for (String name : names) {
            String method = name.strip().toUpperCase(Locale.ROOT);
            if (!METHODS.contains(method)) {
                throw new Mistake("'" + name + "' is not an HTTP method.", "Use any of " + METHODS + ".");
            }
            chosen.add(method);
        }
        if (chosen.contains("GET")) {
            chosen.add("HEAD"); // MVC serves HEAD with the GET handler.
        }
        return new Scope(paths, excludePaths, Collections.unmodifiableSet(chosen));
    }

    public boolean covers(HttpServletRequest request) {
        return (methods.isEmpty() || methods.contains(request.getMethod()))
                && (paths.isEmpty() || matches(paths, request))
                && (excludePaths.isEmpty() || !matches(excludePaths, request));
    }

    private static boolean matches(List<Glob> globs, HttpServletRequest request) {
        String uri = request.getRequestURI();
        String contextPath = request.getContextPath();
        // With spring.mvc.servlet.path, a pattern may leave out the servlet's path, as a controller's mapping does.
        return matches(globs, uri, contextPath)
                || (isUnderDispatcherServletPath(request)
                        && matches(globs, uri, contextPath + request.getServletPath()));
    }

    private static boolean isUnderDispatcherServletPath(HttpServletRequest request) {
        return request.getPathInfo() != null
                && "dispatcherServlet".equals(request.getHttpServletMapping().getServletName());
    }

    /**
     * Parsing a path costs more than the rest of a successful request, so plain paths are compared as text where that
     * is enough.
     */
    private static boolean matches(List<Glob> globs, String uri, String prefix) {
        boolean plain = uri.indexOf('%') < 0 && uri.indexOf(';') < 0 && uri.startsWith(prefix);
        PathContainer parsed = null;
        for (int i = 0; i < globs.size(); i++) {
            Glob glob = globs.get(i);
            if (plain && !uri.startsWith(glob.stem, prefix.length())) {
                continue;
            }
            if (plain && glob.wholeTree) {
                int end = prefix.length() + glob.stem.length();
                if (uri.length() == end || uri.charAt(end) == '/') {
                    return true;
                }
                continue;
            }
            parsed = parsed != null ? parsed : parse(uri, prefix);
            if (parsed != null && glob.pattern.matches(parsed)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the path after the prefix, or null if it is malformed. */
    public static @Nullable PathContainer parse(String uri, String prefix) {
        try {
            return RequestPath.parse(uri, prefix).pathWithinApplication();
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    /**
     * A path pattern, with the facts that decide most requests without parsing their path.
     *
     * @param stem the literal segments that every matching path starts with
     * @param wholeTree whether the pattern is the stem followed by {@code /**} and nothing else
     */
    public record Glob(PathPattern pattern, String stem, boolean wholeTree) {

        static Glob parse(String given) {
            String text = given.strip();
            if (text.isEmpty() || text.contains("://") || text.contains(" /")) {
                throw new Mistake("'" + given + "' is not a path pattern.", "Write one such as /api/**.");
            }
            text = text.startsWith("/") ? text : "/" + text;
            try {
                String literal = text.split("[*?{]", 2)[0];
                String stem = literal.substring(0, literal.lastIndexOf('/'));
                return new Glob(PathPatternParser.defaultInstance.parse(text), stem, text.equals(stem + "/**"));
            } catch (PatternParseException e) {
                throw new Mistake(
                        "'" + given + "' is not a path pattern: " + e.getMessage() + ".",
                        "Write one such as /api/** or /orders/{id}.");
            }
        }

        @Override
        public String toString() {
            return pattern.getPatternString();
        }
    }
}
