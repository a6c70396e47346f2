package io.github.robustness.internal.render;

import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.engine.Text;
import org.springframework.http.MediaType;

/** The {@code text} format. */
final class TextFormat {
    private TextFormat() {}

    static Content render(Problem problem, MediaType type) {
        ShieldReply reply = problem.reply();
        String text = reply.detail();
        if (text == null || text.isEmpty()) {
            text = reply.status() >= 500 ? Rendered.APOLOGY : Text.reason(reply.status());
        }
        return Content.text(type, Escape.isMarkup(type) ? Escape.markup(text, Content.charsetOf(type)) : text);
    }
}
