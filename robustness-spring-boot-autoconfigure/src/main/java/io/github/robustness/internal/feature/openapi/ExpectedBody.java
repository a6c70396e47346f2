package io.github.robustness.internal.feature.openapi;

import io.github.robustness.Format;
import io.github.robustness.Template;
import io.github.robustness.internal.engine.ShieldReply;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;

/** A media type that a reply's body can have, and the kind of schema that describes it. */
record ExpectedBody(MediaType type, Shape shape) {
    enum Shape {
        PROBLEM,
        ENVELOPE,
        BOOT,
        TEXT,
        UNKNOWN
    }

    private static final ExpectedBody PAGE = new ExpectedBody(MediaType.TEXT_HTML, Shape.TEXT);
    private static final ExpectedBody TEXT = new ExpectedBody(MediaType.TEXT_PLAIN, Shape.TEXT);
    private static final ExpectedBody PROBLEM = new ExpectedBody(MediaType.APPLICATION_PROBLEM_JSON, Shape.PROBLEM);
    private static final ExpectedBody BOOT = new ExpectedBody(MediaType.APPLICATION_JSON, Shape.BOOT);

    /** The members that have a type in our schemas. A rule's property of the same name can give them any other type. */
    private static final Set<String> PROBLEM_MEMBERS = Set.of("errors", "errorsOmitted", "traceId");

    private static final Set<String> BOOT_MEMBERS = Set.of("error", "message", "path", "errors");

    /** Whether this is an HTML page, which keeps its real status under {@code send-status}. */
    boolean isPage() {
        return type.isConcrete() && ShieldReply.formatFor(type) == Format.HTML;
    }

    /** Returns the bodies that clients can get, other than XML. */
    static List<ExpectedBody> of(ExpectedReply reply) {
        Object value = reply.content().value();
        List<ExpectedBody> bodies = switch (reply.content().key()) {
            case FORMAT ->
                reply.type() == null
                        ? negotiated((Format) value, reply)
                        : List.of(withContentType((Format) value, reply.type()));
            case VIEW ->
                List.of(new ExpectedBody(Objects.requireNonNullElse(reply.type(), MediaType.TEXT_HTML), Shape.TEXT));
            case BODY ->
                List.of(new ExpectedBody(
                        Objects.requireNonNullElse(reply.type(), defaultTypeOf(value)), Shape.UNKNOWN));
            default -> List.of();
        };
        return bodies.stream()
                .map(body -> body.shape == Shape.PROBLEM && reply.envelope() != null
                        ? envelope(reply)
                        : body.withProperties(reply.properties()))
                .toList();
    }

    /** An envelope is {@code application/json}, unless the reply has another JSON type. */
    private static ExpectedBody envelope(ExpectedReply reply) {
        MediaType type = reply.type();
        return new ExpectedBody(
                type != null && ShieldReply.formatFor(type) == Format.PROBLEM ? type : MediaType.APPLICATION_JSON,
                Shape.ENVELOPE);
    }

    /** Returns the bodies that clients can get if the application can write XML. */
    static List<ExpectedBody> includingXml(ExpectedReply reply) {
        return Stream.concat(of(reply).stream(), inXml(reply).stream()).toList();
    }

    private static List<ExpectedBody> inXml(ExpectedReply reply) {
        if (reply.type() != null) {
            return List.of();
        }
        Object content = reply.content().value();
        if (content == Format.AUTO && reply.envelope() == null) {
            return List.of(new ExpectedBody(MediaType.APPLICATION_PROBLEM_XML, Shape.PROBLEM)
                    .withProperties(reply.properties()));
        }
        return content == Format.BOOT ? List.of(new ExpectedBody(MediaType.APPLICATION_XML, Shape.UNKNOWN)) : List.of();
    }

    private static List<ExpectedBody> negotiated(Format format, ExpectedReply reply) {
        return switch (format) {
            case AUTO ->
                reply.fallbackFormat() == Format.BOOT
                        ? List.of(PROBLEM, BOOT, PAGE, TEXT)
                        : List.of(PROBLEM, PAGE, TEXT);
            case PROBLEM -> List.of(PROBLEM);
            case BOOT -> List.of(BOOT, PAGE);
            case HTML -> List.of(PAGE);
            case TEXT -> List.of(TEXT);
        };
    }

    private static ExpectedBody withContentType(Format format, MediaType type) {
        Format fitting = ShieldReply.formatFor(type);
        Shape shape = switch (format == Format.AUTO ? fitting : format) {
            case PROBLEM -> Shape.PROBLEM;
            case BOOT -> fitting == Format.PROBLEM ? Shape.BOOT : Shape.UNKNOWN;
            case AUTO, HTML, TEXT -> Shape.TEXT;
        };
        return new ExpectedBody(type, type.isConcrete() ? shape : Shape.UNKNOWN);
    }

    private static MediaType defaultTypeOf(Object body) {
        if (ExpectedReply.COMPUTED.equals(body)) {
            return MediaType.ALL;
        }
        if (body instanceof CharSequence || body instanceof Template) {
            return MediaType.TEXT_PLAIN;
        }
        if (body instanceof byte[]) {
            return MediaType.APPLICATION_OCTET_STREAM;
        }
        return body instanceof ProblemDetail ? MediaType.APPLICATION_PROBLEM_JSON : MediaType.APPLICATION_JSON;
    }

    private ExpectedBody withProperties(List<String> properties) {
        boolean replaced = (shape == Shape.PROBLEM && !Collections.disjoint(PROBLEM_MEMBERS, properties))
                || (shape == Shape.BOOT && !Collections.disjoint(BOOT_MEMBERS, properties));
        return replaced ? new ExpectedBody(type, Shape.UNKNOWN) : this;
    }
}
