package io.github.robustness.internal.engine;

import io.github.robustness.Reply;
import io.github.robustness.Template;
import io.github.robustness.internal.definition.Checks;
import io.github.robustness.internal.definition.Computed;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/** What the formats and views say of a failure: what the shield and the rule have set, over what a 4xx declares. */
public final class ReplyMembers {
    private static final String NO_TYPE = "about:blank";

    private final CaughtFailure failure;
    private final Reply reply;
    private final Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    private @Nullable Object title;
    private @Nullable Object detail;
    private @Nullable String reworded;
    private @Nullable String type;
    private @Nullable String code;

    ReplyMembers(CaughtFailure failure, Reply reply) {
        this.failure = failure;
        this.reply = reply;
    }

    /** What a 4xx wrote for its client. It no longer applies once a rule has made the failure a 5xx. */
    private @Nullable Declared shown() {
        Declared declared = failure.declared();
        return declared != null && declared.status() / 100 == 4 && reply.status() < 500 ? declared : null;
    }

    private @Nullable ProblemDetail shownProblem() {
        Declared shown = shown();
        return shown == null || shown.response() == null
                ? null
                : shown.response().getBody();
    }

    String title() {
        String own = text(title);
        if (own != null) {
            return own;
        }
        ProblemDetail problem = shownProblem();
        String declared = problem != null && problem.getStatus() == reply.status() ? problem.getTitle() : null;
        return declared != null ? Text.cut(declared, Text.BODY_LIMIT) : Text.reason(reply.status());
    }

    void title(Object title) {
        this.title = title;
    }

    @Nullable
    String detail() {
        if (reworded != null) {
            return reworded;
        }
        Declared shown = detail == null ? shown() : null;
        return shown != null ? withoutSentVersion(shown.detail()) : text(detail);
    }

    /** Spring's words for a refused API version quote what the caller sent. */
    private static @Nullable String withoutSentVersion(@Nullable String declared) {
        return declared != null && declared.startsWith("Invalid API version: '") ? "Invalid API version." : declared;
    }

    void detail(Object detail) {
        this.detail = detail;
        reworded = null;
    }

    /** Puts other words, such as a translation, in the place of the detail, without making it a rule's. */
    public void rewordDetail(String text) {
        reworded = text;
    }

    /** Whether the detail is the one that the failure declares. */
    public boolean showsDeclaredDetail() {
        return detail == null && reworded == null && shown() != null;
    }

    /** The detail, if the shield or the rule has set one. */
    public @Nullable String ownDetail() {
        return detail == null ? null : detail();
    }

    String type() {
        ProblemDetail problem = shownProblem();
        return type != null ? type : Objects.toString(problem == null ? null : problem.getType(), NO_TYPE);
    }

    void type(String type) {
        this.type = Checks.problemType(type);
    }

    @Nullable
    String code() {
        return code != null ? code : Objects.toString(declaredProperties().get("code"), null);
    }

    void code(String code) {
        this.code = code;
    }

    /** The code, if the shield or the rule has set one. */
    public @Nullable String ownCode() {
        return code;
    }

    private Map<String, @Nullable Object> declaredProperties() {
        ProblemDetail problem = shownProblem();
        return problem == null || problem.getProperties() == null ? Map.of() : problem.getProperties();
    }

    Map<String, @Nullable Object> properties() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(declaredProperties());
        all.keySet().removeIf(Checks::isProblemMember);
        putOwnProperties(all);
        return all;
    }

    /** Adds the properties that the shield or the rule has set. */
    public void putOwnProperties(Map<String, @Nullable Object> into) {
        properties.forEach(
                (name, value) -> into.put(name, value instanceof Computed it ? it.value(failure, reply) : value));
    }

    void property(String name, @Nullable Object value) {
        properties.put(Checks.propertyName(name), value);
    }

    @Nullable
    String text(@Nullable Object text) {
        return text instanceof Template template ? template.expand(failure, reply) : (String) text;
    }
}
