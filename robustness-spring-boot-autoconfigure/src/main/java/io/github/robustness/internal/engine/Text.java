package io.github.robustness.internal.engine;

import org.springframework.http.HttpStatus;

/** Cuts text that comes from a failure or a request, and gives a status's reason phrase. */
public final class Text {

    /** The most characters that one value may have in a body. */
    public static final int BODY_LIMIT = 8192;
    /** The most characters that one value may have in a header or a redirect. */
    public static final int HEADER_LIMIT = 1024;

    private Text() {}

    /** Returns at most {@code limit} characters. Text that had to be cut ends in an ellipsis. */
    public static String cut(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        int end = limit - 1;
        return text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end) + "…";
    }

    /** Returns the reason phrase, also for a status that Spring does not know. */
    public static String reason(int status) {
        HttpStatus known = HttpStatus.resolve(status);
        if (known != null) {
            return known.getReasonPhrase();
        }
        return status >= 500 ? "Server Error" : status >= 400 ? "Client Error" : "Status " + status;
    }
}
