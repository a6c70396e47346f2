package io.github.robustness.internal.feature.openapi;

import io.github.robustness.Format;
import io.github.robustness.ReplyCallback;
import io.github.robustness.Template;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.ComputedDefault;
import io.github.robustness.internal.definition.Envelope;
import io.github.robustness.internal.definition.ReplyConstants;
import io.github.robustness.internal.definition.Rule;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.template.ParsedTemplate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/**
 * The reply that a rule will give, as far as the constants of the rule and its shield determine it.
 *
 * <p>Java callbacks cannot be read. An {@code eachReply} callback is assumed to change nothing that is documented. A
 * {@code defaults} callback makes the shield's own status unknown.
 */
final class ExpectedReply {
    /** Stands for a value that a Java function computes. */
    static final Object COMPUTED = new Object();

    private final BuiltShield shield;
    private final Rule rule;
    private final List<String> headers = new ArrayList<>();
    private final List<String> properties = new ArrayList<>();
    private ExpectedStatus status = ExpectedStatus.of(500);
    private ReplyConstants.Constant content = new ReplyConstants.Constant(ReplyConstants.Key.FORMAT, "", Format.AUTO);
    private @Nullable MediaType type;
    private boolean typeIsDefault;
    private @Nullable String code;
    private @Nullable ExpectedStatus sendStatus;

    ExpectedReply(BuiltShield shield, Rule rule, ReplyConstants constants, ExpectedStatus declared) {
        this.shield = shield;
        this.rule = rule;
        shield.defaults().forEach(this::applyDefault);
        typeIsDefault = true;
        status = declared.isDeclared() ? declared : status;
        apply(constants);
    }

    private void applyDefault(ReplyCallback<Throwable> callback) {
        if (callback instanceof ReplyConstants constants) {
            apply(constants);
        } else if (callback instanceof ComputedDefault computed) {
            apply(new ReplyConstants.Constant(computed.key(), computed.name(), COMPUTED));
        } else {
            status = ExpectedStatus.UNKNOWN;
        }
    }

    private void apply(ReplyConstants constants) {
        constants.constants().forEach(this::apply);
    }

    private void apply(ReplyConstants.Constant constant) {
        Object value = constant.value();
        switch (constant.key()) {
            case STATUS -> status = statusOf(value);
            case SEND_STATUS -> sendStatus = statusOf(value);
            case FORMAT -> applyContent(constant, (Format) value);
            case VIEW -> applyContent(constant, Format.HTML);
            case BODY, REDIRECT -> content = constant;
            case CONTENT_TYPE -> applyContentType(value);
            case CODE -> code = value instanceof String fixed ? fixed : null;
            case PROPERTY -> properties.add(constant.name());
            case HEADER -> {
                if (constant.name().equalsIgnoreCase(HttpHeaders.CONTENT_TYPE)) {
                    applyContentType(value);
                } else if (!constant.name().isEmpty()) {
                    headers.add(constant.name());
                }
            }
            case DETAIL_CODE, DETAIL_ARGUMENTS, TITLE, DETAIL, TYPE, LOG_LEVEL -> {}
        }
    }

    /**
     * As in a real reply, the shield's default content type is dropped if the rule's format or view does not fit it.
     */
    private void applyContent(ReplyConstants.Constant constant, Format fitting) {
        content = constant;
        if (typeIsDefault && type != null && type.isConcrete() && ShieldReply.formatFor(type) != fitting) {
            type = null;
        }
    }

    private static ExpectedStatus statusOf(Object value) {
        if (value instanceof Integer known) {
            return ExpectedStatus.of(known);
        }
        return value instanceof Template ? ExpectedStatus.FROM_TEMPLATE : ExpectedStatus.UNKNOWN;
    }

    private void applyContentType(Object value) {
        typeIsDefault = false;
        Object fixed = value instanceof ParsedTemplate template
                        && template.placeholders().isEmpty()
                ? template.literals().get(0)
                : value;
        type = fixed instanceof String text ? MediaType.parseMediaType(text) : MediaType.ALL;
    }

    /** A redirect whose status is not a 3xx is sent as 303. */
    ExpectedStatus status() {
        return isRedirect() && status.isKnown() && status.series() != HttpStatus.Series.REDIRECTION
                ? ExpectedStatus.of(303)
                : status;
    }

    /** Returns the {@code send-status}, or null if the real status is sent. */
    @Nullable
    ExpectedStatus sendStatus() {
        return sendStatus;
    }

    @Nullable
    Envelope envelope() {
        return shield.envelope();
    }

    /** Whether {@code rules-first} puts the rule ahead of the application's advices. */
    boolean goesBeforeAdvices() {
        return shield.rulesFirst() && !rule.isBroad() && !rule.equals(shield.catchAllRule());
    }

    boolean isView() {
        return content.key() == ReplyConstants.Key.VIEW;
    }

    boolean isRedirect() {
        return content.key() == ReplyConstants.Key.REDIRECT;
    }

    /** Returns whichever was set last of the format, the body, the view and the redirect. */
    ReplyConstants.Constant content() {
        return content;
    }

    /** Returns the content type. It is null if none is set, and a wildcard if it is only known at run time. */
    @Nullable
    MediaType type() {
        return type;
    }

    @Nullable
    Format fallbackFormat() {
        return shield.fallbackFormat();
    }

    /** Returns the code, or null if there is none or a template gives it. */
    @Nullable
    String code() {
        return code;
    }

    List<String> headers() {
        return headers;
    }

    List<String> properties() {
        return properties;
    }
}
