package io.github.robustness.internal.render.model;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Declared;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.header.Redirects;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.server.ResponseStatusException;

/**
 * What the built-in formats and views may show of a failure.
 *
 * @param response is only lent to views, for their cookies and URLs; no body is written to it
 * @param onBrokenPage is told when an error page that no rule asked for throws
 */
public record Problem(
        ShieldReply reply, InputErrors errors, HttpServletResponse response, Consumer<Throwable> onBrokenPage) {

    /** Returns the members of the RFC 9457 body. */
    public Map<String, @Nullable Object> members() {
        CaughtFailure failure = reply.failure();
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        members.put("type", reply.type());
        members.put("title", reply.title());
        members.put("status", reply.status());
        putIfAny(members, "detail", reply.detail());
        members.put(
                "instance", Redirects.asUri(failure.path()).replace("[", "%5B").replace("]", "%5D"));
        members.put("id", failure.id());
        putIfAny(members, "code", reply.code());
        putIfAny(members, "traceId", failure.traceId());
        if (!errors.listed().isEmpty()) {
            members.put("errors", errors.listed());
        }
        if (errors.omitted() > 0) {
            members.put("errorsOmitted", errors.omitted());
        }
        members.putAll(reply.properties());
        return members;
    }

    private static void putIfAny(Map<String, @Nullable Object> members, String name, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            members.put(name, value);
        }
    }

    /**
     * Drops a detail that Spring wrote itself, such as "No static resource". Such a detail helps the developer of a
     * client, but not the visitor of a page.
     */
    public void hideSpringsOwnDetail() {
        Declared declared = reply.failure().declared();
        Class<?> author = declared == null || declared.response() == null
                ? null
                : declared.response().getClass();
        boolean writtenBySpring = author != null
                && author.getName().startsWith("org.springframework.")
                && author != ResponseStatusException.class
                && author != ErrorResponseException.class;
        if (writtenBySpring && reply.members().showsDeclaredDetail()) {
            reply.members().rewordDetail("");
        }
    }

    /** Returns a view's model: the problem's members, and the keys that Boot gives its error pages. */
    @SuppressWarnings("JavaUtilDate") // Pages written for Boot format a Date.
    public Map<String, @Nullable Object> model() {
        Map<String, @Nullable Object> model = members();
        model.putIfAbsent("timestamp", Date.from(reply.failure().timestamp()));
        model.putIfAbsent("error", reply.title());
        model.putIfAbsent("message", model.getOrDefault("detail", ""));
        model.putIfAbsent("path", reply.failure().path());
        return model;
    }
}
