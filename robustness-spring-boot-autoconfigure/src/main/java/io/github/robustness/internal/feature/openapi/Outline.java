package io.github.robustness.internal.feature.openapi;

import io.github.robustness.Format;
import io.github.robustness.ReplyCallback;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.ComputedDefault;
import io.github.robustness.internal.definition.ReplyConstants;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.template.ParsedTemplate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/**
 * A rule's reply, as far as constants settle it. A callback for all of a shield's replies is taken to add to what is
 * configured, except that one among the defaults may choose the shield's status.
 */
final class Outline {
    /** The value of a body that a function gives. */
    static final Object COMPUTED = new Object();

    private final @Nullable Format fallbackFormat;
    private final List<String> headers = new ArrayList<>();
    private final List<String> properties = new ArrayList<>();
    private int status = 500;
    private ReplyConstants.Constant content = new ReplyConstants.Constant(ReplyConstants.Key.FORMAT, "", Format.AUTO);
    private @Nullable MediaType type;
    private boolean typeIsDefault;
    private @Nullable String code;

    Outline(BuiltShield shield, int declared, ReplyConstants rule) {
        fallbackFormat = shield.fallbackFormat();
        shield.defaults().forEach(this::takeDefault);
        typeIsDefault = true;
        status = declared == Statuses.NONE ? status : declared;
        take(rule);
    }

    private void takeDefault(ReplyCallback<Throwable> callback) {
        if (callback instanceof ReplyConstants constants) {
            take(constants);
        } else if (callback instanceof ComputedDefault computed) {
            take(new ReplyConstants.Constant(computed.key(), computed.name(), COMPUTED));
        } else {
            status = Statuses.UNKNOWN;
        }
    }

    private void take(ReplyConstants constants) {
        constants.constants().forEach(this::take);
    }

    private void take(ReplyConstants.Constant constant) {
        Object value = constant.value();
        switch (constant.key()) {
            case STATUS -> status = value instanceof Integer known ? known : Statuses.UNKNOWN;
            case FORMAT -> takeContent(constant, (Format) value);
            case VIEW -> takeContent(constant, Format.HTML);
            case BODY, REDIRECT -> content = constant;
            case CONTENT_TYPE -> takeType(value);
            case CODE -> code = (String) value;
            case PROPERTY -> properties.add(constant.name());
            case HEADER -> {
                if (constant.name().equalsIgnoreCase(HttpHeaders.CONTENT_TYPE)) {
                    takeType(value);
                } else if (!constant.name().isEmpty()) {
                    headers.add(constant.name());
                }
            }
            case TITLE, DETAIL, TYPE, LOG_LEVEL -> {}
        }
    }

    /** A shield's default content type is dropped where it does not fit. */
    private void takeContent(ReplyConstants.Constant constant, Format fitting) {
        content = constant;
        if (typeIsDefault && type != null && type.isConcrete() && ShieldReply.formatFor(type) != fitting) {
            type = null;
        }
    }

    private void takeType(Object value) {
        typeIsDefault = false;
        Object fixed = value instanceof ParsedTemplate template
                        && template.placeholders().isEmpty()
                ? template.literals().get(0)
                : value;
        type = fixed instanceof String text ? MediaType.parseMediaType(text) : MediaType.ALL;
    }

    /** As in {@link Statuses}. */
    int status() {
        return isRedirect() && status != Statuses.UNKNOWN && status / 100 != 3 ? 303 : status;
    }

    boolean isRedirect() {
        return content.key() == ReplyConstants.Key.REDIRECT;
    }

    /** The format, the body, the view or the redirect. */
    ReplyConstants.Constant content() {
        return content;
    }

    /** Null where none is set, and a wildcard where a function sets it. */
    @Nullable
    MediaType type() {
        return type;
    }

    @Nullable
    Format fallbackFormat() {
        return fallbackFormat;
    }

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
