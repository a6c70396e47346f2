package io.github.robustness.internal.engine;

import io.github.robustness.InputError;
import io.github.robustness.internal.definition.Checks;
import io.github.robustness.internal.definition.Computed;
import io.github.robustness.internal.definition.Preset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.ErrorResponse;

/**
 * The members of a reply's problem: title, detail, type, code, input errors and properties. Each is what the shield or
 * the rule has set, or else what a 4xx failure declares.
 */
public final class ReplyMembers {

    private static final String INVALID_API_VERSION = "org.springframework.web.accept.InvalidApiVersionException";
    private static final String NO_TYPE = "about:blank";

    private final ShieldReply reply;
    private final Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    private final ReplyText title = new ReplyText();
    private final ReplyText detail = new ReplyText();
    private final ReplyText code = new ReplyText();
    private final ReplyText detailCode = new ReplyText();
    private List<@Nullable Object> detailArguments = List.of();
    private boolean detailCodeIsDefault;
    private @Nullable String rewordedDetail;
    private @Nullable String type;
    private @Nullable ReplyErrors ownErrors;
    private @Nullable ReplyErrors foundErrors;

    ReplyMembers(ShieldReply reply) {
        this.reply = reply;
    }

    /** Notes that what has been set so far is the shield's default. */
    void endDefaults() {
        detailCodeIsDefault = true;
    }

    /**
     * Returns what the failure declares, if the client may see it. Only a 4xx is written for the client, and it no
     * longer applies once a rule has turned the failure into a 5xx.
     */
    private @Nullable Declared visibleDeclaration() {
        Declared declared = reply.failure().declared();
        return declared != null && declared.status() / 100 == 4 && reply.status() < 500 ? declared : null;
    }

    private @Nullable ProblemDetail visibleProblem() {
        Declared declared = visibleDeclaration();
        return declared == null || declared.response() == null
                ? null
                : declared.response().getBody();
    }

    String title() {
        String own = title.read(reply);
        if (own != null) {
            return own;
        }
        ProblemDetail problem = visibleProblem();
        String declared = problem != null && problem.getStatus() == reply.status() ? problem.getTitle() : null;
        return declared != null ? Text.cut(declared, Text.BODY_LIMIT) : Text.reason(reply.status());
    }

    void title(Object title) {
        this.title.set(title);
    }

    @Nullable
    String detail() {
        if (rewordedDetail != null) {
            return rewordedDetail;
        }
        Declared declared = detail.isSet() ? null : visibleDeclaration();
        return declared != null ? declaredDetail(declared) : detail.read(reply);
    }

    /** Spring 7's {@code InvalidApiVersionException} quotes the version that the caller sent, which is not echoed. */
    private static @Nullable String declaredDetail(Declared declared) {
        String detail = declared.detail();
        ErrorResponse response = declared.response();
        if (detail == null || response == null || !Causes.isA(response.getClass(), INVALID_API_VERSION)) {
            return detail;
        }
        // The class is absent from Spring 6, so its getter is called by reflection.
        Object version =
                ReflectionUtils.invokeMethod(ClassUtils.getMethod(response.getClass(), "getVersion"), response);
        String uncut = String.valueOf(response.getBody().getDetail());
        return uncut.contains(String.valueOf(version)) ? "Invalid API version." : detail;
    }

    void detail(Object detail) {
        this.detail.set(detail);
        rewordedDetail = null;
        // A rule's detail beats the shield's detail-code. A preset's does not, because its words are ours.
        if (detailCodeIsDefault && !(reply.rule().matcher() instanceof Preset.Condition)) {
            detailCode.set(null);
        }
    }

    /** Shows other words, such as a translation, as the detail. They do not count as a detail that the rule has set. */
    public void rewordDetail(String text) {
        rewordedDetail = text;
    }

    /** Returns whether the detail is the one that the failure declares. */
    public boolean showsDeclaredDetail() {
        return !detail.isSet() && rewordedDetail == null && visibleDeclaration() != null;
    }

    /** Returns the detail if the shield or the rule has set one. */
    public @Nullable String ownDetail() {
        return detail.isSet() ? detail() : null;
    }

    /** Returns the {@code MessageSource} code for the detail, or null. */
    public @Nullable String detailCode() {
        return detailCode.readUnlessBlankTemplate(reply);
    }

    void detailCode(Object code) {
        detailCode.set(code);
        detailCodeIsDefault = false;
    }

    /** Returns the arguments for the detail's message. Templates among them are not expanded yet. */
    public List<@Nullable Object> detailArguments() {
        return detailArguments;
    }

    void detailArguments(List<@Nullable Object> arguments) {
        detailArguments = arguments;
    }

    String type() {
        ProblemDetail problem = visibleProblem();
        return type != null ? type : Objects.toString(problem == null ? null : problem.getType(), NO_TYPE);
    }

    void type(String type) {
        this.type = Checks.problemType(type);
    }

    @Nullable
    String code() {
        String own = ownCode();
        return own != null ? own : Objects.toString(declaredProperties().get("code"), null);
    }

    void code(Object code) {
        this.code.set(code);
    }

    /** Returns the code if the shield or the rule has set one. */
    public @Nullable String ownCode() {
        return code.readUnlessBlankTemplate(reply);
    }

    /**
     * Returns the errors that a callback has set, or else those of a 4xx. A 5xx's errors are not the caller's to mend.
     */
    public ReplyErrors errors() {
        if (ownErrors != null) {
            return ownErrors;
        }
        if (reply.status() / 100 != 4) {
            return ReplyErrors.NONE;
        }
        if (foundErrors == null) {
            foundErrors = reply.services().inputErrors(reply.failure());
        }
        return foundErrors;
    }

    void errors(List<? extends InputError> errors) {
        ownErrors = ReplyErrors.of(errors);
    }

    private Map<String, @Nullable Object> declaredProperties() {
        ProblemDetail problem = visibleProblem();
        return problem == null || problem.getProperties() == null ? Map.of() : problem.getProperties();
    }

    Map<String, @Nullable Object> properties() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        declaredProperties().forEach((name, value) -> {
            if (!Checks.isProblemMember(name)) {
                all.put(name, reply.withoutRejectedValues(value));
            }
        });
        putOwnProperties(all);
        return all;
    }

    /** Adds the properties that the shield or the rule has set. */
    public void putOwnProperties(Map<String, @Nullable Object> into) {
        properties.forEach((name, value) -> into.put(
                name,
                value instanceof Computed computed
                        ? computed.value(reply.failure(), reply)
                        : reply.withoutRejectedValues(value)));
    }

    void property(String name, @Nullable Object value) {
        properties.put(Checks.propertyName(name), value);
    }
}
