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

/** Takes each operation's {@link Notes}. springdoc offers its handler at one step, and its path at another. */
final class NoteTaker implements GlobalOperationCustomizer, OpenApiLocaleCustomizer {
    private final ShieldSetup setup;

    NoteTaker(ShieldSetup setup) {
        this.setup = setup;
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        // A customizer before this one may have dropped the operation.
        if (setup.openApi() && operation != null) {
            Notes notes = Notes.of(operation);
            notes.declared().addAll(List.of(handler.getMethod().getExceptionTypes()));
            RequestMapping mapping = handler.getMethodAnnotation(RequestMapping.class);
            if (mapping != null) {
                notes.mappings().addAll(List.of(mapping.path()));
            }
            notes.attachTo(operation);
        }
        return operation;
    }

    /** This kind of customizer runs for every group, and before the kind that applications use to rename paths. */
    @Override
    public void customise(OpenAPI document, Locale locale) {
        if (setup.openApi() && document.getPaths() != null) {
            document.getPaths()
                    .forEach((path, item) -> item.readOperations()
                            .forEach(operation -> Notes.of(operation).at(path).attachTo(operation)));
        }
    }
}
