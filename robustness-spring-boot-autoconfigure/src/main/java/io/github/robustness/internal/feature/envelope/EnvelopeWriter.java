package io.github.robustness.internal.feature.envelope;

import io.github.robustness.Format;
import io.github.robustness.internal.definition.Envelope;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.application.Converters;
import io.github.robustness.internal.render.format.FormatWriter;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Problem;
import io.github.robustness.internal.render.template.Escape;
import io.github.robustness.internal.render.template.ParsedTemplate;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;

/** Writes a shield's envelope in place of a problem. */
@Order(3)
final class EnvelopeWriter implements FormatWriter {

    private final Converters converters;

    EnvelopeWriter(Converters converters) {
        this.converters = converters;
    }

    @Override
    public @Nullable Content write(Format format, Problem problem) throws IOException {
        ShieldReply reply = problem.reply();
        Envelope envelope = format == Format.PROBLEM ? reply.shield().envelope() : null;
        if (envelope instanceof Envelope.FromTemplate it) {
            return expand(ParsedTemplate.from(it.template()), reply);
        }
        return envelope instanceof Envelope.FromFunction it ? convert(it, reply) : null;
    }

    private static Content expand(ParsedTemplate template, ShieldReply reply) {
        MediaType type = typeOf(reply);
        Escape escape = Escape.forBody(type, Content.charsetOf(type), reply.services());
        return Content.text(type, template.expand(reply.failure(), reply, escape));
    }

    private Content convert(Envelope.FromFunction envelope, ShieldReply reply) throws IOException {
        Object body = reply.withoutRejectedValues(envelope.function().apply(reply.failure(), reply));
        if (body == null) {
            throw new IllegalStateException(
                    "The envelope function of shield '" + reply.shield().name() + "' returned null");
        }
        return converters.write(body, typeOf(reply));
    }

    /** An envelope is always JSON. A JSON type that the shield or the rule has set, such as a vendor's, is kept. */
    private static MediaType typeOf(ShieldReply reply) {
        MediaType set = reply.mediaType();
        return set != null && ShieldReply.formatFor(set) == Format.PROBLEM ? set : MediaType.APPLICATION_JSON;
    }
}
