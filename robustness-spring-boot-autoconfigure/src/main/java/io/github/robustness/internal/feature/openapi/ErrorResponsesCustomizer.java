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
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.http.MediaType;

/** Adds to each operation of springdoc's document the responses that its shields can send. */
final class ErrorResponsesCustomizer implements GlobalOpenApiCustomizer {
    private final ShieldSetup setup;
    private final ApplicationContext context;

    ErrorResponsesCustomizer(ShieldSetup setup, ApplicationContext context) {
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
            document.getPaths().values().removeIf(ErrorResponsesCustomizer::isOurEndpoint);
        }
    }

    /** With {@code springdoc.show-actuator}, springdoc lists the shields' Actuator endpoint among the operations. */
    private static boolean isOurEndpoint(PathItem item) {
        return item.getGet() != null
                && "Actuator web endpoint 'shields'".equals(item.getGet().getSummary());
    }

    private void addReplies(OpenAPI document) {
        List<DocumentedOperation> operations = operationsOf(document);
        ShieldCoverage coverage = new ShieldCoverage(
                setup.shields(),
                context.getEnvironment().getProperty("spring.mvc.servlet.path", ""),
                operations.stream()
                        .collect(Collectors.groupingBy(
                                DocumentedOperation::method,
                                Collectors.mapping(DocumentedOperation::template, Collectors.toSet()))));
        ErrorSchemas schemas = new ErrorSchemas(document);
        ResponseDescriber describer = new ResponseDescriber(schemas, new EnvelopeSchemas(document, schemas));
        ReplyPredictor predictor = new ReplyPredictor(securityOrder());
        Function<ExpectedReply, List<ExpectedBody>> bodies =
                writesXml() ? ExpectedBody::includingXml : ExpectedBody::of;
        for (DocumentedOperation documented : operations) {
            Set<List<BuiltShield>> nestings = coverage.over(documented.method, documented.template);
            bySentStatus(predictor.replies(documented.failures, nestings), bodies)
                    .forEach((status, responses) ->
                            describer.addTo(responsesOf(documented.operation), documented.method, status, responses));
        }
    }

    /** Regroups replies by the status that goes on the wire, and drops those for which that is unknown. */
    private static SortedMap<ExpectedStatus, List<ExpectedResponse>> bySentStatus(
            Map<ExpectedStatus, List<ExpectedReply>> byRealStatus, Function<ExpectedReply, List<ExpectedBody>> bodies) {
        List<ExpectedResponse> responses = new ArrayList<>();
        byRealStatus.forEach((status, replies) ->
                replies.forEach(reply -> responses.addAll(ExpectedResponse.of(status, reply, bodies.apply(reply)))));
        return responses.stream()
                .filter(response -> !response.status().equals(ExpectedStatus.UNKNOWN))
                .collect(Collectors.groupingBy(ExpectedResponse::status, TreeMap::new, Collectors.toList()));
    }

    private static ApiResponses responsesOf(Operation operation) {
        if (operation.getResponses() == null) {
            operation.setResponses(new ApiResponses());
        }
        return operation.getResponses();
    }

    private List<DocumentedOperation> operationsOf(OpenAPI document) {
        List<DocumentedOperation> operations = new ArrayList<>();
        document.getPaths()
                .forEach((String path, PathItem item) -> item.readOperationsMap()
                        .forEach((method, operation) -> {
                            HandlerInfo handler = HandlerInfo.removeFrom(operation);
                            operations.add(new DocumentedOperation(
                                    method.name(),
                                    PathTemplate.of(handler.pattern(path)),
                                    operation,
                                    new OperationFailures(
                                            handler.declared(), InputFailures.failuresOf(item, operation))));
                        }));
        return operations;
    }

    /**
     * Returns the order of Spring Security's filter. Boot's registration bean has it, unless the application removed
     * that.
     */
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

    private record DocumentedOperation(
            String method, PathTemplate template, Operation operation, OperationFailures failures) {}
}
