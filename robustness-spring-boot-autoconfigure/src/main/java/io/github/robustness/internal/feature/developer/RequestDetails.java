package io.github.robustness.internal.feature.developer;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Text;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/** The parts of the request that the page shows, with credentials masked. */
record RequestDetails(
        String method,
        String path,
        @Nullable String route,
        Map<String, String> parameters,
        Map<String, String> headers,
        Map<String, String> cookies,
        Secrets secrets) {

    private static final int ROW_LIMIT = 100;
    private static final String HANDLER_MAPPING_PREFIX = "org.springframework.web.servlet.HandlerMapping.";

    /** Cookie values too common to hide everywhere: {@code sidebar=1} must not mask every 1 on the page. */
    private static final Pattern TRIVIAL_VALUE = Pattern.compile(".{0,3}|true|false");

    static RequestDetails of(CaughtFailure failure) {
        HttpServletRequest request = failure.request();
        List<Pair> query = split(Objects.requireNonNullElse(request.getQueryString(), ""), "&");
        List<Pair> parameters = parametersOf(request, query);
        List<Pair> headers = headersOf(request);
        List<Pair> cookies = cookiesOf(request);
        Secrets secrets = secretsIn(cookies, List.of(query, parameters, headers, pathVariablesOf(request)));
        return new RequestDetails(
                request.getMethod(),
                Text.cut(secrets.maskInText(failure.path()), Text.HEADER_LIMIT),
                request.getAttribute(HANDLER_MAPPING_PREFIX + "bestMatchingPattern") instanceof String route
                        ? route
                        : null,
                table(parameters, Secrets::isCredential, secrets),
                table(headers, Secrets::isCredential, secrets),
                table(cookies, name -> true, secrets),
                secrets);
    }

    /** Every header but {@code Cookie}. */
    private static List<Pair> headersOf(HttpServletRequest request) {
        return Collections.list(request.getHeaderNames()).stream()
                .filter(name -> !name.equalsIgnoreCase(HttpHeaders.COOKIE))
                .flatMap(name ->
                        Collections.list(request.getHeaders(name)).stream().map(value -> new Pair(name, value)))
                .toList();
    }

    /** Text without an equals sign is taken as a value with no name, so that it is masked too. */
    private static List<Pair> cookiesOf(HttpServletRequest request) {
        return Collections.list(request.getHeaders(HttpHeaders.COOKIE)).stream()
                .flatMap(header -> split(header, ";").stream())
                .map(cookie -> cookie.value.isEmpty() ? new Pair("", cookie.name) : cookie)
                .toList();
    }

    /** A cookie's value is secret unless it is trivial. Any other value is secret if its name suggests a credential. */
    private static Secrets secretsIn(List<Pair> cookies, List<List<Pair>> others) {
        Stream<Pair> secretCookies = cookies.stream()
                .filter(cookie -> Secrets.isCredential(cookie.name)
                        || !TRIVIAL_VALUE.matcher(cookie.value).matches());
        Stream<Pair> credentials =
                others.stream().flatMap(List::stream).filter(pair -> Secrets.isCredential(decode(pair.name)));
        return new Secrets(Stream.concat(secretCookies, credentials)
                .flatMap(pair -> formsOf(pair.value).stream())
                .toList());
    }

    private static List<Pair> parametersOf(HttpServletRequest request, List<Pair> query) {
        List<Pair> parameters = new ArrayList<>();
        try {
            request.getParameterMap()
                    .forEach((name, values) -> List.of(values).forEach(it -> parameters.add(new Pair(name, it))));
            return parameters;
        } catch (RuntimeException e) {
            // The container cannot parse the parameters, which may be the failure that is being shown.
            return query.stream()
                    .map(pair -> new Pair(decode(pair.name), decode(pair.value)))
                    .toList();
        }
    }

    private static List<Pair> pathVariablesOf(HttpServletRequest request) {
        return request.getAttribute(HANDLER_MAPPING_PREFIX + "uriTemplateVariables") instanceof Map<?, ?> variables
                ? variables.entrySet().stream()
                        .map(it -> new Pair(String.valueOf(it.getKey()), String.valueOf(it.getValue())))
                        .toList()
                : List.of();
    }

    /** The forms in which a message may quote the value: as sent, decoded, encoded, or without a scheme like Bearer. */
    private static List<String> formsOf(String value) {
        String bare = value.replaceFirst("^[A-Za-z]+ +", "").replace("\"", "");
        List<String> forms = new ArrayList<>(List.of(
                value, decode(value), bare, decode(bare), UriUtils.encodePathSegment(value, StandardCharsets.UTF_8)));
        if (value.regionMatches(true, 0, "Basic ", 0, 6)) {
            try {
                String login = new String(Base64.getDecoder().decode(bare), StandardCharsets.UTF_8);
                forms.add(login.substring(login.indexOf(':') + 1));
            } catch (IllegalArgumentException e) {
                // The value is not Base64, so the application cannot have read a password from it.
            }
        }
        return forms;
    }

    private static Map<String, String> table(List<Pair> pairs, Predicate<String> isSecret, Secrets secrets) {
        Map<String, String> table = new LinkedHashMap<>();
        for (Pair pair : pairs.subList(0, Math.min(pairs.size(), ROW_LIMIT))) {
            table.merge(
                    Text.cut(secrets.maskInText(pair.name), Text.HEADER_LIMIT),
                    isSecret.test(pair.name)
                            ? Secrets.MASK
                            : Text.cut(secrets.maskInText(pair.value), Text.HEADER_LIMIT),
                    (first, next) -> first + ", " + next);
        }
        return table;
    }

    private static List<Pair> split(String text, String separator) {
        List<Pair> pairs = new ArrayList<>();
        for (String part : StringUtils.tokenizeToStringArray(text, separator)) {
            int equals = part.indexOf('=');
            pairs.add(
                    equals < 0 ? new Pair(part, "") : new Pair(part.substring(0, equals), part.substring(equals + 1)));
        }
        return pairs;
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return text;
        }
    }

    private record Pair(String name, String value) {}
}
