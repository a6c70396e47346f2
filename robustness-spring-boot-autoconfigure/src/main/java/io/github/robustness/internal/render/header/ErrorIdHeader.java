package io.github.robustness.internal.render.header;

import io.github.robustness.internal.render.model.Rendered;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;

/** Puts {@code X-Error-Id} on a response, in such a way that scripts on other origins can read it. */
public final class ErrorIdHeader {
    private ErrorIdHeader() {}

    /** For a response that an {@code @ExceptionHandler} is about to write. */
    public static void set(HttpServletResponse response, String id) {
        response.setHeader(Rendered.ID_HEADER, id);
        exposeToOtherOrigins(response);
    }

    /** A browser hides the header from a cross-origin script unless {@code Access-Control-Expose-Headers} lists it. */
    public static void exposeToOtherOrigins(HttpServletResponse response) {
        if (!response.containsHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN)) {
            return;
        }
        List<String> names = new ArrayList<>();
        for (String line : response.getHeaders(HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS)) {
            names.addAll(List.of(StringUtils.tokenizeToStringArray(line, ",")));
        }
        // A "*" is not enough, because browsers ignore it on a request with credentials.
        if (names.stream().noneMatch(Rendered.ID_HEADER::equalsIgnoreCase)) {
            names.add(Rendered.ID_HEADER);
            response.setHeader(HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, String.join(", ", names));
        }
    }
}
