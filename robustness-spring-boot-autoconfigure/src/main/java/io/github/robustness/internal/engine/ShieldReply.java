package io.github.robustness.internal.engine;

import io.github.robustness.Failure;
import io.github.robustness.Format;
import io.github.robustness.InputError;
import io.github.robustness.Reply;
import io.github.robustness.Template;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.Checks;
import io.github.robustness.internal.definition.LazyReply;
import io.github.robustness.internal.definition.Rule;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;

/**
 * The only implementation of {@link Reply}. It holds the status itself, and delegates to {@link ReplyHeaders}, {@link
 * ReplyContent} and {@link ReplyMembers}. Templates are kept as they are until their text is needed.
 */
public final class ShieldReply implements LazyReply {

    private final BuiltShield shield;
    private final Rule rule;
    private final CaughtFailure failure;
    private final ReplyServices services;
    private final ReplyHeaders headers = new ReplyHeaders();
    private final ReplyContent content;
    private final ReplyMembers members;
    private int status = 500;
    private @Nullable ToIntFunction<Failure<?>> statusFunction;
    private @Nullable LogLevel logLevel;
    private @Nullable Integer sendStatus;
    private boolean translated;
    private boolean passed;

    ShieldReply(BuiltShield shield, Rule rule, CaughtFailure failure, ReplyServices services) {
        this.services = services;
        this.shield = shield;
        this.rule = rule;
        this.failure = failure;
        content = new ReplyContent(failure);
        members = new ReplyMembers(this);
    }

    public BuiltShield shield() {
        return shield;
    }

    /** Returns the rule that is answering, which may be the catch-all. */
    public Rule rule() {
        return rule;
    }

    public CaughtFailure failure() {
        return failure;
    }

    public ReplyMembers members() {
        return members;
    }

    public ReplyServices services() {
        return services;
    }

    /** Returns the value with an input error in place of each {@code FieldError} or other validation error in it. */
    public @Nullable Object withoutRejectedValues(@Nullable Object value) {
        return services.withoutRejectedValues(value, failure);
    }

    void translate() {
        services.translate(this);
        translated = true;
    }

    /**
     * Applies the status and headers that the failure declares. It is called after the shield's defaults and before the
     * rule.
     */
    void takeDeclared() {
        content.endDefaults();
        members.endDefaults();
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
        return content.redirect() != null && chosen / 100 != 3 ? 303 : chosen;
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
    public Reply status(Template status) {
        TemplatedStatus.apply(status, this);
        return this;
    }

    @Override
    public @Nullable Integer sendStatus() {
        return sendStatus;
    }

    @Override
    public Reply sendStatus(int status) {
        sendStatus = Checks.sendStatus(status);
        return this;
    }

    @Override
    public void statusWhenNeeded(ToIntFunction<Failure<?>> function) {
        statusFunction = function;
    }

    @Override
    public @Nullable String header(String name) {
        return isContentType(name) ? contentType() : expand(headers.first(name));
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
        headers.add(name, value);
        return this;
    }

    @Override
    public Reply removeHeader(String name) {
        if (isContentType(name)) {
            content.removeType();
        }
        headers.remove(name);
        return this;
    }

    private @Nullable String expand(@Nullable Object text) {
        return text instanceof Template template ? template.expand(failure, this) : (String) text;
    }

    private static boolean isContentType(String header) {
        return header.equalsIgnoreCase(HttpHeaders.CONTENT_TYPE);
    }

    public Map<String, List<Object>> unexpandedHeaders() {
        return headers.all();
    }

    @Override
    public @Nullable String contentType() {
        return Objects.toString(content.type(), null);
    }

    public @Nullable MediaType mediaType() {
        return content.type();
    }

    @Override
    public Reply contentType(String contentType) {
        content.type(contentType);
        return this;
    }

    @Override
    public void contentTypeWhenNeeded(Function<Failure<?>, String> function) {
        content.typeWhenNeeded(function);
    }

    /** Returns the built-in format that goes with a media type. */
    public static Format formatFor(MediaType type) {
        return ReplyContent.formatFor(type);
    }

    @Override
    public Format format() {
        return content.format();
    }

    @Override
    public Reply format(Format format) {
        content.format(format);
        return this;
    }

    @Override
    public @Nullable Object body() {
        return content.body();
    }

    @Override
    public Reply body(Object body) {
        content.body(body);
        return this;
    }

    @Override
    public void bodyWhenNeeded(Function<Failure<?>, ?> function) {
        content.bodyWhenNeeded(function);
    }

    @Override
    public @Nullable String view() {
        return content.view();
    }

    @Override
    public Reply view(String name) {
        content.view(name);
        return this;
    }

    @Override
    public @Nullable String redirect() {
        return expand(content.redirect());
    }

    public @Nullable Object unexpandedRedirect() {
        return content.redirect();
    }

    @Override
    public Reply redirect(String target) {
        content.redirect(target);
        return this;
    }

    @Override
    public Reply redirect(Template target) {
        content.redirect(target);
        return this;
    }

    /**
     * Drops a redirect that would loop. The built-in format answers instead, and a 3xx gives way to the failure's own
     * status.
     */
    public void cancelRedirect() {
        content.cancelRedirect();
        if (statusWithoutRedirect() / 100 == 3) {
            status(failure.declaredStatusOr500());
        }
    }

    @Override
    public String title() {
        return members.title();
    }

    @Override
    public Reply title(String title) {
        members.title(title);
        return this;
    }

    @Override
    public Reply title(Template title) {
        members.title(title);
        return this;
    }

    @Override
    public @Nullable String detail() {
        return members.detail();
    }

    @Override
    public Reply detail(String detail) {
        members.detail(detail);
        return this;
    }

    @Override
    public Reply detail(Template detail) {
        members.detail(detail);
        return this;
    }

    @Override
    public Reply detailCode(String code) {
        members.detailCode(code);
        return afterDetailCodeChanged();
    }

    @Override
    public Reply detailCode(Template code) {
        members.detailCode(code);
        return afterDetailCodeChanged();
    }

    @Override
    public Reply detailArguments(@Nullable Object... arguments) {
        // An exception whose array of arguments is null passes a null array here.
        members.detailArguments(arguments == null ? List.of() : Arrays.asList(arguments.clone()));
        return afterDetailCodeChanged();
    }

    /** An {@code eachReply} callback runs after the translation, so a code that it sets is looked up at once. */
    private Reply afterDetailCodeChanged() {
        if (translated) {
            services.applyDetailCode(this);
        }
        return this;
    }

    @Override
    public String type() {
        return members.type();
    }

    @Override
    public Reply type(String type) {
        members.type(type);
        return this;
    }

    @Override
    public @Nullable String code() {
        return members.code();
    }

    @Override
    public Reply code(String code) {
        members.code(code);
        return this;
    }

    @Override
    public Reply code(Template code) {
        members.code(code);
        return this;
    }

    @Override
    public List<InputError> errors() {
        return Collections.unmodifiableList(members.errors().listed());
    }

    @Override
    public Reply errors(List<InputError> errors) {
        members.errors(errors);
        return this;
    }

    @Override
    public Map<String, @Nullable Object> properties() {
        return members.properties();
    }

    @Override
    public Reply property(String name, @Nullable Object value) {
        members.property(name, value);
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
}
