package io.github.robustness.internal.feature.developer;

import static io.github.robustness.internal.feature.developer.SourceListing.escape;

import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.engine.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a {@link Diagnosis} as HTML. The page has no script, form or link, and loads nothing. */
final class HtmlPage {

    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="color-scheme" content="light dark">
            <meta name="robots" content="noindex">
            <title>%1$s at %2$s</title>
            <style>
            %3$s</style>
            </head>
            <body>
            <header>
            <p class="asked"><span class="status">%4$s</span> <code>%2$s</code></p>
            <h1><small>%5$s</small>%1$s</h1>
            <p class="message">%6$s</p>
            %7$s</header>
            <main>
            <div>
            %8$s</div>
            <aside>
            <section>
            <h2>If this is no bug, give it a rule</h2>
            <pre class="rule">%9$s</pre>
            </section>
            <section>
            <h2>Shields it reached</h2>
            <ol class="shields">
            %10$s</ol>
            </section>
            <section>
            <h2>Request</h2>
            %11$s</section>
            </aside>
            </main>
            <footer>Only this machine gets this page; anyone else gets the usual reply.
            <code>robustness.developer-page.enabled=false</code> turns it off.</footer>
            </body>
            </html>
            """;

    private HtmlPage() {}

    static String of(Diagnosis diagnosis, ShieldReply reply) {
        RequestDetails request = diagnosis.request();
        Diagnosis.ExceptionDetails thrown = diagnosis.chain().get(0);
        String name = TraceSections.simpleName(thrown.type());
        return PAGE.formatted(
                escape(name),
                escape(request.method() + " " + request.path()),
                PageStyle.CSS,
                reply.status(),
                escape(thrown.type().substring(0, thrown.type().length() - name.length())),
                escape(thrown.message()),
                rootCause(diagnosis.chain()),
                new TraceSections(request.secrets()).toHtml(diagnosis.chain()),
                escape(diagnosis.rule()),
                shields(diagnosis.shields()),
                request(request, reply));
    }

    private static String rootCause(List<Diagnosis.ExceptionDetails> chain) {
        Diagnosis.ExceptionDetails root = chain.get(chain.size() - 1);
        return chain.size() == 1
                ? ""
                : "<p class=\"root\"><span class=\"soft\">Root cause</span> <b>%s</b> %s</p>\n"
                        .formatted(
                                escape(TraceSections.simpleName(root.type())),
                                escape(Text.cut(root.message(), Text.HEADER_LIMIT)));
    }

    private static String shields(List<String> names) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < names.size(); i++) {
            out.append("<li><b>%s</b> <span class=\"soft\">%s</span></li>\n"
                    .formatted(
                            escape(names.get(i)),
                            i < names.size() - 1 ? "passed it on" : "answered with its catch-all"));
        }
        return out.toString();
    }

    private static String request(RequestDetails request, ShieldReply reply) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("error id", reply.failure().id());
        String traceId = reply.failure().traceId();
        if (traceId != null) {
            facts.put("trace id", traceId);
        }
        if (request.route() != null) {
            facts.put("route", request.route());
        }
        return table(facts)
                + tableWithTitle("Parameters", request.parameters())
                + tableWithTitle("Cookies", request.cookies())
                + tableWithTitle("Headers", request.headers());
    }

    private static String tableWithTitle(String title, Map<String, String> rows) {
        return rows.isEmpty() ? "" : "<h3>" + title + "</h3>\n" + table(rows);
    }

    private static String table(Map<String, String> rows) {
        StringBuilder out = new StringBuilder("<dl>\n");
        rows.forEach((name, value) -> out.append("<dt>%s</dt><dd>%s</dd>\n".formatted(escape(name), escape(value))));
        return out.append("</dl>\n").toString();
    }
}
