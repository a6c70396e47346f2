package io.github.robustness.internal.feature.openapi;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.XML;
import java.util.List;
import java.util.Map;

/** Creates the schemas of error bodies. A named schema is added to the document's components when it is first used. */
final class ErrorSchemas {
    private final OpenAPI document;

    ErrorSchemas(OpenAPI document) {
        this.document = document;
    }

    Schema<Object> string() {
        return typed("string");
    }

    /** Returns a schema that accepts what any of the given ones does. Without any, it accepts everything. */
    Schema<Object> anyOf(List<Schema<Object>> choices) {
        List<Schema<Object>> distinct = choices.stream().distinct().toList();
        Schema<Object> any = untyped();
        distinct.forEach(any::addAnyOfItem);
        return distinct.size() == 1 ? distinct.get(0) : any;
    }

    Schema<Object> problem() {
        return named("Problem", newProblem());
    }

    Schema<Object> inputError() {
        return named("InputError", newInputError());
    }

    Schema<Object> errorAttributes() {
        return named("ErrorAttributes", newErrorAttributes());
    }

    private Schema<Object> newProblem() {
        Schema<Object> problem = object("A problem, as in RFC 9457. It may have further members.");
        add(problem, "type", string(), "A URI for the kind of problem.").setExample("about:blank");
        add(problem, "title", string(), "A short summary of the kind of problem.");
        add(problem, "status", typed("integer"), "The HTTP status.").setFormat("int32");
        add(problem, "detail", string(), "What went wrong this time.");
        add(problem, "instance", string(), "The path of the request.");
        add(problem, "id", string(), "The same as the X-Error-Id header.");
        add(problem, "code", string(), "Names the kind of problem, for programs.");
        add(problem, "traceId", string(), "The request's trace.");
        add(problem, "errors", list(inputError()), "What to change in the request.");
        add(problem, "errorsOmitted", typed("integer"), "How many more errors there are.")
                .setFormat("int32");
        problem.setRequired(List.of("type", "title", "status", "instance", "id"));
        problem.setXml(new XML().name("problem").namespace("urn:ietf:rfc:7807"));
        return problem;
    }

    private Schema<Object> newInputError() {
        Schema<Object> error = object("One thing to change in the request.");
        Schema<Object> value = untyped();
        value.setXml(new XML().name("i"));
        add(error, "field", string(), "The name or path, as the caller writes it.");
        add(error, "pointer", string(), "The place in a JSON body, as a JSON Pointer in fragment form.");
        add(error, "in", string(), "The part of the request.")
                .setEnum(List.of("body", "query", "path", "header", "cookie", "form"));
        add(error, "code", string(), "The constraint's name, or typeMismatch, required, unknown or malformed.");
        add(error, "message", string(), "What is expected.");
        add(error, "allowed", list(value), "Values that are accepted.");
        add(error, "line", typed("integer"), "Where the JSON is malformed.");
        add(error, "column", typed("integer"), "Where the JSON is malformed.");
        error.setRequired(List.of("field", "code", "message"));
        error.setXml(new XML().name("i"));
        return error;
    }

    /** Nothing is required, since the application's ErrorAttributes may drop any member. */
    private Schema<Object> newErrorAttributes() {
        Schema<Object> boot = object("An error. Any member may be absent, and there may be further ones.");
        add(boot, "timestamp", untyped(), "When it happened, as text or as a number.");
        add(boot, "status", typed("integer"), "The HTTP status.").setFormat("int32");
        add(boot, "error", string(), "The status's reason phrase.");
        add(boot, "message", string(), "What went wrong this time.");
        add(boot, "path", string(), "The path of the request.");
        add(boot, "code", untyped(), "Names the kind of error, for programs.");
        add(boot, "errors", list(typed("object")), "The validation errors.").setXml(null);
        return boot;
    }

    /**
     * Returns a reference to the named schema. If the application has another schema of that name, ours gets a number.
     */
    Schema<Object> named(String wanted, Schema<Object> schema) {
        String name = wanted;
        for (int number = 2; isTaken(name, schema); number++) {
            name = wanted + number;
        }
        components().addSchemas(name, schema);
        Schema<Object> reference = untyped();
        reference.set$ref(Components.COMPONENTS_SCHEMAS_REF + name);
        return reference;
    }

    Components components() {
        if (document.getComponents() == null) {
            document.setComponents(new Components());
        }
        return document.getComponents();
    }

    private boolean isTaken(String name, Schema<Object> schema) {
        Map<String, ?> existing = components().getSchemas();
        return existing != null && existing.containsKey(name) && !schema.equals(existing.get(name));
    }

    private static Schema<Object> add(Schema<Object> object, String name, Schema<Object> member, String description) {
        member.setDescription(description);
        object.addProperty(name, member);
        return member;
    }

    private Schema<Object> object(String description) {
        Schema<Object> object = typed("object");
        object.setDescription(description);
        return object;
    }

    private Schema<Object> list(Schema<Object> item) {
        Schema<Object> list = typed("array");
        list.setItems(item);
        list.setXml(new XML().wrapped(true));
        return list;
    }

    /** swagger-core keeps the type in one field for OpenAPI 3.0 and in another for 3.1, so both are set. */
    Schema<Object> typed(String type) {
        Schema<Object> schema = untyped();
        schema.setType(type);
        schema.addType(type);
        return schema;
    }

    Schema<Object> untyped() {
        return new Schema<>(document.getSpecVersion());
    }
}
