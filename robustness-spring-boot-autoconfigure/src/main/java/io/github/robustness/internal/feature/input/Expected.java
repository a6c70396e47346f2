package io.github.robustness.internal.feature.input;

import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Collection;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Says in the caller's terms what a Java type takes. */
final class Expected {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\s*[-+]?\\d+\\s*");

    /** Looked through in order, for the first that a type extends. */
    private static final List<Kind> KINDS = List.of(
            new Kind(CharSequence.class, Phrase.STRING),
            new Kind(char[].class, Phrase.STRING),
            new Kind(Character.class, Phrase.CHARACTER),
            new Kind(Boolean.class, Phrase.BOOLEAN),
            new Kind(Integer.class, Phrase.INTEGER),
            new Kind(Long.class, Phrase.INTEGER),
            new Kind(Short.class, Phrase.INTEGER),
            new Kind(Byte.class, Phrase.INTEGER),
            new Kind(BigInteger.class, Phrase.INTEGER),
            new Kind(OptionalInt.class, Phrase.INTEGER),
            new Kind(OptionalLong.class, Phrase.INTEGER),
            new Kind(Year.class, Phrase.INTEGER),
            new Kind(Number.class, Phrase.NUMBER),
            new Kind(OptionalDouble.class, Phrase.NUMBER),
            new Kind(UUID.class, Phrase.UUID),
            new Kind(URI.class, Phrase.URI),
            new Kind(URL.class, Phrase.URI),
            new Kind(byte[].class, Phrase.BASE64),
            new Kind(LocalDate.class, Phrase.DATE, "2001-12-31"),
            new Kind(LocalTime.class, Phrase.TIME, "23:45:00"),
            new Kind(OffsetTime.class, Phrase.TIME, "23:45:00Z"),
            new Kind(LocalDateTime.class, Phrase.DATE_TIME, "2001-12-31T23:45:00"),
            new Kind(Instant.class, Phrase.DATE_TIME, "2001-12-31T23:45:00Z"),
            new Kind(OffsetDateTime.class, Phrase.DATE_TIME, "2001-12-31T23:45:00Z"),
            new Kind(ZonedDateTime.class, Phrase.DATE_TIME, "2001-12-31T23:45:00Z"),
            new Kind(Date.class, Phrase.DATE, "2001-12-31T23:45:00Z"),
            new Kind(Calendar.class, Phrase.DATE, "2001-12-31T23:45:00Z"),
            new Kind(YearMonth.class, Phrase.MONTH, "2001-12"),
            new Kind(Duration.class, Phrase.DURATION, "PT1H30M"),
            new Kind(Period.class, Phrase.DURATION, "P1M15D"),
            new Kind(ZoneId.class, Phrase.TIME_ZONE, "Europe/Paris"),
            new Kind(Currency.class, Phrase.CURRENCY, "EUR"),
            new Kind(Collection.class, Phrase.ARRAY),
            new Kind(Map.class, Phrase.OBJECT));

    private static final Map<Class<?>, Wording> RANGES = Map.of(
            Byte.class, Phrase.RANGE.with(Byte.MIN_VALUE, Byte.MAX_VALUE),
            Short.class, Phrase.RANGE.with(Short.MIN_VALUE, Short.MAX_VALUE),
            Integer.class, Phrase.RANGE.with(Integer.MIN_VALUE, Integer.MAX_VALUE),
            Long.class, Phrase.RANGE.with(Long.MIN_VALUE, Long.MAX_VALUE));

    private record Kind(
            Class<?> type, Phrase phrase, @Nullable String example) {
        Kind(Class<?> type, Phrase phrase) {
            this(type, phrase, null);
        }
    }

    private Expected() {}

    /**
     * For a value that is not of the type.
     *
     * @param pattern the application's pattern for a date or a time; empty if it has a format that we cannot see
     * @param reader is asked, so that the caller is offered only what would be taken
     */
    static Complaint of(Class<?> type, @Nullable String pattern, Trials reader) {
        if (type.isEnum()) {
            return Complaint.oneOf(reader.constants(type).values());
        }
        Kind kind = kindOf(ClassUtils.resolvePrimitiveIfNecessary(type));
        if (kind == null) {
            return type.isArray() ? Complaint.mismatch(Phrase.ARRAY.with()) : Complaint.INVALID;
        }
        Wording wording = kind.phrase.with();
        if (kind.example != null && pattern == null && reader.takes(kind.example, type)) {
            wording = Phrase.EXAMPLE.with(wording, kind.example);
        } else if (kind.example != null && pattern != null && !pattern.isEmpty()) {
            wording = Phrase.PATTERN.with(wording, pattern);
        }
        return Complaint.mismatch(wording);
    }

    private static @Nullable Kind kindOf(Class<?> type) {
        for (Kind kind : KINDS) {
            if (kind.type.isAssignableFrom(type)) {
                return kind;
            }
        }
        return null;
    }

    /** For a number that the type cannot hold; null if the type is no integer with bounds. */
    static @Nullable Complaint range(Class<?> type) {
        Wording range = RANGES.get(ClassUtils.resolvePrimitiveIfNecessary(type));
        return range == null ? null : Complaint.mismatch(range);
    }

    /** An integer type refuses such a value only for its size. */
    static boolean isWholeNumber(@Nullable Object value) {
        return value instanceof String text && WHOLE_NUMBER.matcher(text).matches();
    }
}
