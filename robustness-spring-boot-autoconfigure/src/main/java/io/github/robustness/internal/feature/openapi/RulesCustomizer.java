package io.github.robustness.internal.feature.openapi;

import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.ShieldSetup;
import io.github.robustness.internal.mvc.SpringMvc;
import io.github.robustness.internal.render.application.Beans;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.http.MediaType;

/** Adds to each operation what the shields over it would answer, under the statuses that it does not have yet. */
final class RulesCustomizer implements GlobalOpenApiCustomizer {
    private final ShieldSetup setup;
    private final ApplicationContext context;

    RulesCustomizer(ShieldSetup setup, ApplicationContext context) {
        this.setup = setup;
        this.context = context;
    }

    @Override
    public void customise(OpenAPI document) {
        if (document.getPaths() == null) {
            return;
        }
        if (setup.openApi()) {
            addReplies(document);
        } else {
            document.getPaths().values().removeIf(RulesCustomizer::isOurEndpoint);
        }
    }

    /** With {@code show-actuator}, springdoc lists it by itself. */
    private static boolean isOurEndpoint(PathItem item) {
        return item.getGet() != null
                && "Actuator web endpoint 'shields'".equals(item.getGet().getSummary());
    }

    private void addReplies(OpenAPI document) {
        List<Endpoint> endpoints = endpointsOf(document);
        Coverage coverage = new Coverage(
                setup.shields(),
                context.getEnvironment().getProperty("spring.mvc.servlet.path", ""),
                endpoints.stream()
                        .collect(Collectors.groupingBy(
                                Endpoint::method, Collectors.mapping(Endpoint::route, Collectors.toSet()))));
        Responses responses = new Responses(new Schemas(document), writesXml());
        DryRun dryRun = new DryRun(securityOrder());
        for (Endpoint endpoint : endpoints) {
            Set<List<BuiltShield>> nestings = coverage.over(endpoint.method, endpoint.route);
            Operation operation = endpoint.operation;
            dryRun.replies(endpoint.suspects, nestings).forEach((status, outlines) -> {
                if (operation.getResponses() == null) {
                    operation.setResponses(new ApiResponses());
                }
                operation
                        .getResponses()
                        .computeIfAbsent(
                                Statuses.key(status), key -> responses.describe(endpoint.method, status, outlines));
            });
        }
    }

    private List<Endpoint> endpointsOf(OpenAPI document) {
        List<Endpoint> endpoints = new ArrayList<>();
        document.getPaths()
                .forEach((String path, PathItem item) -> item.readOperationsMap()
                        .forEach((method, operation) -> {
                            Notes notes = Notes.takeFrom(operation);
                            endpoints.add(new Endpoint(
                                    method.name(),
                                    Route.of(notes.pattern(path)),
                                    operation,
                                    new Suspects(notes.declared(), Input.failuresOf(item, operation))));
                        }));
        return endpoints;
    }

    /** The order of Spring Security's filter: that of Boot's registration bean, which the application may replace. */
    private int securityOrder() {
        Ordered registration = Beans.find(context, "securityFilterChainRegistration", Ordered.class);
        return registration != null
                ? registration.getOrder()
                : context.getEnvironment().getProperty("spring.security.filter.order", Integer.class, -100);
    }

    private boolean writesXml() {
        return new SpringMvc(context)
                .converters().stream()
                        .anyMatch(converter -> converter.canWrite(LinkedHashMap.class, MediaType.APPLICATION_XML));
    }

    private record Endpoint(String method, Route route, Operation operation, Suspects suspects) {}
}
