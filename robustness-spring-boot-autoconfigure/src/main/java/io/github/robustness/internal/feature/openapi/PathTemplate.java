package io.github.robustness.internal.feature.openapi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operation's path or a shield's pattern, split into segments so that the two can be intersected. */
record PathTemplate(List<TemplateSegment> segments) {

    static PathTemplate of(String pattern) {
        List<String> texts = List.of((pattern.startsWith("/") ? pattern.substring(1) : pattern).split("/", -1));
        return new PathTemplate(texts.stream().map(TemplateSegment::new).toList());
    }

    /** Returns the paths that both this template and the pattern match, or null if there are none. */
    @Nullable
    PathTemplate narrowedTo(PathTemplate pattern) {
        List<TemplateSegment> other = pattern.stretchedTo(segments.size());
        List<TemplateSegment> shared = new ArrayList<>();
        for (int i = 0; i < Math.max(segments.size(), other.size()); i++) {
            if (i < other.size() && other.get(i).isMultiSegment()) {
                shared.addAll(segments.subList(i, segments.size()));
                break;
            }
            if (i < segments.size() && segments.get(i).isMultiSegment()) {
                shared.addAll(other.subList(i, other.size()));
                break;
            }
            TemplateSegment both =
                    i < segments.size() && i < other.size() ? segments.get(i).narrowedTo(other.get(i)) : null;
            if (both == null) {
                return null;
            }
            shared.add(both);
        }
        return new PathTemplate(shared);
    }

    /**
     * Spring 7 lets a pattern start with {@code **}. This replaces it by enough single wildcards to reach the length.
     */
    private List<TemplateSegment> stretchedTo(int length) {
        if (segments.size() < 2 || !segments.get(0).isMultiSegment()) {
            return segments;
        }
        List<TemplateSegment> stretched =
                new ArrayList<>(Collections.nCopies(Math.max(0, length - segments.size() + 1), TemplateSegment.ANY));
        stretched.addAll(segments.subList(1, segments.size()));
        return stretched;
    }

    PathTemplate withPrefix(List<TemplateSegment> prefix) {
        List<TemplateSegment> all = new ArrayList<>(prefix);
        all.addAll(segments);
        return new PathTemplate(all);
    }

    PathTemplate withoutPrefix(List<TemplateSegment> prefix) {
        return new PathTemplate(segments.subList(prefix.size(), segments.size()));
    }

    boolean isLiteral() {
        return segments.stream().allMatch(TemplateSegment::isLiteral);
    }
}
