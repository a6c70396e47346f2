package io.github.robustness.internal.feature.openapi;

import io.github.robustness.internal.definition.ShieldSetup;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import java.util.List;
import java.util.Locale;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.customizers.OpenApiLocaleCustomizer;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.HandlerMethod;

/**
 * Collects each operation's {@link HandlerInfo}. It implements two of springdoc's customizers, because one is given the
 * handler method and the other the path.
 */
final class HandlerInfoCollector implements GlobalOperationCustomizer, OpenApiLocaleCustomizer {
    private final ShieldSetup setup;

    HandlerInfoCollector(ShieldSetup setup) {
        this.setup = setup;
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        // A customizer before this one may have dropped the operation.
        if (setup.openApi() && operation != null) {
            HandlerInfo info = HandlerInfo.of(operation);
            info.declared().addAll(List.of(handler.getMethod().getExceptionTypes()));
            RequestMapping mapping = handler.getMethodAnnotation(RequestMapping.class);
            if (mapping != null) {
                info.mappings().addAll(List.of(mapping.path()));
            }
            info.attachTo(operation);
        }
        return operation;
    }

    /**
     * springdoc runs an {@code OpenApiLocaleCustomizer} for every group, and before any {@code OpenApiCustomizer} of
     * the application can rename a path.
     */
    @Override
    public void customise(OpenAPI document, Locale locale) {
        if (setup.openApi() && document.getPaths() != null) {
            document.getPaths()
                    .forEach((path, item) -> item.readOperations()
                            .forEach(operation ->
                                    HandlerInfo.of(operation).withPath(path).attachTo(operation)));
        }
    }
}
