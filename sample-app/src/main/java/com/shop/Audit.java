package com.shop;

import io.github.robustness.Failure;
import io.github.robustness.Outcome;
import java.util.ArrayDeque;
import java.util.Deque;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Notes how each request ended, and shows the latest notes. */
@RestController
class Audit {

    private static final Logger LOG = LoggerFactory.getLogger(Audit.class);
    private static final int KEPT = 50;

    private final Deque<String> notes = new ArrayDeque<>();

    void finished(Outcome outcome) {
        note(outcome.request().getMethod() + " " + outcome.request().getRequestURI() + " ended with "
                + outcome.status());
    }

    void failed(Outcome outcome) {
        Failure<?> failure = outcome.failure().orElseThrow();
        note("API failure " + failure.id() + ": " + outcome.ending());
    }

    private synchronized void note(String note) {
        LOG.info(note);
        notes.addFirst(note);
        if (notes.size() > KEPT) {
            notes.removeLast();
        }
    }

    @GetMapping(path = "/audit", produces = "text/plain")
    synchronized String latest() {
        return String.join("\n", notes) + "\n";
    }
}
