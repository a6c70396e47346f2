package io.github.robustness.internal.engine;

import io.github.robustness.Template;
import org.jspecify.annotations.Nullable;

/**
 * A reply's title, detail or code: a string, or a template that is expanded each time it is read. While the template is
 * being expanded the text reads as unset, so that {@code detail: "Sorry: {detail}"} shows the failure's own detail and
 * does not recurse.
 */
final class ReplyText {

    private @Nullable Object value;

    /** Takes a String or a {@link Template}, or null to unset the text. */
    void set(@Nullable Object value) {
        this.value = value;
    }

    boolean isSet() {
        return value != null;
    }

    /** Returns null if the text is not set. */
    @Nullable
    String read(ShieldReply reply) {
        if (!(value instanceof Template template)) {
            return (String) value;
        }
        value = null;
        try {
            return template.expand(reply.failure(), reply);
        } finally {
            value = template;
        }
    }

    /** Like {@link #read}, but a template that comes out empty counts as unset. */
    @Nullable
    String readUnlessBlankTemplate(ShieldReply reply) {
        String text = read(reply);
        return value instanceof Template && "".equals(text) ? null : text;
    }
}
