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
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/** What the request held, with its credentials masked. */
record RequestFacts(
        String method,
        String path,
        @Nullable String route,
        Map<String, String> parameters,
        Map<String, String> headers,
        Map<String, String> cookies,
        Secrets secrets) {

    private static final int LIMIT = 100;
    private static final String MAPPING = "org.springframework.web.servlet.HandlerMapping.";

    /** A cookie such as {@code sidebar=1} is masked in its row, but every other 1 on the page is not. */
    private static final Pattern FLAG = Pattern.compile(".{0,3}|true|false");

    static RequestFacts of(CaughtFailure failure) {
        HttpServletRequest request = failure.request();
        List<Pair> query = split(Objects.requireNonNullElse(request.getQueryString(), ""), "&");
        List<Pair> parameters = parametersOf(request, query);
        List<Pair> headers = new ArrayList<>();
        List<Pair> cookies = new ArrayList<>();
        for (String name : Collections.list(request.getHeaderNames())) {
            for (String value : Collections.list(request.getHeaders(name))) {
                if (name.equalsIgnoreCase(HttpHeaders.COOKIE)) {
                    // One without a name is all value.
                    split(value, ";").forEach(it -> cookies.add(it.value.isEmpty() ? new Pair("", it.name) : it));
                } else {
                    headers.add(new Pair(name, value));
                }
            }
        }
        List<String> values = new ArrayList<>();
        cookies.stream()
                .filter(cookie -> Secrets.isCredential(cookie.name)
                        || !FLAG.matcher(cookie.value).matches())
                .forEach(cookie -> values.addAll(formsOf(cookie.value)));
        for (List<Pair> pairs : List.of(query, parameters, headers, variablesOf(request))) {
            pairs.stream()
                    .filter(pair -> Secrets.isCredential(decode(pair.name)))
                    .forEach(pair -> values.addAll(formsOf(pair.value)));
        }
        Secrets secrets = new Secrets(values);
        return new RequestFacts(
                request.getMethod(),
                Text.cut(secrets.inText(failure.path()), Text.HEADER_LIMIT),
                request.getAttribute(MAPPING + "bestMatchingPattern") instanceof String route ? route : null,
                table(parameters, Secrets::isCredential, secrets),
                table(headers, Secrets::isCredential, secrets),
                table(cookies, name -> true, secrets),
                secrets);
    }

    private static List<Pair> parametersOf(HttpServletRequest request, List<Pair> query) {
        List<Pair> parameters = new ArrayList<>();
        try {
            request.getParameterMap()
                    .forEach((name, values) -> List.of(values).forEach(it -> parameters.add(new Pair(name, it))));
            return parameters;
        } catch (RuntimeException e) {
            // The container rejects them, which may be the very failure.
            return query.stream()
                    .map(pair -> new Pair(decode(pair.name), decode(pair.value)))
                    .toList();
        }
    }

    private static List<Pair> variablesOf(HttpServletRequest request) {
        return request.getAttribute(MAPPING + "uriTemplateVariables") instanceof Map<?, ?> variables
                ? variables.entrySet().stream()
                        .map(it -> new Pair(String.valueOf(it.getKey()), String.valueOf(it.getValue())))
                        .toList()
                : List.of();
    }

    /** The ways in which an application may have read a value, and then quoted it. */
    private static List<String> formsOf(String value) {
        String bare = value.replaceFirst("^[A-Za-z]+ +", "").replace("\"", "");
        List<String> forms = new ArrayList<>(List.of(
                value, decode(value), bare, decode(bare), UriUtils.encodePathSegment(value, StandardCharsets.UTF_8)));
        if (value.regionMatches(true, 0, "Basic ", 0, 6)) {
            try {
                String login = new String(Base64.getDecoder().decode(bare), StandardCharsets.UTF_8);
                forms.add(login.substring(login.indexOf(':') + 1));
            } catch (IllegalArgumentException e) {
                // Then the application found no password in it either.
            }
        }
        return forms;
    }

    private static Map<String, String> table(List<Pair> pairs, Predicate<String> isSecret, Secrets secrets) {
        Map<String, String> table = new LinkedHashMap<>();
        for (Pair pair : pairs.subList(0, Math.min(pairs.size(), LIMIT))) {
            table.merge(
                    Text.cut(secrets.inText(pair.name), Text.HEADER_LIMIT),
                    isSecret.test(pair.name) ? Secrets.MASK : Text.cut(secrets.inText(pair.value), Text.HEADER_LIMIT),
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
