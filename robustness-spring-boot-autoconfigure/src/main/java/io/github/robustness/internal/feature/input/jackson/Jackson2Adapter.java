package io.github.robustness.internal.feature.input.jackson;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.base.ParserBase;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.PropertyBindingException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import io.github.robustness.internal.feature.input.json.MapperIntrospector;
import io.github.robustness.internal.feature.input.json.ReadFailure;
import io.github.robustness.internal.feature.input.json.ReadFailureKind;
import io.github.robustness.internal.feature.input.library.KotlinTypes;
import io.github.robustness.internal.feature.input.location.PathStep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter;

/** Reads the converters and exceptions of Jackson 2. A change here usually belongs in Jackson3Adapter too. */
final class Jackson2Adapter implements JacksonAdapter {

    @Override
    @SuppressWarnings("removal") // Spring 7 deprecates this converter, which is the default in Boot 3.5.
    public @Nullable MapperIntrospector introspectorOf(
            HttpMessageConverter<?> converter, Class<?> type, MediaType mediaType) {
        return converter instanceof AbstractJackson2HttpMessageConverter it
                ? new Jackson2Introspector(
                        JacksonAdapter.chooseMapper(it.getObjectMappersForType(type), mediaType, it.getObjectMapper()))
                : null;
    }

    @Override
    public @Nullable ReadFailure readFailureOf(Throwable exception) {
        if (!(exception instanceof JacksonException thrown)) {
            return null;
        }
        List<PathStep> path = thrown instanceof JsonMappingException mapping
                ? mapping.getPath().stream()
                        .map(it -> ReadFailure.step(it.getFrom(), it.getFieldName(), it.getIndex()))
                        .toList()
                : List.of();
        JacksonException e = unwrap(thrown);
        JsonLocation location = e.getLocation();
        return new ReadFailure(
                kindOf(e),
                path,
                e.getProcessor() instanceof ParserBase parser ? parserPathOf(parser) : List.of(),
                targetOf(e),
                valueOf(e),
                location == null ? 0 : location.getLineNr(),
                location == null ? 0 : location.getColumnNr());
    }

    /** Inside a bean, Jackson 2 wraps the parser's exception in a plain {@code JsonMappingException} to add a path. */
    private static JacksonException unwrap(JacksonException e) {
        return e.getClass() == JsonMappingException.class && e.getCause() instanceof JacksonException cause ? cause : e;
    }

    static boolean isStringForArray(@Nullable Throwable exception) {
        return exception instanceof InvalidDefinitionException e
                && e.getType() != null
                && e.getType().isArrayType()
                && JacksonMessages.isAboutStringValue(e.getOriginalMessage());
    }

    private static ReadFailureKind kindOf(JacksonException e) {
        if (e instanceof PropertyBindingException) {
            return ReadFailureKind.UNKNOWN_PROPERTY;
        } else if (e instanceof InvalidTypeIdException it) {
            return isScalarForObject(it) ? ReadFailureKind.MISMATCH : ReadFailureKind.SUBTYPE;
        } else if (JacksonAdapter.isMissingKotlinParameter(e)) {
            return ReadFailureKind.MISSING;
        } else if (e instanceof InvalidNullException) {
            return ReadFailureKind.NULL;
        } else if (e instanceof InputCoercionException it) {
            JsonToken token = it.getInputType();
            return token != null && token.isNumeric() ? ReadFailureKind.RANGE : ReadFailureKind.MISMATCH;
        } else if (e instanceof MismatchedInputException || e instanceof InvalidDefinitionException) {
            return JacksonMessages.kindOf(e.getOriginalMessage(), ReadFailureKind.MISMATCH);
        } else if (e instanceof StreamConstraintsException) {
            return JacksonMessages.kindOf(e.getOriginalMessage(), ReadFailureKind.TOO_LARGE);
        } else if (e instanceof StreamReadException) {
            return JacksonMessages.kindOf(e.getOriginalMessage(), ReadFailureKind.SYNTAX);
        }
        return ReadFailureKind.THROWN;
    }

    /** Jackson also reports a missing subtype name if the value is no object at all. */
    private static boolean isScalarForObject(InvalidTypeIdException e) {
        JsonToken token = tokenOf(e);
        return e.getTypeId() == null && token != null && token.isScalarValue();
    }

    private static @Nullable JsonToken tokenOf(MismatchedInputException e) {
        try {
            return e.getCurrentToken();
        } catch (NoSuchMethodError olderJackson) {
            // getCurrentToken() is new in Jackson 2.20. Boot 3.5.0 has 2.19.
            return e.getProcessor() instanceof JsonParser parser ? parser.currentToken() : null;
        }
    }

    private static @Nullable Class<?> targetOf(JacksonException e) {
        if (e instanceof InvalidTypeIdException it && it.getBaseType() != null) {
            return it.getBaseType().getRawClass();
        } else if (e instanceof ValueInstantiationException it && it.getType() != null) {
            return it.getType().getRawClass();
        } else if (e instanceof InputCoercionException it && KotlinTypes.isUnsigned(it.getTargetType())) {
            return it.getTargetType();
        }
        return e instanceof MismatchedInputException it ? it.getTargetType() : null;
    }

    private static @Nullable Object valueOf(JacksonException e) {
        if (e instanceof InvalidTypeIdException it) {
            return it.getTypeId();
        }
        return e instanceof InvalidFormatException it ? it.getValue() : e.getCause();
    }

    private static List<PathStep> parserPathOf(JsonParser parser) {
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
