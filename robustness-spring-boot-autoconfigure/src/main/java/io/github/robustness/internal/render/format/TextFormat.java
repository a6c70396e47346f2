package io.github.robustness.internal.render.format;

import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.engine.Text;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.InputErrors;
import io.github.robustness.internal.render.model.Problem;
import io.github.robustness.internal.render.model.Rendered;
import io.github.robustness.internal.render.template.Escape;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.http.MediaType;

/** Writes the {@code text} format: the detail, and then a line for each input error. */
public final class TextFormat {
    /**
     * A field's name can be the client's own text. These characters would start a new line in it, or control a
     * terminal.
     */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private TextFormat() {}

    public static Content render(Problem problem, MediaType type) {
        ShieldReply reply = problem.reply();
        String text = reply.detail();
        if (text == null || text.isEmpty()) {
            text = reply.status() >= 500 ? Rendered.APOLOGY : Text.reason(reply.status());
        }
        text += lines(problem.errors());
        return Content.text(type, Escape.isMarkup(type) ? Escape.markup(text, Content.charsetOf(type)) : text);
    }

    private static String lines(InputErrors errors) {
        StringBuilder lines = new StringBuilder();
        for (Map<String, Object> error : errors.listed()) {
            String subject = InputErrors.subjectOf(error);
            String line = (subject.isEmpty() ? "" : subject + ": ") + error.getOrDefault("message", "");
            lines.append('\n').append(UNPRINTABLE.matcher(line).replaceAll("\ufffd"));
        }
        if (errors.omitted() > 0) {
            lines.append("\nand ").append(errors.omitted()).append(" more");
        }
        return lines.toString();
    }
}
