package io.github.robustness.internal.render.header;

import io.github.robustness.internal.definition.Mistake;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.engine.Text;
import io.github.robustness.internal.render.template.Escape;
import io.github.robustness.internal.render.template.ParsedTemplate;
import io.github.robustness.internal.render.template.Placeholder;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriComponentsBuilder;

/** Turns a reply's redirect into a {@code Location}. */
public final class Redirects {

    /** Matches the start of an absolute URL. Group 2 is the host, and group 3 is the character that ends it. */
    private static final Pattern ABSOLUTE = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*:|//)/*+([^/?#]*+)([/?#])?");

    private Redirects() {}

    /** Throws a {@link Mistake} if the template is not a URL, or if a placeholder's value could choose the host. */
    public static void check(ParsedTemplate target) {
        Matcher absolute = ABSOLUTE.matcher(target.literals().get(0));
        if (!absolute.lookingAt()) {
            return;
        }
        boolean endsInHost = !target.placeholders().isEmpty() && absolute.group(3) == null;
        // A request's path starts with a slash, so it ends the host as well as a literal one would.
        if (endsInHost
                && (absolute.group(2).isEmpty()
                        || !target.placeholders().get(0).name().equals("path"))) {
            throw new Mistake(
                    "A placeholder in a redirect could change its host.",
                    "Write the host out, and a '/' after it, before the first placeholder.");
        }
        try {
            int unused = UriComponentsBuilder.fromUriString(asUri(String.join("/", target.literals())))
                    .build()
                    .getPort();
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new Mistake(
                    "The redirect's target is not a URL.",
                    "Write one such as https://shop.example/help, or a path such as /help.");
        }
    }

    /** Returns the location, or null if following it would repeat this request and so loop. */
    public static @Nullable String location(Object redirect, ShieldReply reply) {
        ParsedTemplate target = ParsedTemplate.from(redirect);
        check(target);
        HttpServletRequest request = reply.failure().request();
        boolean absolute = ABSOLUTE.matcher(target.literals().get(0)).lookingAt();
        String contextPath = absolute ? "" : request.getContextPath();
        String expanded = target.expand(reply.failure(), reply, new InUrl(contextPath));
        if (!absolute) {
            // The path must start with exactly one slash, because a browser reads two as the start of a host.
            expanded = contextPath + "/" + StringUtils.trimLeadingCharacter(expanded, '/');
        }
        String location = asUri(expanded);
        return repeatsRequest(location, reply) ? null : location;
    }

    /** Percent-encodes the characters that no URI may hold. Delimiters and existing escapes stay as they are. */
    public static String asUri(String text) {
        String escaped = text.indexOf('%') < 0 ? text : text.replaceAll("%(?!\\p{XDigit}{2})", "%25");
        return HeaderValues.encode(escaped, Text.BODY_LIMIT, c -> c > ' ' && c < 0x7f && "\"<>\\^`{|}".indexOf(c) < 0);
    }

    private static boolean repeatsRequest(String location, ShieldReply reply) {
        HttpServletRequest request = reply.failure().request();
        boolean sameMethod = reply.status() >= 307 || List.of("GET", "HEAD").contains(request.getMethod());
        UriComponents target = UriComponentsBuilder.fromUriString(location).build();
        if (!sameMethod || !isSameOrigin(target, request)) {
            return false;
        }
        // Only the parameters' names are compared. "?id={id}" has a new value each time and still loops.
        Set<String> names = UriComponentsBuilder.newInstance()
                .query(request.getQueryString())
                .build()
                .getQueryParams()
                .keySet();
        return normalizedPath(target.getPath())
                        .equals(normalizedPath(reply.failure().path()))
                && target.getQueryParams().keySet().equals(names);
    }

    private static boolean isSameOrigin(UriComponents target, HttpServletRequest request) {
        String host = target.getHost();
        String scheme = Objects.requireNonNullElse(target.getScheme(), request.getScheme());
        if (host != null && !host.equalsIgnoreCase(request.getServerName())) {
            return false;
        }
        if (!scheme.equalsIgnoreCase(request.getScheme())) {
            // Behind a proxy whose headers the application ignores, the client may already use the target's scheme.
            return target.getPort() == -1 && scheme.equalsIgnoreCase(request.getHeader("X-Forwarded-Proto"));
        }
        int usual = scheme.equalsIgnoreCase("https") ? 443 : 80;
        return host == null || (target.getPort() == -1 ? usual : target.getPort()) == request.getServerPort();
    }

    private static String normalizedPath(@Nullable String path) {
        return path == null || path.isEmpty()
                ? "/"
                : StringUtils.cleanPath(StringUtils.uriDecode(asUri(path), StandardCharsets.UTF_8));
    }

    /** Encodes each value as one component of the URL. Only {@code {path}}, before the query, stays a path. */
    private static final class InUrl implements Escape {

        private final String contextPath;
        private boolean inPath = true;

        InUrl(String contextPath) {
            this.contextPath = contextPath;
        }

        @Override
        public String apply(String before, String name, @Nullable Object value) {
            inPath &= before.indexOf('?') < 0 && before.indexOf('#') < 0;
            String text = Placeholder.text(value);
            if (inPath && name.equals("path")) {
                String path = text.startsWith(contextPath) ? text.substring(contextPath.length()) : text;
                return HeaderValues.shorten(path.startsWith("/") ? path : "/" + path, Text.HEADER_LIMIT);
            }
            return HeaderValues.encode(
                    text, Text.HEADER_LIMIT, c -> c < 0x7f && (Character.isLetterOrDigit(c) || "-._~".indexOf(c) >= 0));
        }
    }
}
