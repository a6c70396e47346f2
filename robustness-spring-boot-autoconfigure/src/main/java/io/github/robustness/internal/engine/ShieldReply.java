package io.github.robustness.internal.engine;

import io.github.robustness.Failure;
import io.github.robustness.Format;
import io.github.robustness.Reply;
import io.github.robustness.Template;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.Checks;
import io.github.robustness.internal.definition.Computed;
import io.github.robustness.internal.definition.LazyReply;
import io.github.robustness.internal.definition.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;

/** The one implementation of {@link Reply}. Text is held as a String or a {@link Template} until it is needed. */
public final class ShieldReply implements LazyReply {

    private static final String NO_TYPE = "about:blank";

    private final BuiltShield shield;
    private final Rule rule;
    private final CaughtFailure failure;
    private final Map<String, List<Object>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    private int status = 500;
    private @Nullable ToIntFunction<Failure<?>> statusFunction;
    private @Nullable MediaType mediaType;
    private @Nullable Function<Failure<?>, String> contentTypeFunction;
    private Format format = Format.AUTO;
    private @Nullable Object body;
    private @Nullable Function<Failure<?>, ?> bodyFunction;
    private @Nullable String view;
    private @Nullable Object redirect;
    private @Nullable Object title;
    private @Nullable Object detail;
    private @Nullable String type;
    private @Nullable String code;
    private @Nullable LogLevel logLevel;
    private boolean contentTypeIsDefault;
    private boolean passed;

    ShieldReply(BuiltShield shield, Rule rule, CaughtFailure failure) {
        this.shield = shield;
        this.rule = rule;
        this.failure = failure;
    }

    public BuiltShield shield() {
        return shield;
    }

    /** The rule that is answering, which may be the shield's catch-all. */
    public Rule rule() {
        return rule;
    }

    public CaughtFailure failure() {
        return failure;
    }

    /** Ends the shield's defaults, and lays what the failure declares over them. */
    void takeDeclared() {
        contentTypeIsDefault = true;
        Declared declared = failure.declared();
        if (declared == null) {
            return;
        }
        status(declared.status());
        declared.headers().forEach((name, values) -> {
            if (!Checks.isFraming(name)) {
                removeHeader(name);
                values.forEach(value -> addHeader(name, value));
            }
        });
    }

    @Override
    public int status() {
        int chosen = statusWithoutRedirect();
        return redirect != null && chosen / 100 != 3 ? 303 : chosen;
    }

    private int statusWithoutRedirect() {
        if (statusFunction != null) {
            status(statusFunction.applyAsInt(failure));
        }
        return status;
    }

    @Override
    public Reply status(int status) {
        this.status = Checks.status(status);
        statusFunction = null;
        return this;
    }

    @Override
    public Reply status(HttpStatusCode status) {
        return status(status.value());
    }

    @Override
    public void statusWhenNeeded(ToIntFunction<Failure<?>> function) {
        statusFunction = function;
    }

    @Override
    public @Nullable String header(String name) {
        List<Object> values = headers.get(name);
        return isContentType(name) ? contentType() : values == null ? null : text(values.get(0));
    }

    @Override
    public Reply header(String name, String value) {
        return removeHeader(name).addHeader(name, value);
    }

    @Override
    public Reply header(String name, Template value) {
        removeHeader(name);
        return isContentType(name) ? contentType(value.expand(failure, this)) : add(name, value);
    }

    @Override
    public Reply addHeader(String name, String value) {
        return isContentType(name) ? contentType(value) : add(name, value);
    }

    private Reply add(String name, Object value) {
        headers.computeIfAbsent(Checks.headerName(name), key -> new ArrayList<>(1))
                .add(Objects.requireNonNull(value, name));
        return this;
    }

    @Override
    public Reply removeHeader(String name) {
        if (isContentType(name)) {
            mediaType = null;
            contentTypeFunction = null;
        }
        headers.remove(name);
        return this;
    }

    private static boolean isContentType(String header) {
        return header.equalsIgnoreCase(HttpHeaders.CONTENT_TYPE);
    }

    public Map<String, List<Object>> unexpandedHeaders() {
        return headers;
    }

    @Override
    public @Nullable String contentType() {
        MediaType chosen = mediaType();
        return chosen == null ? null : chosen.toString();
    }

    public @Nullable MediaType mediaType() {
        if (contentTypeFunction != null) {
            mediaType = Checks.mediaType(contentTypeFunction.apply(failure));
            contentTypeFunction = null;
        }
        return mediaType;
    }

    @Override
    public Reply contentType(String contentType) {
        mediaType = Checks.mediaType(contentType);
        contentTypeFunction = null;
        contentTypeIsDefault = false;
        return this;
    }

    @Override
    public void contentTypeWhenNeeded(Function<Failure<?>, String> function) {
        contentTypeFunction = function;
    }

    /** The built-in format that goes with a media type. */
    public static Format formatFor(MediaType type) {
        String subtype = type.getSubtype();
        if (subtype.equals("json") || subtype.endsWith("+json")) {
            return Format.PROBLEM;
        }
        return subtype.equals("html") || subtype.equals("xhtml+xml") ? Format.HTML : Format.TEXT;
    }

    /** A shield's default content type must not label a rule's page as JSON, or its JSON as text. */
    private void dropDefaultContentTypeUnless(Format fitting) {
        MediaType inherited = contentTypeIsDefault ? mediaType() : null;
        if (inherited != null && formatFor(inherited) != fitting) {
            mediaType = null;
        }
    }

    private void clearContent() {
        body = null;
        bodyFunction = null;
        view = null;
        redirect = null;
    }

    @Override
    public Format format() {
        return format;
    }

    @Override
    public Reply format(Format format) {
        clearContent();
        dropDefaultContentTypeUnless(format);
        this.format = Objects.requireNonNull(format, "format");
        return this;
    }

    @Override
    public @Nullable Object body() {
        if (bodyFunction != null) {
            body = bodyFunction.apply(failure);
            bodyFunction = null;
        }
        return body;
    }

    @Override
    public Reply body(Object body) {
        clearContent();
        this.body = body;
        return this;
    }

    @Override
    public void bodyWhenNeeded(Function<Failure<?>, ?> function) {
        clearContent();
        bodyFunction = function;
    }

    @Override
    public @Nullable String view() {
        return view;
    }

    @Override
    public Reply view(String name) {
        clearContent();
        dropDefaultContentTypeUnless(Format.HTML);
        view = name;
        return this;
    }

    @Override
    public @Nullable String redirect() {
        return text(redirect);
    }

    public @Nullable Object unexpandedRedirect() {
        return redirect;
    }

    @Override
    public Reply redirect(String target) {
        clearContent();
        redirect = target;
        return this;
    }

    @Override
    public Reply redirect(Template target) {
        clearContent();
        redirect = target;
        return this;
    }

    /** Falls back to the built-in format, with the status of an error. */
    public void cancelRedirect() {
        redirect = null;
        if (statusWithoutRedirect() / 100 == 3) {
            status(failure.ownStatus());
        }
    }

    /** What a 4xx wrote for its client. It no longer applies once a rule has made the failure a 5xx. */
    private @Nullable Declared shown() {
        Declared declared = failure.declared();
        return declared != null && declared.status() / 100 == 4 && status() < 500 ? declared : null;
    }

    private @Nullable ProblemDetail shownProblem() {
        Declared shown = shown();
        return shown == null || shown.response() == null
                ? null
                : shown.response().getBody();
    }

    @Override
    public String title() {
        String own = text(title);
        if (own != null) {
            return own;
        }
        ProblemDetail problem = shownProblem();
        String declared = problem != null && problem.getStatus() == status() ? problem.getTitle() : null;
        return declared != null ? Text.cut(declared, Text.BODY_LIMIT) : Text.reason(status());
    }

    @Override
    public Reply title(String title) {
        this.title = title;
        return this;
    }

    @Override
    public Reply title(Template title) {
        this.title = title;
        return this;
    }

    @Override
    public @Nullable String detail() {
        Declared shown = detail == null ? shown() : null;
        return shown != null ? shown.detail() : text(detail);
    }

    /** Whether the detail is the one that the failure declares. */
    public boolean showsDeclaredDetail() {
        return detail == null && shown() != null;
    }

    @Override
    public Reply detail(String detail) {
        this.detail = detail;
        return this;
    }

    @Override
    public Reply detail(Template detail) {
        this.detail = detail;
        return this;
    }

    @Override
    public String type() {
        ProblemDetail problem = shownProblem();
        return type != null ? type : Objects.toString(problem == null ? null : problem.getType(), NO_TYPE);
    }

    @Override
    public Reply type(String type) {
        this.type = Checks.problemType(type);
        return this;
    }

    @Override
    public @Nullable String code() {
        return code != null ? code : Objects.toString(declaredProperties().get("code"), null);
    }

    @Override
    public Reply code(String code) {
        this.code = code;
        return this;
    }

    private Map<String, @Nullable Object> declaredProperties() {
        ProblemDetail problem = shownProblem();
        return problem == null || problem.getProperties() == null ? Map.of() : problem.getProperties();
    }

    @Override
    public Map<String, @Nullable Object> properties() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(declaredProperties());
        all.keySet().removeIf(Checks::isProblemMember);
        properties.forEach(
                (name, value) -> all.put(name, value instanceof Computed it ? it.value(failure, this) : value));
        return all;
    }

    @Override
    public Reply property(String name, @Nullable Object value) {
        properties.put(Checks.propertyName(name), value);
        return this;
    }

    @Override
    public @Nullable LogLevel logLevel() {
        return logLevel;
    }

    @Override
    public Reply logLevel(LogLevel level) {
        logLevel = level;
        return this;
    }

    @Override
    public void pass() {
        passed = true;
    }

    boolean isPassed() {
        return passed;
    }

    private @Nullable String text(@Nullable Object text) {
        return text instanceof Template template ? template.expand(failure, this) : (String) text;
    }
}
