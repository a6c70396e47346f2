package io.github.robustness.internal.feature.input.jackson;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.base.ParserBase;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.PropertyBindingException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import io.github.robustness.internal.feature.input.json.MapperIntrospector;
import io.github.robustness.internal.feature.input.json.ReadFailure;
import io.github.robustness.internal.feature.input.json.ReadFailureKind;
import io.github.robustness.internal.feature.input.location.PathStep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter;

/** Reads the converters and the exceptions of JacksonAdapter 2. */
final class Jackson2Adapter implements JacksonAdapter {

    @Override
    @SuppressWarnings("removal") // It is Boot 3's converter, and Boot 4 still has it.
    public @Nullable MapperIntrospector mapperOf(
            HttpMessageConverter<?> converter, Class<?> type, MediaType mediaType) {
        return converter instanceof AbstractJackson2HttpMessageConverter it
                ? new Jackson2Introspector(
                        JacksonAdapter.choose(it.getObjectMappersForType(type), mediaType, it.getObjectMapper()))
                : null;
    }

    @Override
    public @Nullable ReadFailure refusalOf(Throwable exception) {
        if (!(exception instanceof JacksonException thrown)) {
            return null;
        }
        List<PathStep> path = thrown instanceof JsonMappingException mapping
                ? mapping.getPath().stream()
                        .map(it -> ReadFailure.step(it.getFrom(), it.getFieldName(), it.getIndex()))
                        .toList()
                : List.of();
        // Inside a bean, what the parser throws is wrapped to give it a path.
        JacksonException e =
                thrown.getClass() == JsonMappingException.class && thrown.getCause() instanceof JacksonException cause
                        ? cause
                        : thrown;
        JsonLocation location = e.getLocation();
        return new ReadFailure(
                reasonOf(e),
                path,
                e.getProcessor() instanceof ParserBase parser ? positionOf(parser) : List.of(),
                targetOf(e),
                valueOf(e),
                location == null ? 0 : location.getLineNr(),
                location == null ? 0 : location.getColumnNr());
    }

    private static ReadFailureKind reasonOf(JacksonException e) {
        if (e instanceof PropertyBindingException) {
            return ReadFailureKind.UNKNOWN_MEMBER;
        } else if (e instanceof InvalidTypeIdException it) {
            JsonToken token = tokenOf(it);
            return it.getTypeId() == null && token != null && token.isScalarValue()
                    ? ReadFailureKind.MISMATCH
                    : ReadFailureKind.SUBTYPE;
        } else if (e instanceof MismatchedInputException || e instanceof InvalidDefinitionException) {
            return ReadFailureKind.of(e.getOriginalMessage(), ReadFailureKind.MISMATCH);
        } else if (e instanceof StreamConstraintsException) {
            return ReadFailureKind.of(e.getOriginalMessage(), ReadFailureKind.TOO_LARGE);
        }
        return e instanceof StreamReadException
                ? ReadFailureKind.of(e.getOriginalMessage(), ReadFailureKind.SYNTAX)
                : ReadFailureKind.REJECTED;
    }

    private static @Nullable JsonToken tokenOf(MismatchedInputException e) {
        try {
            return e.getCurrentToken();
        } catch (NoSuchMethodError before220) {
            return e.getProcessor() instanceof JsonParser parser ? parser.currentToken() : null;
        }
    }

    private static @Nullable Class<?> targetOf(JacksonException e) {
        if (e instanceof InvalidTypeIdException it && it.getBaseType() != null) {
            return it.getBaseType().getRawClass();
        } else if (e instanceof ValueInstantiationException it && it.getType() != null) {
            return it.getType().getRawClass();
        }
        return e instanceof MismatchedInputException it ? it.getTargetType() : null;
    }

    private static @Nullable Object valueOf(JacksonException e) {
        if (e instanceof InvalidTypeIdException it) {
            return it.getTypeId();
        }
        return e instanceof InvalidFormatException it ? it.getValue() : e.getCause();
    }

    private static List<PathStep> positionOf(JsonParser parser) {
        List<PathStep> steps = new ArrayList<>();
        for (JsonStreamContext in = parser.getParsingContext(); in != null; in = in.getParent()) {
            if (in.hasPathSegment()) {
                steps.add(in.inObject() ? PathStep.name(in.getCurrentName()) : PathStep.index(in.getCurrentIndex()));
            }
        }
        Collections.reverse(steps);
        return steps;
    }
}
