package io.github.robustness.internal.render;

import io.github.robustness.Format;
import io.github.robustness.internal.engine.ShieldReply;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Enumeration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.util.StringUtils;

/** Chooses a built-in format by the {@code Accept} header. */
public final class Negotiation {

    /** No real client's header is longer. The rest of one that is goes unread. */
    private static final int READ_LIMIT = 1024;

    private static final ConcurrentLruCache<String, Format> RECENT = new ConcurrentLruCache<>(64, Negotiation::choose);

    private Negotiation() {}

    public static Format formatFor(HttpServletRequest request) {
        String accept = "";
        Enumeration<String> lines = request.getHeaders(HttpHeaders.ACCEPT);
        while (lines != null && lines.hasMoreElements() && accept.length() < READ_LIMIT) {
            accept = accept.isEmpty() ? lines.nextElement() : accept + "," + lines.nextElement();
        }
        return RECENT.get(accept.length() > READ_LIMIT ? accept.substring(0, READ_LIMIT) : accept);
    }

    /** The highest q-value wins. At equal q, JSON and HTML beat text and wildcards, and then the first wins. */
    private static Format choose(String accept) {
        Format best = Format.TEXT;
        double bestQuality = 0;
        for (String entry : StringUtils.tokenizeToStringArray(accept, ",")) {
            MediaType type;
            try {
                type = MediaType.parseMediaType(entry);
            } catch (IllegalArgumentException e) {
                continue; // One bad entry does not spoil the others.
            }
            Format format = ShieldReply.formatFor(type);
            double quality = type.getQualityValue();
            boolean offered = format != Format.TEXT || type.includes(MediaType.TEXT_PLAIN);
            if (offered && (quality > bestQuality || (quality > 0 && quality == bestQuality && best == Format.TEXT))) {
                best = format;
                bestQuality = quality;
            }
        }
        return best;
    }
}
