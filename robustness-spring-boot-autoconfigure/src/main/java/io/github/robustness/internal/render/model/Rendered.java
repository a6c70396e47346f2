package io.github.robustness.internal.render.model;

import java.util.List;
import org.springframework.http.MediaType;

/**
 * A reply that is ready to be written.
 *
 * @param status the status for the wire, which {@code send-status} can make differ from the reply's own
 */
public record Rendered(int status, List<Header> headers, Content content) {

    public static final String ID_HEADER = "X-Error-Id";

    public static final String APOLOGY = "Sorry, an error occurred.";

    /** Returns the fixed 500 that is sent when building the real reply has failed. */
    public static Rendered lastResort(String id) {
        return new Rendered(500, List.of(new Header(ID_HEADER, id)), Content.text(MediaType.TEXT_PLAIN, APOLOGY));
    }

    /** One header line. */
    public record Header(String name, String value) {}
}
