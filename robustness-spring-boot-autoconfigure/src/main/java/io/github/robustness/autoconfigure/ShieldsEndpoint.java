package io.github.robustness.autoconfigure;

import io.github.robustness.Shield;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.Rule;
import io.github.robustness.internal.definition.Scope;
import io.github.robustness.internal.observe.Fingerprints;
import io.github.robustness.internal.observe.HandlerHits;
import io.github.robustness.internal.observe.Observer;
import io.github.robustness.servlet.ShieldFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.web.servlet.AbstractFilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.ServletContextInitializerBeans;
import org.springframework.http.HttpStatus;

/**
 * {@code /actuator/shields}: where the shields sit, what their rules and the application's exception handlers have
 * answered, and the most frequent bugs.
 */
@Endpoint(id = "shields")
final class ShieldsEndpoint {

    private static final int MOST_FREQUENT = 20;

    private final ListableBeanFactory beans;
    private final Fingerprints fingerprints;

    ShieldsEndpoint(ListableBeanFactory beans, Fingerprints fingerprints) {
        this.beans = beans;
        this.fingerprints = fingerprints;
    }

    @ReadOperation
    Report shields() {
        List<Position> filters = new ArrayList<>();
        List<ShieldReport> shields = new ArrayList<>();
        for (ServletContextInitializer initializer : new ServletContextInitializerBeans(beans)) {
            if (initializer instanceof AbstractFilterRegistrationBean<?> filter && filter.isEnabled()) {
                Shield shield = filter.getFilter() instanceof ShieldFilter it ? it.shield() : null;
                filters.add(
                        new Position(filter.getFilterName(), filter.getOrder(), shield == null ? null : shield.name()));
                if (shield != null) {
                    shields.add(describe(BuiltShield.of(shield)));
                }
            }
        }
        return new Report(
                filters,
                shields,
                fingerprints.size(),
                fingerprints.mostFrequent(MOST_FREQUENT),
                beans.getBean(Observer.class).handlerHits().entries());
    }

    private static ShieldReport describe(BuiltShield shield) {
        Scope scope = shield.scope();
        return new ShieldReport(
                shield.name(),
                shield.order(),
                scope.paths().stream().map(Object::toString).toList(),
                scope.excludePaths().stream().map(Object::toString).toList(),
                List.copyOf(scope.methods()),
                shield.catchAll(),
                shield.catchAllRule().hits().sum(),
                Stream.concat(shield.rules().values().stream(), shield.presets().stream())
                        .map(ShieldsEndpoint::describe)
                        .toList());
    }

    private static RuleReport describe(Rule rule) {
        return new RuleReport(nameOf(rule.matcher()), rule.causes(), rule.hits().sum());
    }

    private static String nameOf(Object ruleKey) {
        if (ruleKey instanceof Class<?> type) {
            return type.getName();
        }
        return ruleKey instanceof HttpStatus.Series series ? series.value() + "xx" : ruleKey.toString();
    }

    record Report(
            List<Position> filters,
            List<ShieldReport> shields,
            int fingerprintCount,
            List<Fingerprints.Summary> fingerprints,
            List<HandlerHits.Entry> handled)
            implements OperationResponseBody {}

    record Position(String name, int order, @Nullable String shield) {}

    record ShieldReport(
            String name,
            int order,
            List<String> paths,
            List<String> excludePaths,
            List<String> methods,
            boolean catchAll,
            long catchAllHits,
            List<RuleReport> rules) {}

    record RuleReport(String rescues, boolean causes, long hits) {}
}
