package io.github.robustness.internal.feature.input.message;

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
public final class ExpectedValues {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\s*[-+]?\\d+\\s*");

    /** Looked through in order, for the first that a type extends. */
    private static final List<Kind> KINDS = List.of(
            new Kind(CharSequence.class, MessageCode.STRING),
            new Kind(char[].class, MessageCode.STRING),
            new Kind(Character.class, MessageCode.CHARACTER),
            new Kind(Boolean.class, MessageCode.BOOLEAN),
            new Kind(Integer.class, MessageCode.INTEGER),
            new Kind(Long.class, MessageCode.INTEGER),
            new Kind(Short.class, MessageCode.INTEGER),
            new Kind(Byte.class, MessageCode.INTEGER),
            new Kind(BigInteger.class, MessageCode.INTEGER),
            new Kind(OptionalInt.class, MessageCode.INTEGER),
            new Kind(OptionalLong.class, MessageCode.INTEGER),
            new Kind(Year.class, MessageCode.INTEGER),
            new Kind(Number.class, MessageCode.NUMBER),
            new Kind(OptionalDouble.class, MessageCode.NUMBER),
            new Kind(UUID.class, MessageCode.UUID),
            new Kind(URI.class, MessageCode.URI),
            new Kind(URL.class, MessageCode.URI),
            new Kind(byte[].class, MessageCode.BASE64),
            new Kind(LocalDate.class, MessageCode.DATE, "2001-12-31"),
            new Kind(LocalTime.class, MessageCode.TIME, "23:45:00"),
            new Kind(OffsetTime.class, MessageCode.TIME, "23:45:00Z"),
            new Kind(LocalDateTime.class, MessageCode.DATE_TIME, "2001-12-31T23:45:00"),
            new Kind(Instant.class, MessageCode.DATE_TIME, "2001-12-31T23:45:00Z"),
            new Kind(OffsetDateTime.class, MessageCode.DATE_TIME, "2001-12-31T23:45:00Z"),
            new Kind(ZonedDateTime.class, MessageCode.DATE_TIME, "2001-12-31T23:45:00Z"),
            new Kind(Date.class, MessageCode.DATE, "2001-12-31T23:45:00Z"),
            new Kind(Calendar.class, MessageCode.DATE, "2001-12-31T23:45:00Z"),
            new Kind(YearMonth.class, MessageCode.MONTH, "2001-12"),
            new Kind(Duration.class, MessageCode.DURATION, "PT1H30M"),
            new Kind(Period.class, MessageCode.DURATION, "P1M15D"),
            new Kind(ZoneId.class, MessageCode.TIME_ZONE, "Europe/Paris"),
            new Kind(Currency.class, MessageCode.CURRENCY, "EUR"),
            new Kind(Collection.class, MessageCode.ARRAY),
            new Kind(Map.class, MessageCode.OBJECT));

    private static final Map<Class<?>, LazyMessage> RANGES = Map.of(
            Byte.class, MessageCode.RANGE.with(Byte.MIN_VALUE, Byte.MAX_VALUE),
            Short.class, MessageCode.RANGE.with(Short.MIN_VALUE, Short.MAX_VALUE),
            Integer.class, MessageCode.RANGE.with(Integer.MIN_VALUE, Integer.MAX_VALUE),
            Long.class, MessageCode.RANGE.with(Long.MIN_VALUE, Long.MAX_VALUE));

    private record Kind(
            Class<?> type, MessageCode phrase, @Nullable String example) {
        Kind(Class<?> type, MessageCode phrase) {
            this(type, phrase, null);
        }
    }

    private ExpectedValues() {}

    /**
     * For a value that is not of the type.
     *
     * @param pattern the application's pattern for a date or a time; empty if it has a format that we cannot see
     * @param reader is asked, so that the caller is offered only what would be taken
     */
    public static ValueError of(Class<?> type, @Nullable String pattern, AcceptedSpellings reader) {
        if (type.isEnum()) {
            return ValueError.oneOf(reader.constants(type).values());
        }
        Kind kind = kindOf(ClassUtils.resolvePrimitiveIfNecessary(type));
        if (kind == null) {
            return type.isArray() ? ValueError.mismatch(MessageCode.ARRAY.with()) : ValueError.INVALID;
        }
        LazyMessage wording = kind.phrase.with();
        if (kind.example != null && pattern == null && reader.takes(kind.example, type)) {
            wording = MessageCode.EXAMPLE.with(wording, kind.example);
        } else if (kind.example != null && pattern != null && !pattern.isEmpty()) {
            wording = MessageCode.PATTERN.with(wording, pattern);
        }
        return ValueError.mismatch(wording);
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
    public static @Nullable ValueError range(Class<?> type) {
        LazyMessage range = RANGES.get(ClassUtils.resolvePrimitiveIfNecessary(type));
        return range == null ? null : ValueError.mismatch(range);
    }

    /** An integer type refuses such a value only for its size. */
    public static boolean isWholeNumber(@Nullable Object value) {
        return value instanceof String text && WHOLE_NUMBER.matcher(text).matches();
    }
}
