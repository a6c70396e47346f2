package io.github.robustness.internal.feature.developer;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Enumeration;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * Decides whether a request came straight from this machine. Host names are compared as text and never resolved,
 * because anyone can make a name of theirs resolve to a loopback address.
 */
final class LocalRequests {

    private static final String IPV4 = "127(\\.\\d{1,3}){3}";
    private static final String IPV6 = "(::|(0{1,4}:){7})0{0,3}1";
    private static final String LOOPBACK_NAME = "(([a-z0-9-]{1,63}\\.){0,8}localhost|" + IPV4 + "|\\[" + IPV6 + "])";
    private static final String PORT = "(:\\d{1,5})?";

    private static final Pattern PEER = pattern("(::ffff:)?" + IPV4 + "|\\[?" + IPV6 + "(%\\w+)?]?");
    private static final Pattern SERVER_NAME = pattern(LOOPBACK_NAME + "|" + IPV6);
    private static final Pattern HOST = pattern(LOOPBACK_NAME + PORT);
    private static final Pattern ORIGIN = pattern("https?://" + LOOPBACK_NAME + PORT);

    /** A proxy or tunnel on this machine connects from loopback too. Only headers with these names reveal it. */
    private static final Pattern FORWARDING_HEADER =
            pattern("via|.*forward.*|.*[-_]ip(v6)?|.*client-?ip.*|.*remote-addr.*|x-(original|envoy|proxy).*|x-host");

    private LocalRequests() {}

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    /** Judges the request as the container received it, since a wrapper may hide headers and rewrite the peer. */
    static boolean isLocal(HttpServletRequest wrapped) {
        ServletRequest innermost = wrapped;
        while (innermost instanceof ServletRequestWrapper wrapper) {
            innermost = wrapper.getRequest();
        }
        return innermost instanceof HttpServletRequest request
                && !ContainerForwarding.wasAppliedTo(request)
                && matches(PEER, request.getRemoteAddr())
                && matches(SERVER_NAME, request.getServerName())
                && allMatch(HOST, request.getHeaders(HttpHeaders.HOST))
                && allMatch(ORIGIN, request.getHeaders(HttpHeaders.ORIGIN))
                && Collections.list(request.getHeaderNames()).stream().noneMatch(FORWARDING_HEADER.asMatchPredicate());
    }

    private static boolean matches(Pattern pattern, @Nullable String text) {
        return text != null && pattern.matcher(text).matches();
    }

    private static boolean allMatch(Pattern pattern, Enumeration<String> values) {
        return Collections.list(values).stream().allMatch(pattern.asMatchPredicate());
    }
}
