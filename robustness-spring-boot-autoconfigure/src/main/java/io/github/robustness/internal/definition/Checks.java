package io.github.robustness.internal.definition;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.util.Set;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/**
 * Validates the parts of a reply, whether they come from YAML, the builder or a callback. A check returns the valid
 * value or throws a {@link Mistake}.
 */
public final class Checks {

    private static final Set<String> PROBLEM_MEMBERS =
            Set.of("type", "title", "status", "detail", "instance", "id", "code");

    private Checks() {}

    public static boolean isStatus(int status) {
        return status >= 200 && status <= 599;
    }

    public static int status(int status) {
        if (!isStatus(status)) {
            throw new Mistake(status + " is not a status that a reply can have.", "Use one from 200 to 599.");
        }
        return status;
    }

    public static int sendStatus(int status) {
        if (isBodiless(status(status)) || status / 100 == 3) {
            throw new Mistake(
                    "A client would not read a body that is sent with the status " + status + ".",
                    "Send a status such as 200.");
        }
        return status;
    }

    /** Returns the mistake of giving a shield both an envelope and a default that would always replace it. */
    public static Mistake envelopeBeside(String content) {
        return new Mistake(
                "The envelope would never be sent, because the shield also has " + content + ".",
                "Keep one of the two. A rule may still have a body or a format of its own.");
    }

    public static boolean isBodiless(int status) {
        return status == 204 || status == 205 || status == 304;
    }

    public static String headerName(String name) {
        boolean token = !name.isEmpty();
        for (int i = 0; token && i < name.length(); i++) {
            char c = name.charAt(i);
            token = c > ' ' && c < 0x7f && "\"(),/:;<=>?@[\\]{}".indexOf(c) < 0;
        }
        if (!token) {
            throw new Mistake(
                    "'" + name + "' is not a header name.", "Use ASCII letters, digits and '-', as in Retry-After.");
        }
        if (isFraming(name)) {
            throw new Mistake(name + " is worked out from the body.", "Remove this header.");
        }
        return name;
    }

    /**
     * Returns whether the header says where the body ends. Only the code that writes the body may set such a header.
     */
    public static boolean isFraming(String header) {
        return header.equalsIgnoreCase(HttpHeaders.CONTENT_LENGTH)
                || header.equalsIgnoreCase(HttpHeaders.TRANSFER_ENCODING);
    }

    public static MediaType mediaType(String text) {
        try {
            MediaType type = MediaType.parseMediaType(text);
            Charset charset = type.getCharset();
            if (type.isConcrete() && (charset == null || charset.canEncode())) {
                return type;
            }
        } catch (InvalidMediaTypeException e) {
            throw new Mistake(e.getMessage() + ".", "Write a type such as application/json or text/plain.");
        }
        throw new Mistake("Nothing can be written as '" + text + "'.", "Name one type, such as application/json.");
    }

    public static String problemType(String type) {
        try {
            return new URI(type).toString();
        } catch (URISyntaxException e) {
            throw new Mistake("'" + type + "' is not a URI.", "Write one such as /problems/out-of-stock.");
        }
    }

    public static String propertyName(String name) {
        if (isProblemMember(name)) {
            throw new Mistake("A problem body has its own '" + name + "'.", "Give the property another name.");
        }
        return name;
    }

    public static boolean isProblemMember(String name) {
        return PROBLEM_MEMBERS.contains(name);
    }
}
