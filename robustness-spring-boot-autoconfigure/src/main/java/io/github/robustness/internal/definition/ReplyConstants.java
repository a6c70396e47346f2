package io.github.robustness.internal.definition;

import io.github.robustness.Failure;
import io.github.robustness.Format;
import io.github.robustness.Reply;
import io.github.robustness.ReplyCallback;
import io.github.robustness.Template;
import java.util.List;
import org.springframework.boot.logging.LogLevel;

/**
 * A callback that sets only constants and templates, as YAML and presets do. OpenAPI and the start-up checks read it
 * without running it.
 */
public record ReplyConstants(List<Constant> constants) implements ReplyCallback<Throwable> {
    static final ReplyConstants NONE = new ReplyConstants(List.of());

    static ReplyConstants of(Key key, Object value) {
        return new ReplyConstants(List.of(new Constant(key, "", value)));
    }

    @Override
    public void shape(Failure<Throwable> failure, Reply reply) {
        for (Constant constant : constants) {
            Object value = constant.value;
            Reply unused = switch (constant.key) {
                case STATUS -> value instanceof Template text ? reply.status(text) : reply.status((Integer) value);
                case SEND_STATUS -> reply.sendStatus((Integer) value);
                case FORMAT -> reply.format((Format) value);
                case BODY -> reply.body(value);
                case VIEW -> reply.view((String) value);
                case REDIRECT -> reply.redirect((Template) value);
                case CONTENT_TYPE -> reply.contentType((String) value);
                case TITLE -> value instanceof Template text ? reply.title(text) : reply.title((String) value);
                case DETAIL -> value instanceof Template text ? reply.detail(text) : reply.detail((String) value);
                case DETAIL_CODE -> reply.detailCode((Template) value);
                case DETAIL_ARGUMENTS -> reply.detailArguments(value);
                case TYPE -> reply.type((String) value);
                case CODE -> value instanceof Template text ? reply.code(text) : reply.code((String) value);
                case LOG_LEVEL -> reply.logLevel((LogLevel) value);
                case HEADER ->
                    value instanceof Template text
                            ? reply.header(constant.name, text)
                            : reply.header(constant.name, (String) value);
                case PROPERTY -> reply.property(constant.name, value);
            };
        }
    }

    /** The parts of a reply that can be set. Each has a configuration key of the same name. */
    public enum Key {
        STATUS,
        SEND_STATUS,
        FORMAT,
        BODY,
        VIEW,
        REDIRECT,
        CONTENT_TYPE,
        TITLE,
        DETAIL,
        DETAIL_CODE,
        DETAIL_ARGUMENTS,
        TYPE,
        CODE,
        LOG_LEVEL,
        HEADER,
        PROPERTY
    }

    /**
     * One call of a {@link Reply} method.
     *
     * @param name the name of the header or the property, and otherwise empty
     */
    public record Constant(Key key, String name, Object value) {}
}
