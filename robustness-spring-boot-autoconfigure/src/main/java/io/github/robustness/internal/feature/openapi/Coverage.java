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

/** Which shields are over an operation. Different parts of a templated path can lie under different ones. */
final class Coverage {
    /** How many parts of one path are told apart. */
    private static final int PART_LIMIT = 256;

    private final List<BuiltShield> innermostFirst;
    private final List<Segment> servletPath;
    private final Map<String, Set<Route>> routesByMethod;

    Coverage(List<BuiltShield> outermostFirst, String servletPath, Map<String, Set<Route>> routesByMethod) {
        this.innermostFirst = new ArrayList<>(outermostFirst);
        Collections.reverse(innermostFirst);
        this.servletPath = Route.of(servletPath).segments().stream()
                .filter(segment -> !segment.text().isEmpty())
                .toList();
        this.routesByMethod = routesByMethod;
    }

    /** Returns the shields over each part of the route, innermost first. */
    Set<List<BuiltShield>> over(String method, Route route) {
        List<BuiltShield> shields = innermostFirst.stream()
                .filter(shield -> shield.scope().methods().isEmpty()
                        || shield.scope().methods().contains(method))
                .toList();
        Set<Route> routes = routesByMethod.getOrDefault(method, Set.of());
        Set<List<BuiltShield>> nestings = new LinkedHashSet<>();
        for (Route part : partsOf(route, shields)) {
            // A literal path that has its own operation never reaches the template's.
            if (part.equals(route) || !part.isLiteral() || !routes.contains(part)) {
                nestings.add(shields.stream()
                        .filter(shield -> covers(shield.scope(), part))
                        .toList());
            }
        }
        return nestings;
    }

    /** The route itself, which stands for what no pattern singles out, and each part that one does. */
    private Set<Route> partsOf(Route route, List<BuiltShield> shields) {
        Set<Route> parts = new LinkedHashSet<>(List.of(route));
        shields.stream()
                .flatMap(shield ->
                        Stream.concat(shield.scope().paths().stream(), shield.scope().excludePaths().stream()))
                .forEachOrdered(glob -> {
                    // Past the limit a pattern still gets its own part, but none where it crosses another.
                    for (Route part : parts.size() < PART_LIMIT ? List.copyOf(parts) : List.of(route)) {
                        parts.addAll(narrow(part, glob));
                    }
                });
        return parts;
    }

    private boolean covers(Scope scope, Route part) {
        return (scope.paths().isEmpty() || isWithin(part, scope.paths())) && !isWithin(part, scope.excludePaths());
    }

    private boolean isWithin(Route part, List<Scope.Glob> globs) {
        return globs.stream().anyMatch(glob -> narrow(part, glob).contains(part));
    }

    /** A shield's pattern may be written with the servlet's path or without it. */
    private List<Route> narrow(Route part, Scope.Glob glob) {
        Route pattern = Route.of(glob.toString());
        Route prefixed = servletPath.isEmpty() ? null : part.under(servletPath).narrowedTo(pattern);
        return Stream.of(part.narrowedTo(pattern), prefixed == null ? null : prefixed.without(servletPath))
                .filter(Objects::nonNull)
                .toList();
    }
}
