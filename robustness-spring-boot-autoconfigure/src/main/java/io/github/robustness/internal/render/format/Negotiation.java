package io.github.robustness.internal.render.format;

import io.github.robustness.Format;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.application.Converters;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.util.StringUtils;

/** Finds the format that a client asks for in its {@code Accept} header. */
public final class Negotiation {

    /** How many characters of the header are read. No real client sends more. */
    private static final int READ_LIMIT = 1024;

    private static final ConcurrentLruCache<String, BestMatch> RECENT_HEADERS =
            new ConcurrentLruCache<>(64, Negotiation::parse);

    private Negotiation() {}

    /** Returns {@code HTML}, {@code PROBLEM} or {@code TEXT}, judging by the header alone. */
    public static Format formatFor(HttpServletRequest request) {
        return bestMatchFor(request).withoutXml.format();
    }

    /** Returns the format of the reply's content type if it has one, and else the best match for the header. */
    public static RequestedFormat requestedFormat(ShieldReply reply, Converters converters) {
        MediaType type = reply.mediaType();
        if (type != null) {
            RequestedFormat labelled = RequestedFormat.of(type);
            return labelled == null ? RequestedFormat.TEXT : labelled;
        }
        BestMatch match = bestMatchFor(reply.failure().request());
        return converters.writesXml() ? match.withXml : match.withoutXml;
    }

    private static BestMatch bestMatchFor(HttpServletRequest request) {
        String accept = "";
        Enumeration<String> lines = request.getHeaders(HttpHeaders.ACCEPT);
        while (lines != null && lines.hasMoreElements() && accept.length() < READ_LIMIT) {
            accept = accept.isEmpty() ? lines.nextElement() : accept + "," + lines.nextElement();
        }
        return RECENT_HEADERS.get(accept.length() > READ_LIMIT ? accept.substring(0, READ_LIMIT) : accept);
    }

    private static BestMatch parse(String accept) {
        if (accept.isBlank()) {
            return new BestMatch(RequestedFormat.ANYTHING, RequestedFormat.ANYTHING);
        }
        List<AcceptEntry> entries = new ArrayList<>();
        for (String text : StringUtils.tokenizeToStringArray(accept, ",")) {
            MediaType type;
            try {
                type = MediaType.parseMediaType(text);
            } catch (IllegalArgumentException e) {
                continue; // A malformed entry is skipped, and the others still count.
            }
            RequestedFormat format = RequestedFormat.of(type);
            if (format != null) {
                entries.add(new AcceptEntry(format, type.getQualityValue()));
            }
        }
        return new BestMatch(
                best(entries),
                best(entries.stream()
                        .filter(it -> it.format != RequestedFormat.XML)
                        .toList()));
    }

    /** The highest q-value wins. Among equals the more specific format wins, and then the entry that comes first. */
    private static RequestedFormat best(List<AcceptEntry> entries) {
        AcceptEntry best = new AcceptEntry(RequestedFormat.TEXT, 0);
        boolean refusesJson = false;
        for (AcceptEntry entry : entries) {
            if (entry.quality == 0) {
                refusesJson |= entry.format == RequestedFormat.JSON;
            } else if (entry.quality > best.quality
                    || (entry.quality == best.quality && entry.format.isPreferredTo(best.format))) {
                best = entry;
            }
        }
        boolean wildcard =
                best.format == RequestedFormat.ANYTHING || best.format == RequestedFormat.ANY_APPLICATION_TYPE;
        return wildcard && refusesJson ? RequestedFormat.TEXT : best.format;
    }

    private record AcceptEntry(RequestedFormat format, double quality) {}

    /** The best match for an application that can write XML, and for one that cannot. */
    private record BestMatch(RequestedFormat withXml, RequestedFormat withoutXml) {}
}
