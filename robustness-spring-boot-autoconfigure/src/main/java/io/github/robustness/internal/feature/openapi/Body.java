package io.github.robustness.internal.feature.openapi;

import io.github.robustness.Format;
import io.github.robustness.Template;
import io.github.robustness.internal.engine.ShieldReply;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;

/** One form that a reply's body can take. */
record Body(MediaType type, Shape shape) {
    enum Shape {
        PROBLEM,
        BOOT,
        TEXT,
        UNKNOWN
    }

    private static final Body PAGE = new Body(MediaType.TEXT_HTML, Shape.TEXT);
    private static final Body TEXT = new Body(MediaType.TEXT_PLAIN, Shape.TEXT);
    private static final Body PROBLEM = new Body(MediaType.APPLICATION_PROBLEM_JSON, Shape.PROBLEM);
    private static final Body BOOT = new Body(MediaType.APPLICATION_JSON, Shape.BOOT);

    /** The members that a schema gives a type, and that a rule's property can replace with anything. */
    private static final Set<String> PROBLEM_MEMBERS = Set.of("errors", "errorsOmitted", "traceId");

    private static final Set<String> BOOT_MEMBERS = Set.of("error", "message", "path", "errors");

    /** Returns the forms that clients can get, other than XML. */
    static List<Body> of(Outline reply) {
        Object value = reply.content().value();
        List<Body> bodies = switch (reply.content().key()) {
            case FORMAT ->
                reply.type() == null
                        ? negotiated((Format) value, reply)
                        : List.of(labelled((Format) value, reply.type()));
            case VIEW -> List.of(new Body(Objects.requireNonNullElse(reply.type(), MediaType.TEXT_HTML), Shape.TEXT));
            case BODY -> List.of(new Body(Objects.requireNonNullElse(reply.type(), usualType(value)), Shape.UNKNOWN));
            default -> List.of();
        };
        return bodies.stream().map(body -> body.with(reply.properties())).toList();
    }

    /** The forms that come in addition where the application can write XML. */
    static List<Body> inXml(Outline reply) {
        if (reply.type() != null) {
            return List.of();
        }
        Object content = reply.content().value();
        if (content == Format.AUTO) {
            return List.of(new Body(MediaType.APPLICATION_PROBLEM_XML, Shape.PROBLEM).with(reply.properties()));
        }
        return content == Format.BOOT ? List.of(new Body(MediaType.APPLICATION_XML, Shape.UNKNOWN)) : List.of();
    }

    private static List<Body> negotiated(Format format, Outline reply) {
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

    private static Body labelled(Format format, MediaType type) {
        Format fitting = ShieldReply.formatFor(type);
        Shape shape = switch (format == Format.AUTO ? fitting : format) {
            case PROBLEM -> Shape.PROBLEM;
            case BOOT -> fitting == Format.PROBLEM ? Shape.BOOT : Shape.UNKNOWN;
            case AUTO, HTML, TEXT -> Shape.TEXT;
        };
        return new Body(type, type.isConcrete() ? shape : Shape.UNKNOWN);
    }

    private static MediaType usualType(Object body) {
        if (Outline.COMPUTED.equals(body)) {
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

    private Body with(List<String> properties) {
        boolean replaced = (shape == Shape.PROBLEM && !Collections.disjoint(PROBLEM_MEMBERS, properties))
                || (shape == Shape.BOOT && !Collections.disjoint(BOOT_MEMBERS, properties));
        return replaced ? new Body(type, Shape.UNKNOWN) : this;
    }
}
