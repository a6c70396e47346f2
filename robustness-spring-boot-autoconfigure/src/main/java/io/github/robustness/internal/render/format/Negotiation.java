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

/** Finds what a client wants, by its {@code Accept} header. */
public final class Negotiation {

    /** No real client's header is longer. The rest of one that is goes unread. */
    private static final int READ_LIMIT = 1024;

    private static final ConcurrentLruCache<String, Choice> RECENT = new ConcurrentLruCache<>(64, Negotiation::choose);

    private Negotiation() {}

    /** {@code HTML}, {@code PROBLEM} or {@code TEXT}, by the header alone. */
    public static Format formatFor(HttpServletRequest request) {
        return choiceOf(request).withoutXml.format();
    }

    /** By the reply's content type if it has one, and else by the header. */
    public static RequestedFormat wantedOf(ShieldReply reply, Converters converters) {
        MediaType type = reply.mediaType();
        if (type != null) {
            RequestedFormat labelled = RequestedFormat.of(type);
            return labelled == null ? RequestedFormat.TEXT : labelled;
        }
        Choice choice = choiceOf(reply.failure().request());
        return converters.writesXml() ? choice.withXml : choice.withoutXml;
    }

    private static Choice choiceOf(HttpServletRequest request) {
        String accept = "";
        Enumeration<String> lines = request.getHeaders(HttpHeaders.ACCEPT);
        while (lines != null && lines.hasMoreElements() && accept.length() < READ_LIMIT) {
            accept = accept.isEmpty() ? lines.nextElement() : accept + "," + lines.nextElement();
        }
        return RECENT.get(accept.length() > READ_LIMIT ? accept.substring(0, READ_LIMIT) : accept);
    }

    private static Choice choose(String accept) {
        if (accept.isBlank()) {
            return new Choice(RequestedFormat.ANYTHING, RequestedFormat.ANYTHING);
        }
        List<Entry> entries = new ArrayList<>();
        for (String text : StringUtils.tokenizeToStringArray(accept, ",")) {
            MediaType type;
            try {
                type = MediaType.parseMediaType(text);
            } catch (IllegalArgumentException e) {
                continue; // One bad entry does not spoil the others.
            }
            RequestedFormat wanted = RequestedFormat.of(type);
            if (wanted != null) {
                entries.add(new Entry(wanted, type.getQualityValue()));
            }
        }
        return new Choice(
                best(entries),
                best(entries.stream()
                        .filter(it -> it.wanted != RequestedFormat.XML)
                        .toList()));
    }

    /** The highest q-value wins, then the higher rank, then the first. */
    private static RequestedFormat best(List<Entry> entries) {
        Entry best = new Entry(RequestedFormat.TEXT, 0);
        boolean refusesJson = false;
        for (Entry entry : entries) {
            if (entry.quality == 0) {
                refusesJson |= entry.wanted == RequestedFormat.JSON;
            } else if (entry.quality > best.quality
                    || (entry.quality == best.quality && entry.wanted.beats(best.wanted))) {
                best = entry;
            }
        }
        boolean wildcard = best.wanted == RequestedFormat.ANYTHING || best.wanted == RequestedFormat.DATA;
        return wildcard && refusesJson ? RequestedFormat.TEXT : best.wanted;
    }

    private record Entry(RequestedFormat wanted, double quality) {}

    /** The best match where the application can write XML, and where it cannot. */
    private record Choice(RequestedFormat withXml, RequestedFormat withoutXml) {}
}
