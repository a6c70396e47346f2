package io.github.robustness.internal.engine;

import org.springframework.http.HttpStatus;

/** The limits on text that a failure brings with it, and a status's reason phrase. */
public final class Text {

    public static final int BODY_LIMIT = 8192;
    public static final int HEADER_LIMIT = 1024;

    private Text() {}

    /** Returns at most {@code limit} characters; if that is not all, the last one is an ellipsis. */
    public static String cut(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        int end = limit - 1;
        return text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end) + "…";
    }

    public static String reason(int status) {
        HttpStatus known = HttpStatus.resolve(status);
        if (known != null) {
            return known.getReasonPhrase();
        }
        return status >= 500 ? "Server Error" : status >= 400 ? "Client Error" : "Status " + status;
    }
}
