package io.github.robustness.internal.render.page;

import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.InputErrors;
import io.github.robustness.internal.render.model.Problem;
import io.github.robustness.internal.render.model.Rendered;
import io.github.robustness.internal.render.template.Escape;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.springframework.http.MediaType;

/** The error page of an application that has none of its own. It has no script and loads no other file. */
final class BuiltInPage {

    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="color-scheme" content="light dark">
            <meta name="robots" content="noindex">
            <title>%1$s %2$s</title>
            <style>
            :root{--page:#f5f4f1;--card:#fff;--ink:#1d2025;--soft:#5a606b;--line:#dedcd6;--mark:#b23c17}
            @media (prefers-color-scheme:dark){
            :root{--page:#15171b;--card:#1f2228;--ink:#ecedef;--soft:#a3a9b4;--line:#343943;--mark:#ff9d7a}}
            *{box-sizing:border-box}
            body{margin:0;min-height:100vh;padding:1rem;display:grid;place-items:center;background:var(--page);
            color:var(--ink);font:1rem/1.55 system-ui,sans-serif}
            main{width:100%%;max-width:34rem;padding:clamp(1.25rem,6vw,2.5rem);background:var(--card);
            border:1px solid var(--line);border-radius:.75rem;overflow-wrap:anywhere}
            .status{margin:0;color:var(--mark);font-weight:700;letter-spacing:.06em}
            h1{margin:.1rem 0 .75rem;font-size:clamp(1.4rem,6vw,1.9rem);line-height:1.2}
            p,ul{margin:.5rem 0 0}ul{padding-left:1.2rem}
            footer{margin-top:1.75rem;padding-top:1rem;border-top:1px solid var(--line);color:var(--soft);
            font-size:.875rem}
            code{font-family:ui-monospace,monospace;color:var(--ink);user-select:all}
            </style>
            </head>
            <body>
            <main>
            <p class="status">%1$s</p>
            <h1>%2$s</h1>
            %3$s<footer>Error id <code>%4$s</code></footer>
            </main>
            </body>
            </html>
            """;

    private BuiltInPage() {}

    static Content render(Problem problem, MediaType type) {
        ShieldReply reply = problem.reply();
        UnaryOperator<String> escape = text -> Escape.markup(text, Content.charsetOf(type));
        StringBuilder body = new StringBuilder();
        String detail = reply.detail();
        if (detail != null && !detail.isEmpty()) {
            body.append("<p>").append(escape.apply(detail)).append("</p>\n");
        } else if (reply.status() >= 500) {
            body.append("<p>").append(Rendered.APOLOGY).append("</p>\n");
        }
        appendErrors(problem.errors(), escape, body);
        return Content.text(
                type,
                PAGE.formatted(
                        reply.status(),
                        escape.apply(reply.title()),
                        body,
                        reply.failure().id()));
    }

    private static void appendErrors(InputErrors errors, UnaryOperator<String> escape, StringBuilder body) {
        if (!errors.listed().isEmpty()) {
            body.append("<ul>\n");
            for (Map<String, Object> error : errors.listed()) {
                body.append("<li><b>").append(escape.apply(InputErrors.subjectOf(error)));
                body.append("</b> ")
                        .append(escape.apply(error.getOrDefault("message", "").toString()));
                body.append("</li>\n");
            }
            if (errors.omitted() > 0) {
                body.append("<li>and ").append(errors.omitted()).append(" more</li>\n");
            }
            body.append("</ul>\n");
        }
    }
}
