package io.github.robustness.internal.feature.developer;

import io.github.robustness.internal.render.template.Escape;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes source lines as HTML, with line numbers, syntax colours and the failing line highlighted. */
final class SourceListing {

    /** Each group is named for its CSS class. */
    private static final Pattern TOKEN = Pattern.compile("(?<comment>//.*|/\\*.*?(?:\\*/|$)|^\\s*\\*(?:[ /].*|$))"
            + "|(?<string>\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)')"
            + "|(?<keyword>@\\w+|\\b(?:abstract|boolean|break|case|catch|class|continue|default|do|double|else|enum"
            + "|extends|false|final|finally|for|fun|if|implements|import|instanceof|int|interface|long|new|null"
            + "|override|package|private|protected|public|record|return|static|super|suspend|switch|this|throw|throws"
            + "|true|try|val|var|void|when|while)\\b)");

    private SourceListing() {}

    static String escape(String text) {
        return Escape.markup(text, StandardCharsets.UTF_8);
    }

    static String of(List<String> lines, int firstLine, int failingLine) {
        int indent = lines.stream()
                .filter(line -> !line.isBlank())
                .mapToInt(line -> line.length() - line.stripLeading().length())
                .min()
                .orElse(0);
        StringBuilder out = new StringBuilder("<pre class=\"source\"><code>");
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            String tag = firstLine + i == failingLine ? "mark" : "span";
            out.append("<%s class=\"line\" data-line=\"%s\">%s\n</%1$s>"
                    .formatted(tag, firstLine + i, coloured(line.isBlank() ? "" : line.substring(indent))));
        }
        return out.append("</code></pre>\n").toString();
    }

    private static String coloured(String line) {
        StringBuilder out = new StringBuilder();
        Matcher token = TOKEN.matcher(line);
        int copied = 0;
        while (token.find()) {
            String kind =
                    token.group("comment") != null ? "comment" : token.group("string") != null ? "string" : "keyword";
            out.append(escape(line.substring(copied, token.start())));
            out.append("<span class=\"%s\">%s</span>".formatted(kind, escape(token.group())));
            copied = token.end();
        }
        return out.append(escape(line.substring(copied))).toString();
    }
}
