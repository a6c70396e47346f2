package io.github.robustness.internal.feature.input.json;

import io.github.robustness.internal.feature.input.library.KotlinTypes;
import io.github.robustness.internal.feature.input.library.NullCheckMessages;
import io.github.robustness.internal.feature.input.location.InputPath;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.PathStep;
import io.github.robustness.internal.feature.input.message.ExpectedValues;
import io.github.robustness.internal.feature.input.message.MessageCode;
import io.github.robustness.internal.feature.input.message.ValueError;
import java.time.DateTimeException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a mapper's failure into the error that the caller sees. */
public final class ReadFailureTranslator {

    private final ReadFailure failure;
    private final BodyDocument document;
    private final JsonTypes types;
    private final ReadFailureLocator locator;
    private final JsonCursor cursor;

    private ReadFailureTranslator(ReadFailure failure, BodyDocument document) {
        this.failure = failure;
        this.document = document;
        types = document.types();
        locator = new ReadFailureLocator(failure, types, document.type());
        cursor = locator.cursor();
    }

    public static LocatedError translate(ReadFailure failure, BodyDocument document) {
        return new ReadFailureTranslator(failure, document).translate();
    }

    private LocatedError translate() {
        return switch (failure.kind()) {
            case SYNTAX -> malformed(InputPath.ROOT, MessageCode.MALFORMED);
            case TRUNCATED -> malformed(InputPath.ROOT, MessageCode.TRUNCATED);
            case TRAILING -> malformed(InputPath.ROOT, MessageCode.TRAILING);
            case TOO_DEEP -> malformed(InputPath.ROOT, MessageCode.TOO_DEEP);
            case TOO_LARGE -> malformed(cursor.path(), MessageCode.TOO_LARGE);
            case DUPLICATE -> malformed(new InputPath(failure.parserPath()), MessageCode.DUPLICATE);
            case EMPTY -> document.errorAt(InputPath.ROOT, ValueError.REQUIRED);
            case MISSING -> atCursor(ValueError.REQUIRED);
            case NULL -> atCursor(locator.isParserAtValue() ? expectedValue() : ValueError.REQUIRED);
            case UNKNOWN_PROPERTY -> atCursor(ValueError.UNKNOWN);
            case SUBTYPE -> badSubtypeName();
            case KEY -> badKey();
            case RANGE -> isUnsignedKey() ? badKey() : badValue();
            case MISMATCH -> badValue();
            case THROWN -> thrownByApplication();
        };
    }

    private LocatedError atCursor(ValueError error) {
        return document.errorAt(cursor.path(), error);
    }

    private LocatedError malformed(InputPath path, MessageCode message) {
        return document.errorAt(path, ValueError.malformed(message).withPosition(failure.line(), failure.column()));
    }

    private LocatedError badValue() {
        Class<?> target = failure.target();
        SubtypeNaming naming = cursor.subtypeNaming();
        if (target != null
                && target != cursor.type().rawClass()
                && cursor.type().isObject()) {
            locator.enterSubtype(target);
        } else if (naming != null && naming.isWrapperArray()) {
            return atCursor(ValueError.mismatch(MessageCode.ARRAY.with()));
        }
        return atCursor(expectedValue());
    }

    /** Says what the value at the cursor has to be. */
    private ValueError expectedValue() {
        JsonType type = expectedType();
        ValueError range = rangeIfExceeded(type.rawClass());
        if (range != null) {
            return range;
        }
        if (type.rawClass() == String.class && failure.value() instanceof String) {
            return ValueError.INVALID; // A custom deserializer refused this string. "Must be a string" would mislead.
        }
        if (type.isObject()) {
            return ValueError.mismatch(MessageCode.OBJECT.with());
        }
        JsonProperty property = cursor.property();
        return ExpectedValues.of(type.rawClass(), property == null ? null : property.pattern(), types.spellings());
    }

    /** The declared type, unless that is unknown or custom code reads it. Then only the exception knows the type. */
    private JsonType expectedType() {
        cursor.enterDelegate();
        return cursor.type().rawClass() == Object.class || cursor.hasCustomReader()
                ? types.of(failure.target())
                : cursor.type();
    }

    /** jackson-module-kotlin (2.21, 3.1) reports an unsigned key that is out of range at the map, without the key. */
    private boolean isUnsignedKey() {
        return cursor.type().kind() == JsonType.Kind.MAP && KotlinTypes.isUnsigned(failure.target());
    }

    private @Nullable ValueError rangeIfExceeded(Class<?> type) {
        boolean exceeded = failure.kind() == ReadFailureKind.RANGE || ExpectedValues.isWholeNumber(failure.value());
        return exceeded ? ExpectedValues.rangeOf(type) : null;
    }

    private LocatedError badKey() {
        Class<?> keyType = Objects.requireNonNullElse(failure.target(), Object.class);
        if (failure.value() != null) {
            cursor.addStep(PathStep.key(failure.value()));
        }
        ValueError range = rangeIfExceeded(keyType);
        ValueError error = range != null ? range : ExpectedValues.of(keyType, null, types.spellings());
        return atCursor(error.withSubject(MessageCode.KEY));
    }

    private LocatedError badSubtypeName() {
        SubtypeNaming naming = cursor.subtypeNaming();
        if (naming == null) {
            naming = namingOfOmittedProperty();
        } else if (naming.isExternal() && !failure.mapperPath().isEmpty()) {
            cursor.removeLastStep(); // The name is a sibling of the value.
        }
        if (naming == null) {
            return atCursor(ValueError.INVALID);
        }
        ValueError error = ValueError.oneOf(naming.names().keySet());
        if (naming.isWrapperObject()) {
            return atCursor(error);
        }
        if (naming.isWrapperArray()) {
            cursor.addStep(PathStep.index(0));
            return atCursor(error);
        }
        cursor.addStep(PathStep.name(naming.property()));
        return atCursor(failure.value() == null ? error.asMissing() : error);
    }

    /** With {@code EXTERNAL_PROPERTY}, the mapper's path can end at the object that has the polymorphic property. */
    private @Nullable SubtypeNaming namingOfOmittedProperty() {
        for (JsonProperty property : cursor.type().properties()) {
            SubtypeNaming naming = property.subtypeNaming();
            if (naming != null && naming.isExternal()) {
                return naming;
            }
        }
        return types.of(failure.target()).subtypeNaming();
    }

    /** The exception's message is never shown. It is only searched for the name of a property that was null. */
    private LocatedError thrownByApplication() {
        Object thrown = failure.value();
        if (thrown instanceof StackOverflowError) {
            return document.errorAt(InputPath.ROOT, ValueError.malformed(MessageCode.TOO_DEEP));
        }
        String nullName = thrown instanceof Throwable it ? NullCheckMessages.nameIn(it) : null;
        if (nullName != null && (isSetterOf(nullName) || moveToNullArgument(nullName))) {
            return atCursor(ValueError.REQUIRED);
        }
        return atCursor(isUnparsableScalar(thrown) ? expectedValue() : ValueError.INVALID);
    }

    /** If a setter or a builder's method threw, there is no target, and the cursor is already at its property. */
    private boolean isSetterOf(String javaName) {
        JsonProperty property = cursor.property();
        return failure.target() == null && property != null && property.hasJavaNameLike(javaName);
    }

    /**
     * If a constructor or a builder's {@code build()} threw, the cursor is at the object. This moves it on to the
     * property, or returns false if the object has no such property.
     */
    private boolean moveToNullArgument(String javaName) {
        Class<?> target = failure.target();
        if (target == null || !cursor.type().isObject()) {
            return false;
        }
        Class<?> created = cursor.type().builder() == target ? cursor.type().rawClass() : types.builtBy(target);
        JsonProperty property = types.of(created).findByJavaName(javaName);
        if (property == null) {
            return false;
        }
        locator.enterSubtype(created);
        cursor.addStep(PathStep.name(property.jsonName()));
        return true;
    }

    /** Whether a standard reader of dates or numbers threw, or an enum's creator. We know what those accept. */
    private boolean isUnparsableScalar(@Nullable Object thrown) {
        JsonType type = cursor.type();
        if (type.kind() != JsonType.Kind.OTHER || type.rawClass() == String.class || cursor.hasCustomReader()) {
            return false;
        }
        return thrown instanceof DateTimeException
                || thrown instanceof NumberFormatException
                || type.rawClass().isEnum();
    }
}
