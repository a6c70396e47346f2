package com.shop;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.Assert;
import org.springframework.web.bind.annotation.GetMapping;

/** The front page: each kind of failure, beside the lines of configuration that answer it. */
@Controller
class Tour {

    static final List<Stop> STOPS = List.of(
            new Stop(
                    "A mapped exception",
                    "mapped",
                    new Link("/api/orders/7", 404, "from a controller"),
                    new Link("/api/orders?after=7", 404, "from a filter, with the same answer")),
            new Stop(
                    "Failures that need no rule",
                    "api",
                    new Link("/api/orders/1/invoice", 500, "a bug; its message goes only to the log"),
                    new Link("/api/nothing", 404, "no such route; with Accept-Language: fr, in French"),
                    new Link("/api/orders/1/tracking", 503, "an async timeout"),
                    new Link("/api/orders/report", 401, "Spring Security; signed in as ann / sample, a 403"),
                    new Link("/api/orders/export", 200, "a download that fails midway is broken off")),
            new Stop(
                    "Bad input: the caller is told what to change",
                    "api",
                    new Link("/api/orders/seven", 400, "a path variable of the wrong type"),
                    new Link("/api/orders?limit=500", 400, "a broken constraint"),
                    new Link("/swagger-ui/index.html", 200, "try POST /api/orders/quote there, with a bad body")),
            new Stop("A preset", "presets", new Link("/api/orders/1/label", 502, "the carrier's 403 is not passed on")),
            new Stop(
                    "A cause, deep in an async failure",
                    "causes",
                    new Link("/api/orders/1/stock", 503, "the database is busy")),
            new Stop(
                    "A rule in Java",
                    "customizer",
                    new Link("/api/orders?key=trial", 429, "a filter's rate limit, with Retry-After")),
            new Stop(
                    "An existing @ExceptionHandler",
                    "advice",
                    new Link("/api/orders?key=unpaid", 402, "it gets a filter's exception too")),
            new Stop(
                    "An old format, which the profile 'modern' turns off",
                    "legacy",
                    new Link("/legacy/orders/7", 404, "a JSON template")),
            new Stop(
                    "An API with its own envelope and codes, which always answers 200",
                    "mobile",
                    new Link("/mobile/coupons/summer", 200, "a code from an enum, with its translated message"),
                    new Link("/mobile/invoice", 200, "a bug, which is still logged as a 500"),
                    new Link("/mobile/sales", 200, "Spring Security, in the same envelope")),
            new Stop(
                    "Pages, for all but some paths",
                    "pages",
                    new Link("/orders/7", 404, "a page for an exception"),
                    new Link("/orders/1/change", 409, "a page for a status, with its message"),
                    new Link("/offers/summer", 303, "a redirect")),
            new Stop(
                    "Everything else",
                    "default",
                    new Link("/orders/1/invoice", 500, "the built-in page; JSON or text for other clients"),
                    new Link("/account", 302, "form login works as ever (ann / sample)")),
            new Stop(
                    "The API's document",
                    "openapi",
                    new Link("/v3/api-docs", 200, "each operation lists what the shields over it answer")),
            new Stop(
                    "What happened",
                    "ensure",
                    new Link("/audit", 200, "what the ensure callbacks saw"),
                    new Link("/actuator/shields", 200, "order, hits and fingerprints")));

    @GetMapping("/")
    String show(Model model) {
        model.addAttribute("stops", STOPS);
        return "tour";
    }

    public record Link(String path, int status, String what) {}

    public record Stop(String title, String configuration, List<Link> links) {

        Stop(String title, String marker, Link... links) {
            this(title, quote(marker), List.of(links));
        }
    }

    /** Returns the lines from a {@code tour:} comment to the next blank line. */
    private static String quote(String marker) {
        String lines = Stream.of("application.yml", "quoted/ShopShields.java", "quoted/ShopAdvice.java")
                .flatMap(file -> read(file).lines())
                .dropWhile(line -> !line.endsWith("tour: " + marker))
                .skip(1)
                .takeWhile(line -> !line.isBlank() && !line.equals("}"))
                .collect(Collectors.joining("\n"));
        Assert.hasText(lines, () -> "Nothing is marked 'tour: " + marker + "'");
        return lines.stripIndent();
    }

    private static String read(String file) {
        try {
            return new ClassPathResource(file).getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
