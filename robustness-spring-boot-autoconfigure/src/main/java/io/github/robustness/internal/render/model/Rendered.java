package io.github.robustness.internal.render.model;

import java.util.List;
import org.springframework.http.MediaType;

/** A reply that is ready for the wire. */
public record Rendered(int status, List<Header> headers, Content content) {

    public static final String ID_HEADER = "X-Error-Id";

    public static final String APOLOGY = "Sorry, an error occurred.";

    public static Rendered lastResort(String id) {
        return new Rendered(500, List.of(new Header(ID_HEADER, id)), Content.text(MediaType.TEXT_PLAIN, APOLOGY));
    }

    /** One header line. */
    public record Header(String name, String value) {}
}
