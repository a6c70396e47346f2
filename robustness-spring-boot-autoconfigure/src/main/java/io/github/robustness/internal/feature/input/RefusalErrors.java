package io.github.robustness.internal.feature.input;

import io.github.robustness.internal.engine.Causes;
import java.time.DateTimeException;
import java.util.Objects;

/** Puts a mapper's refusal in the caller's terms. */
final class RefusalErrors {
    private final Refusal refusal;
    private final Document document;
    private final RefusedPlace refused;
    private final Cursor cursor;

    private RefusalErrors(Refusal refusal, Document document) {
        this.refusal = refusal;
        this.document = document;
        refused = new RefusedPlace(refusal, document.shapes(), document.type());
        cursor = refused.cursor();
    }

    static InputError of(Refusal refusal, Document document) {
        return new RefusalErrors(refusal, document).error();
    }

    private InputError error() {
        return switch (refusal.reason()) {
            case SYNTAX -> malformed(Place.WHOLE, Phrase.MALFORMED);
            case TRUNCATED -> malformed(Place.WHOLE, Phrase.TRUNCATED);
            case TRAILING -> malformed(Place.WHOLE, Phrase.TRAILING);
            case TOO_DEEP -> malformed(Place.WHOLE, Phrase.TOO_DEEP);
            case TOO_LARGE -> malformed(cursor.place(), Phrase.TOO_LARGE);
            case DUPLICATE -> malformed(new Place(refusal.position()), Phrase.DUPLICATE);
            case EMPTY -> document.error(Place.WHOLE, Complaint.REQUIRED);
            case MISSING -> here(Complaint.REQUIRED);
            case NULL -> here(refused.wasSeen() ? expected() : Complaint.REQUIRED);
            case UNKNOWN_MEMBER -> here(Complaint.UNKNOWN);
            case SUBTYPE -> subtype();
            case KEY -> key();
            case RANGE, MISMATCH -> mismatch();
            case REJECTED -> rejected();
        };
    }

    private InputError here(Complaint complaint) {
        return document.error(cursor.place(), complaint);
    }

    private InputError malformed(Place place, Phrase phrase) {
        return document.error(place, Complaint.malformed(phrase).at(refusal.line(), refusal.column()));
    }

    private InputError mismatch() {
        Class<?> target = refusal.target();
        Subtypes subtypes = cursor.subtypes();
        if (target != null && target != cursor.shape().raw() && cursor.shape().form() == Shape.Form.OBJECT) {
            refused.enterSubtype(target);
        } else if (subtypes != null && subtypes.isInArray()) {
            return here(Complaint.mismatch(Phrase.ARRAY.with()));
        }
        return here(expected());
    }

    private Complaint expected() {
        cursor.delegate();
        Shape.Member member = cursor.member();
        Shape shape = cursor.shape();
        if (shape.raw() == Object.class || (member != null && member.custom())) {
            shape = document.shapes().of(refusal.target());
        }
        boolean tooBig = refusal.reason() == Reason.RANGE || Expected.isWholeNumber(refusal.value());
        Complaint range = tooBig ? Expected.range(shape.raw()) : null;
        if (range != null) {
            return range;
        }
        if (shape.raw() == String.class && refusal.value() instanceof String) {
            return Complaint.INVALID; // It was a string, and the application's deserializer wanted another.
        }
        return shape.form() == Shape.Form.OBJECT
                ? Complaint.mismatch(Phrase.OBJECT.with())
                : Expected.of(
                        shape.raw(),
                        member == null ? null : member.pattern(),
                        document.shapes().trials());
    }

    private InputError key() {
        Class<?> type = Objects.requireNonNullElse(refusal.target(), Object.class);
        Complaint complaint = Expected.of(type, null, document.shapes().trials());
        if (refusal.value() != null) {
            cursor.add(Step.key(refusal.value()));
        }
        return here(complaint.saying(Phrase.KEY.with(complaint.message())));
    }

    private InputError subtype() {
        Subtypes subtypes = cursor.subtypes();
        if (subtypes != null && subtypes.isExternal() && !refusal.path().isEmpty()) {
            cursor.back();
        } else if (subtypes == null) {
            subtypes = cursor.shape().members().stream()
                    .map(Shape.Member::subtypes)
                    .filter(it -> it != null && it.isExternal())
                    .findFirst()
                    .orElseGet(() -> document.shapes().of(refusal.target()).subtypes());
        }
        if (subtypes == null) {
            return here(Complaint.INVALID);
        }
        Complaint complaint = Complaint.oneOf(subtypes.names().keySet());
        if (subtypes.isWrapped()) {
            if (subtypes.isInArray()) {
                cursor.add(Step.index(0));
            }
            return here(complaint);
        }
        cursor.add(Step.name(subtypes.property()));
        return here(refusal.value() == null ? complaint.missing() : complaint);
    }

    /** The message of what the application threw is not for the caller, but it may say which member was null. */
    private InputError rejected() {
        Object thrown = refusal.value();
        Class<?> target = refusal.target();
        if (thrown instanceof StackOverflowError) {
            return document.error(Place.WHOLE, Complaint.malformed(Phrase.TOO_DEEP));
        }
        if (thrown instanceof NullPointerException e && target != null) {
            Shape.Member member = document.shapes().of(target).memberCalled(NullChecks.nameIn(Causes.messageOf(e)));
            if (member != null && cursor.shape().form() == Shape.Form.OBJECT) {
                refused.enterSubtype(target);
                cursor.add(Step.name(member.name()));
                return here(Complaint.REQUIRED);
            }
        }
        boolean unparsed = thrown instanceof DateTimeException || thrown instanceof NumberFormatException;
        Shape shape = cursor.shape();
        Shape.Member member = cursor.member();
        boolean ordinary =
                shape.form() == Shape.Form.OTHER && shape.raw() != String.class && (member == null || !member.custom());
        return here(ordinary && (unparsed || shape.raw().isEnum()) ? expected() : Complaint.INVALID);
    }
}
