package io.github.robustness.internal.feature.openapi;

import io.github.robustness.internal.definition.Envelope;
import io.github.robustness.internal.definition.JsonShape;
import io.github.robustness.internal.render.template.ParsedTemplate;
import io.github.robustness.internal.render.template.Placeholder;
import io.github.robustness.internal.render.template.ValueSource;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** Creates the schema of a shield's envelope, from its Java class or from the members of its template. */
record EnvelopeSchemas(OpenAPI document, ErrorSchemas schemas) {

    /** The placeholders that always have a value. Outside quotes, any other can come out as {@code null}. */
    private static final Set<String> NEVER_NULL = Set.of(
            "status",
            "reason",
            "title",
            "id",
            "timestamp",
            "method",
            "path",
            "exception",
            "errors",
            "errors.text",
            "errors.byField");

    private static final Set<Class<?>> INTEGERS =
            Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);

    Schema<Object> of(Envelope envelope) {
        if (envelope instanceof Envelope.FromTemplate template) {
            List<Placeholder> placeholders =
                    ParsedTemplate.from(template.template()).placeholders();
            return schemas.named("ErrorEnvelope", ofShape(template.shape(), placeholders));
        }
        return ofClass(((Envelope.FromFunction) envelope).type());
    }

    /** springdoc resolves a controller's return type with the same converters, so the class's annotations apply. */
    @SuppressWarnings("unchecked") // swagger-core declares the schema as a raw type.
    private Schema<Object> ofClass(Class<?> type) {
        ResolvedSchema resolved = ModelConverters.getInstance(document.getSpecVersion() == SpecVersion.V31)
                .resolveAsResolvedSchema(new AnnotatedType(type).resolveAsRef(true));
        if (resolved == null || resolved.schema == null) {
            return schemas.untyped();
        }
        Map<String, ?> existing = schemas.components().getSchemas();
        resolved.referencedSchemas.forEach((name, schema) -> {
            if (existing == null || !existing.containsKey(name)) {
                schemas.components().addSchemas(name, schema);
            }
        });
        return resolved.schema;
    }

    private Schema<Object> ofShape(JsonShape shape, List<Placeholder> placeholders) {
        if (shape instanceof JsonShape.ObjectOf object) {
            Schema<Object> schema = schemas.typed("object");
            object.members().forEach((name, member) -> schema.addProperty(name, ofShape(member, placeholders)));
            object.members().keySet().forEach(schema::addRequiredItem);
            return schema;
        }
        if (shape instanceof JsonShape.ArrayOf array) {
            return arrayOf(schemas.anyOf(array.items().stream()
                    .map(item -> ofShape(item, placeholders))
                    .toList()));
        }
        if (shape instanceof JsonShape.Literal literal) {
            return ofLiteral(literal.json());
        }
        return shape instanceof JsonShape.Placeholder placeholder
                ? ofPlaceholder(placeholders.get(placeholder.index()))
                : schemas.string();
    }

    private Schema<Object> ofLiteral(String json) {
        return switch (json) {
            case "true", "false" -> schemas.typed("boolean");
            case "null" -> orNull(schemas.untyped());
            default -> schemas.typed(json.matches("-?[0-9]+") ? "integer" : "number");
        };
    }

    /** In {@code {a|b}} the last value is used if the others are null, so only it can make the result null. */
    private Schema<Object> ofPlaceholder(Placeholder placeholder) {
        List<ValueSource> sources = placeholder.alternatives();
        List<Schema<Object>> choices = sources.stream().flatMap(this::ofSource).toList();
        if (choices.stream().anyMatch(choice -> choice.getType() == null)) {
            return schemas.untyped();
        }
        if (canBeNull(sources.get(sources.size() - 1))) {
            choices.forEach(EnvelopeSchemas::orNull);
        }
        return schemas.anyOf(choices);
    }

    private static boolean canBeNull(ValueSource source) {
        boolean primitiveGetter =
                source.getters().size() == 1 && source.type().toClass().isPrimitive();
        return !primitiveGetter && !NEVER_NULL.contains(source.name());
    }

    private Stream<Schema<Object>> ofSource(ValueSource source) {
        return switch (source.name()) {
            // A code that is a plain integer is written as a number, and any other as a string.
            case "code" -> Stream.of(schemas.typed("integer"), schemas.string());
            case "errors" -> Stream.of(arrayOf(schemas.inputError()));
            case "errors.byField" -> Stream.of(messagesByField());
            default -> Stream.of(ofValueType(source.type().toClass()));
        };
    }

    private Schema<Object> ofValueType(Class<?> declared) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(declared);
        if (INTEGERS.contains(type)) {
            return schemas.typed("integer");
        }
        if (type == Boolean.class) {
            return schemas.typed("boolean");
        }
        return CharSequence.class.isAssignableFrom(type) || type.isEnum() ? schemas.string() : schemas.untyped();
    }

    private Schema<Object> messagesByField() {
        Schema<Object> byField = schemas.typed("object");
        byField.setAdditionalProperties(arrayOf(schemas.string()));
        return byField;
    }

    private Schema<Object> arrayOf(Schema<Object> item) {
        Schema<Object> array = schemas.typed("array");
        array.setItems(item);
        return array;
    }

    /** swagger-core writes the first of these in OpenAPI 3.0, and the second in 3.1. */
    private static Schema<Object> orNull(Schema<Object> schema) {
        schema.setNullable(true);
        schema.addType("null");
        return schema;
    }
}
