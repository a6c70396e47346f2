package io.github.robustness.internal.feature.input.jackson;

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
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.base.ParserBase;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.PropertyBindingException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** Reads the converters and exceptions of Jackson 3. A change here usually belongs in Jackson2Adapter too. */
final class Jackson3Adapter implements JacksonAdapter {

    @Override
    public @Nullable MapperIntrospector introspectorOf(
            HttpMessageConverter<?> converter, Class<?> type, MediaType mediaType) {
        return converter instanceof AbstractJacksonHttpMessageConverter<?> it
                ? new Jackson3Introspector(JacksonAdapter.<ObjectMapper>chooseMapper(
                        it.getMappersForType(type), mediaType, it.getMapper()))
                : null;
    }

    @Override
    public @Nullable ReadFailure readFailureOf(Throwable exception) {
        if (!(exception instanceof JacksonException e)) {
            return null;
        }
        List<PathStep> path = e.getPath().stream()
                .map(it -> ReadFailure.step(it.from(), it.getPropertyName(), it.getIndex()))
                .toList();
        TokenStreamLocation location = e.getLocation();
        return new ReadFailure(
                kindOf(e),
                path,
                e.processor() instanceof ParserBase parser ? parserPathOf(parser) : List.of(),
                targetOf(e),
                valueOf(e),
                location == null ? 0 : location.getLineNr(),
                location == null ? 0 : location.getColumnNr());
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
        } else if (e instanceof MismatchedInputException) {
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
        JsonToken token = e.getCurrentToken();
        return e.getTypeId() == null && token != null && token.isScalarValue();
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
        for (TokenStreamContext in = parser.streamReadContext(); in != null; in = in.getParent()) {
            if (in.hasPathSegment()) {
                steps.add(in.inObject() ? PathStep.name(in.currentName()) : PathStep.index(in.getCurrentIndex()));
            }
        }
        Collections.reverse(steps);
        return steps;
    }
}
