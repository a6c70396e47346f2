package io.github.robustness.internal.feature.input.json;

import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.feature.input.library.NullCheckMessages;
import io.github.robustness.internal.feature.input.location.InputPath;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.PathStep;
import io.github.robustness.internal.feature.input.message.ExpectedValues;
import io.github.robustness.internal.feature.input.message.MessageCode;
import io.github.robustness.internal.feature.input.message.ValueError;
import java.time.DateTimeException;
import java.util.Objects;

/** Puts a mapper's refusal in the caller's terms. */
public final class ReadFailureTranslator {
    private final ReadFailure refusal;
    private final BodyDocument document;
    private final ReadFailureLocator refused;
    private final JsonCursor cursor;

    private ReadFailureTranslator(ReadFailure refusal, BodyDocument document) {
        this.refusal = refusal;
        this.document = document;
        refused = new ReadFailureLocator(refusal, document.shapes(), document.type());
        cursor = refused.cursor();
    }

    public static LocatedError of(ReadFailure refusal, BodyDocument document) {
        return new ReadFailureTranslator(refusal, document).error();
    }

    private LocatedError error() {
        return switch (refusal.reason()) {
            case SYNTAX -> malformed(InputPath.WHOLE, MessageCode.MALFORMED);
            case TRUNCATED -> malformed(InputPath.WHOLE, MessageCode.TRUNCATED);
            case TRAILING -> malformed(InputPath.WHOLE, MessageCode.TRAILING);
            case TOO_DEEP -> malformed(InputPath.WHOLE, MessageCode.TOO_DEEP);
            case TOO_LARGE -> malformed(cursor.place(), MessageCode.TOO_LARGE);
            case DUPLICATE -> malformed(new InputPath(refusal.position()), MessageCode.DUPLICATE);
            case EMPTY -> document.error(InputPath.WHOLE, ValueError.REQUIRED);
            case MISSING -> here(ValueError.REQUIRED);
            case NULL -> here(refused.wasSeen() ? expected() : ValueError.REQUIRED);
            case UNKNOWN_MEMBER -> here(ValueError.UNKNOWN);
            case SUBTYPE -> subtype();
            case KEY -> key();
            case RANGE, MISMATCH -> mismatch();
            case REJECTED -> rejected();
        };
    }

    private LocatedError here(ValueError complaint) {
        return document.error(cursor.place(), complaint);
    }

    private LocatedError malformed(InputPath place, MessageCode phrase) {
        return document.error(place, ValueError.malformed(phrase).at(refusal.line(), refusal.column()));
    }

    private LocatedError mismatch() {
        Class<?> target = refusal.target();
        SubtypeNaming subtypes = cursor.subtypes();
        if (target != null && target != cursor.shape().raw() && cursor.shape().form() == JsonType.Form.OBJECT) {
            refused.enterSubtype(target);
        } else if (subtypes != null && subtypes.isInArray()) {
            return here(ValueError.mismatch(MessageCode.ARRAY.with()));
        }
        return here(expected());
    }

    private ValueError expected() {
        cursor.delegate();
        JsonType.Member member = cursor.member();
        JsonType shape = cursor.shape();
        if (shape.raw() == Object.class || (member != null && member.custom())) {
            shape = document.shapes().of(refusal.target());
        }
        boolean tooBig = refusal.reason() == ReadFailureKind.RANGE || ExpectedValues.isWholeNumber(refusal.value());
        ValueError range = tooBig ? ExpectedValues.range(shape.raw()) : null;
        if (range != null) {
            return range;
        }
        if (shape.raw() == String.class && refusal.value() instanceof String) {
            return ValueError.INVALID; // It was a string, and the application's deserializer wanted another.
        }
        return shape.form() == JsonType.Form.OBJECT
                ? ValueError.mismatch(MessageCode.OBJECT.with())
                : ExpectedValues.of(
                        shape.raw(),
                        member == null ? null : member.pattern(),
                        document.shapes().trials());
    }

    private LocatedError key() {
        Class<?> type = Objects.requireNonNullElse(refusal.target(), Object.class);
        ValueError complaint = ExpectedValues.of(type, null, document.shapes().trials());
        if (refusal.value() != null) {
            cursor.add(PathStep.key(refusal.value()));
        }
        return here(complaint.saying(MessageCode.KEY.with(complaint.message())));
    }

    private LocatedError subtype() {
        SubtypeNaming subtypes = cursor.subtypes();
        if (subtypes != null && subtypes.isExternal() && !refusal.path().isEmpty()) {
            cursor.back();
        } else if (subtypes == null) {
            subtypes = cursor.shape().members().stream()
                    .map(JsonType.Member::subtypes)
                    .filter(it -> it != null && it.isExternal())
                    .findFirst()
                    .orElseGet(() -> document.shapes().of(refusal.target()).subtypes());
        }
        if (subtypes == null) {
            return here(ValueError.INVALID);
        }
        ValueError complaint = ValueError.oneOf(subtypes.names().keySet());
        if (subtypes.isWrapped()) {
            if (subtypes.isInArray()) {
                cursor.add(PathStep.index(0));
            }
            return here(complaint);
        }
        cursor.add(PathStep.name(subtypes.property()));
        return here(refusal.value() == null ? complaint.missing() : complaint);
    }

    /** The message of what the application threw is not for the caller, but it may say which member was null. */
    private LocatedError rejected() {
        Object thrown = refusal.value();
        Class<?> target = refusal.target();
        if (thrown instanceof StackOverflowError) {
            return document.error(InputPath.WHOLE, ValueError.malformed(MessageCode.TOO_DEEP));
        }
        if (thrown instanceof NullPointerException e && target != null) {
            JsonType.Member member =
                    document.shapes().of(target).memberCalled(NullCheckMessages.nameIn(Causes.messageOf(e)));
            if (member != null && cursor.shape().form() == JsonType.Form.OBJECT) {
                refused.enterSubtype(target);
                cursor.add(PathStep.name(member.name()));
                return here(ValueError.REQUIRED);
            }
        }
        boolean unparsed = thrown instanceof DateTimeException || thrown instanceof NumberFormatException;
        JsonType shape = cursor.shape();
        JsonType.Member member = cursor.member();
        boolean ordinary = shape.form() == JsonType.Form.OTHER
                && shape.raw() != String.class
                && (member == null || !member.custom());
        return here(ordinary && (unparsed || shape.raw().isEnum()) ? expected() : ValueError.INVALID);
    }
}
