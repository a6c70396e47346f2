package io.github.robustness.internal.definition;

import io.github.robustness.Failure;
import io.github.robustness.Reply;
import io.github.robustness.Template;
import java.util.function.BiFunction;

/** The application's own JSON body, which a shield sends wherever it would have sent a problem. */
public sealed interface Envelope {

    /** An envelope from a JSON template. The shape has the template's members, for OpenAPI. */
    record FromTemplate(Template template, JsonShape shape) implements Envelope {}

    /** An envelope from a function, whose result the application's message converters write. */
    record FromFunction(Class<?> type, BiFunction<Failure<?>, Reply, ?> function) implements Envelope {}
}
