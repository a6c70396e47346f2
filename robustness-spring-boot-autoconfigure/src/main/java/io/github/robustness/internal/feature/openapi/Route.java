package io.github.robustness.internal.feature.openapi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The paths that a pattern stands for, in a form that can be compared with another pattern's. */
record Route(List<Segment> segments) {

    static Route of(String pattern) {
        List<String> texts = List.of((pattern.startsWith("/") ? pattern.substring(1) : pattern).split("/", -1));
        return new Route(texts.stream().map(Segment::new).toList());
    }

    /** Returns the part of this route that the pattern matches, or null if there is none. */
    @Nullable
    Route narrowedTo(Route pattern) {
        List<Segment> other = pattern.stretchedTo(segments.size());
        List<Segment> shared = new ArrayList<>();
        for (int i = 0; i < Math.max(segments.size(), other.size()); i++) {
            if (i < other.size() && other.get(i).isRest()) {
                shared.addAll(segments.subList(i, segments.size()));
                break;
            }
            if (i < segments.size() && segments.get(i).isRest()) {
                shared.addAll(other.subList(i, other.size()));
                break;
            }
            Segment both =
                    i < segments.size() && i < other.size() ? segments.get(i).narrowedTo(other.get(i)) : null;
            if (both == null) {
                return null;
            }
            shared.add(both);
        }
        return new Route(shared);
    }

    /** Spring 7 lets a pattern start with any number of segments. */
    private List<Segment> stretchedTo(int length) {
        if (segments.size() < 2 || !segments.get(0).isRest()) {
            return segments;
        }
        List<Segment> stretched =
                new ArrayList<>(Collections.nCopies(Math.max(0, length - segments.size() + 1), Segment.ANY));
        stretched.addAll(segments.subList(1, segments.size()));
        return stretched;
    }

    Route under(List<Segment> prefix) {
        List<Segment> all = new ArrayList<>(prefix);
        all.addAll(segments);
        return new Route(all);
    }

    Route without(List<Segment> prefix) {
        return new Route(segments.subList(prefix.size(), segments.size()));
    }

    boolean isLiteral() {
        return segments.stream().allMatch(Segment::isLiteral);
    }
}
