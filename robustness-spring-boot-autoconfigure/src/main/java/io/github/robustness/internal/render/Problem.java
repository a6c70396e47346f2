package io.github.robustness.internal.render;

import io.github.robustness.internal.engine.Draft;
import io.github.robustness.internal.engine.Incident;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the built-in formats and views may show of a failure. Nothing else of it reaches them. */
record Problem(Draft reply, Violations violations) {

    /** The members of an RFC 9457 body. */
    Map<String, @Nullable Object> members() {
        Incident failure = reply.failure();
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
        if (!violations.listed().isEmpty()) {
            members.put("errors", violations.listed());
        }
        if (violations.omitted() > 0) {
            members.put("errorsOmitted", violations.omitted());
        }
        members.putAll(reply.properties());
        return members;
    }

    private static void putIfAny(Map<String, @Nullable Object> members, String name, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            members.put(name, value);
        }
    }

    /** The members, and the keys that Boot gives its error pages. */
    @SuppressWarnings("JavaUtilDate") // Pages written for Boot format a Date.
    Map<String, @Nullable Object> model() {
        Map<String, @Nullable Object> model = members();
        model.putIfAbsent("timestamp", Date.from(reply.failure().timestamp()));
        model.putIfAbsent("error", reply.title());
        model.putIfAbsent("message", model.getOrDefault("detail", ""));
        model.putIfAbsent("path", reply.failure().path());
        return model;
    }
}
