package io.github.robustness.internal.feature.input.message;

import io.github.robustness.internal.feature.input.library.KotlinTypes;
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

/** Describes the values that a Java type accepts, in words that a caller understands. */
public final class ExpectedValues {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\s*[-+]?\\d+\\s*");

    /** The first entry that a type extends describes it, so a subtype must come before its supertype. */
    private static final List<Description> DESCRIPTIONS = List.of(
            new Description(CharSequence.class, MessageCode.STRING),
            new Description(char[].class, MessageCode.STRING),
            new Description(Character.class, MessageCode.CHARACTER),
            new Description(Boolean.class, MessageCode.BOOLEAN),
            new Description(Integer.class, MessageCode.INTEGER),
            new Description(Long.class, MessageCode.INTEGER),
            new Description(Short.class, MessageCode.INTEGER),
            new Description(Byte.class, MessageCode.INTEGER),
            new Description(BigInteger.class, MessageCode.INTEGER),
            new Description(OptionalInt.class, MessageCode.INTEGER),
            new Description(OptionalLong.class, MessageCode.INTEGER),
            new Description(Year.class, MessageCode.INTEGER),
            new Description(Number.class, MessageCode.NUMBER),
            new Description(OptionalDouble.class, MessageCode.NUMBER),
            new Description(UUID.class, MessageCode.UUID),
            new Description(URI.class, MessageCode.URI),
            new Description(URL.class, MessageCode.URI),
            new Description(byte[].class, MessageCode.BASE64),
            new Description(LocalDate.class, MessageCode.DATE, "2001-12-31"),
            new Description(LocalTime.class, MessageCode.TIME, "23:45:00"),
            new Description(OffsetTime.class, MessageCode.TIME, "23:45:00Z"),
            new Description(LocalDateTime.class, MessageCode.DATE_TIME, "2001-12-31T23:45:00"),
            new Description(Instant.class, MessageCode.DATE_TIME, "2001-12-31T23:45:00Z"),
            new Description(OffsetDateTime.class, MessageCode.DATE_TIME, "2001-12-31T23:45:00Z"),
            new Description(ZonedDateTime.class, MessageCode.DATE_TIME, "2001-12-31T23:45:00Z"),
            new Description(Date.class, MessageCode.DATE, "2001-12-31T23:45:00Z"),
            new Description(Calendar.class, MessageCode.DATE, "2001-12-31T23:45:00Z"),
            new Description(YearMonth.class, MessageCode.MONTH, "2001-12"),
            new Description(Duration.class, MessageCode.DURATION, "PT1H30M"),
            new Description(Period.class, MessageCode.DURATION, "P1M15D"),
            new Description(ZoneId.class, MessageCode.TIME_ZONE, "Europe/Paris"),
            new Description(Currency.class, MessageCode.CURRENCY, "EUR"),
            new Description(Collection.class, MessageCode.ARRAY),
            new Description(Map.class, MessageCode.OBJECT));

    private static final Map<Class<?>, LazyMessage> RANGES = Map.of(
            Byte.class, MessageCode.RANGE.with(Byte.MIN_VALUE, Byte.MAX_VALUE),
            Short.class, MessageCode.RANGE.with(Short.MIN_VALUE, Short.MAX_VALUE),
            Integer.class, MessageCode.RANGE.with(Integer.MIN_VALUE, Integer.MAX_VALUE),
            Long.class, MessageCode.RANGE.with(Long.MIN_VALUE, Long.MAX_VALUE));

    private record Description(
            Class<?> type, MessageCode message, @Nullable String example) {
        Description(Class<?> type, MessageCode message) {
            this(type, message, null);
        }
    }

    private ExpectedValues() {}

    /**
     * The error for a value that is not of the given type.
     *
     * @param pattern the application's pattern for a date or a time; null for the default format, and empty for a
     *     format that we cannot see
     * @param spellings makes sure that the message offers only values that the application accepts
     */
    public static ValueError of(Class<?> type, @Nullable String pattern, AcceptedSpellings spellings) {
        if (type.isEnum()) {
            return ValueError.oneOf(spellings.ofEnum(type).values());
        }
        Description description =
                describe(KotlinTypes.isUnsigned(type) ? Long.class : ClassUtils.resolvePrimitiveIfNecessary(type));
        if (description == null) {
            return type.isArray() ? ValueError.mismatch(MessageCode.ARRAY.with()) : ValueError.INVALID;
        }
        LazyMessage message = description.message.with();
        String example = description.example;
        if (example != null && pattern == null && spellings.acceptsExample(example, type)) {
            message = MessageCode.EXAMPLE.with(message, example);
        } else if (example != null && pattern != null && !pattern.isEmpty()) {
            message = MessageCode.PATTERN.with(message, pattern);
        }
        return ValueError.mismatch(message);
    }

    private static @Nullable Description describe(Class<?> type) {
        for (Description description : DESCRIPTIONS) {
            if (description.type.isAssignableFrom(type)) {
                return description;
            }
        }
        return null;
    }

    /** The error for a number that does not fit the type. Returns null unless the type is an integer with bounds. */
    public static @Nullable ValueError rangeOf(Class<?> type) {
        BigInteger unsignedMaximum = KotlinTypes.unsignedMaximumOf(type);
        if (unsignedMaximum != null) {
            return ValueError.mismatch(MessageCode.RANGE.with(0, unsignedMaximum));
        }
        LazyMessage range = RANGES.get(ClassUtils.resolvePrimitiveIfNecessary(type));
        return range == null ? null : ValueError.mismatch(range);
    }

    /** Whether the value is text that spells an integer. If an integer type refused it, it must be out of range. */
    public static boolean isWholeNumber(@Nullable Object value) {
        return value instanceof String text && WHOLE_NUMBER.matcher(text).matches();
    }
}
