package io.github.robustness.internal.feature.openapi;

import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the shields that cover an operation.
 *
 * <p>There can be several answers. If a shield covers {@code /files/secret}, then some requests to
 * {@code /files/{name}} are under it and others are not. So the operation's template is split into <i>parts</i>, one
 * for each set of paths that the shields' patterns single out.
 */
final class ShieldCoverage {
    /** The most parts that one template is split into by combining patterns. */
    private static final int PART_LIMIT = 256;

    private final List<BuiltShield> innermostFirst;
    private final List<TemplateSegment> servletPath;
    private final Map<String, Set<PathTemplate>> templatesByMethod;

    ShieldCoverage(
            List<BuiltShield> outermostFirst, String servletPath, Map<String, Set<PathTemplate>> templatesByMethod) {
        this.innermostFirst = new ArrayList<>(outermostFirst);
        Collections.reverse(innermostFirst);
        this.servletPath = PathTemplate.of(servletPath).segments().stream()
                .filter(segment -> !segment.text().isEmpty())
                .toList();
        this.templatesByMethod = templatesByMethod;
    }

    /** Returns the shields over each part of the template, innermost first. */
    Set<List<BuiltShield>> over(String method, PathTemplate template) {
        List<BuiltShield> shields = innermostFirst.stream()
                .filter(shield -> shield.scope().methods().isEmpty()
                        || shield.scope().methods().contains(method))
                .toList();
        Set<PathTemplate> templates = templatesByMethod.getOrDefault(method, Set.of());
        Set<List<BuiltShield>> nestings = new LinkedHashSet<>();
        for (PathTemplate part : partsOf(template, shields)) {
            // A request for a literal path that has an operation of its own never reaches this operation.
            if (part.equals(template) || !part.isLiteral() || !templates.contains(part)) {
                nestings.add(shields.stream()
                        .filter(shield -> covers(shield.scope(), part))
                        .toList());
            }
        }
        return nestings;
    }

    /** Returns each part that a shield's pattern singles out, and the template itself for the remaining paths. */
    private Set<PathTemplate> partsOf(PathTemplate template, List<BuiltShield> shields) {
        Set<PathTemplate> parts = new LinkedHashSet<>(List.of(template));
        shields.stream()
                .flatMap(shield ->
                        Stream.concat(shield.scope().paths().stream(), shield.scope().excludePaths().stream()))
                .forEachOrdered(glob -> {
                    // Past the limit each pattern still gets a part, but overlaps of patterns no longer do.
                    for (PathTemplate part : parts.size() < PART_LIMIT ? List.copyOf(parts) : List.of(template)) {
                        parts.addAll(narrow(part, glob));
                    }
                });
        return parts;
    }

    private boolean covers(Scope scope, PathTemplate part) {
        return (scope.paths().isEmpty() || isWithin(part, scope.paths())) && !isWithin(part, scope.excludePaths());
    }

    private boolean isWithin(PathTemplate part, List<Scope.Glob> globs) {
        return globs.stream().anyMatch(glob -> narrow(part, glob).contains(part));
    }

    /** A shield's pattern may be written with the servlet's path or without it. */
    private List<PathTemplate> narrow(PathTemplate part, Scope.Glob glob) {
        PathTemplate pattern = PathTemplate.of(glob.toString());
        PathTemplate prefixed =
                servletPath.isEmpty() ? null : part.withPrefix(servletPath).narrowedTo(pattern);
        return Stream.of(part.narrowedTo(pattern), prefixed == null ? null : prefixed.withoutPrefix(servletPath))
                .filter(Objects::nonNull)
                .toList();
    }
}
