package io.github.robustness.internal.feature.input.jackson;

import io.github.robustness.internal.feature.input.json.MapperIntrospector;
import io.github.robustness.internal.feature.input.json.ReadFailure;
import io.github.robustness.internal.feature.input.json.ReadFailureKind;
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
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.PropertyBindingException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** Reads the converters and the exceptions of JacksonAdapter 3. */
final class Jackson3Adapter implements JacksonAdapter {

    @Override
    public @Nullable MapperIntrospector mapperOf(
            HttpMessageConverter<?> converter, Class<?> type, MediaType mediaType) {
        return converter instanceof AbstractJacksonHttpMessageConverter<?> it
                ? new Jackson3Introspector(
                        JacksonAdapter.<ObjectMapper>choose(it.getMappersForType(type), mediaType, it.getMapper()))
                : null;
    }

    @Override
    public @Nullable ReadFailure refusalOf(Throwable exception) {
        if (!(exception instanceof JacksonException e)) {
            return null;
        }
        List<PathStep> path = e.getPath().stream()
                .map(it -> ReadFailure.step(it.from(), it.getPropertyName(), it.getIndex()))
                .toList();
        TokenStreamLocation location = e.getLocation();
        return new ReadFailure(
                reasonOf(e),
                path,
                e.processor() instanceof ParserBase parser ? positionOf(parser) : List.of(),
                targetOf(e),
                valueOf(e),
                location == null ? 0 : location.getLineNr(),
                location == null ? 0 : location.getColumnNr());
    }

    private static ReadFailureKind reasonOf(JacksonException e) {
        if (e instanceof PropertyBindingException) {
            return ReadFailureKind.UNKNOWN_MEMBER;
        } else if (e instanceof InvalidTypeIdException it) {
            JsonToken token = it.getCurrentToken();
            return it.getTypeId() == null && token != null && token.isScalarValue()
                    ? ReadFailureKind.MISMATCH
                    : ReadFailureKind.SUBTYPE;
        } else if (e instanceof MismatchedInputException) {
            return ReadFailureKind.of(e.getOriginalMessage(), ReadFailureKind.MISMATCH);
        } else if (e instanceof StreamConstraintsException) {
            return ReadFailureKind.of(e.getOriginalMessage(), ReadFailureKind.TOO_LARGE);
        }
        return e instanceof StreamReadException
                ? ReadFailureKind.of(e.getOriginalMessage(), ReadFailureKind.SYNTAX)
                : ReadFailureKind.REJECTED;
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
        for (TokenStreamContext in = parser.streamReadContext(); in != null; in = in.getParent()) {
            if (in.hasPathSegment()) {
                steps.add(in.inObject() ? PathStep.name(in.currentName()) : PathStep.index(in.getCurrentIndex()));
            }
        }
        Collections.reverse(steps);
        return steps;
    }
}
