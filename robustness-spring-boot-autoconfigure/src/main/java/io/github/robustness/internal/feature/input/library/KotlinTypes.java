package io.github.robustness.internal.feature.input.library;

import java.math.BigInteger;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/**
 * How the Kotlin compiler's classes look from Java. Seen in Kotlin 1.9 and 2.4; {@code KotlinTest} checks each fact.
 */
public final class KotlinTypes {

    private static final Map<String, Integer> UNSIGNED_BITS =
            Map.of("kotlin.UByte", 8, "kotlin.UShort", 16, "kotlin.UInt", 32, "kotlin.ULong", 64);

    /**
     * The compiler adds a hash to an accessor if its type is a value class, and the module's name if it is internal.
     */
    private static final Pattern MANGLING = Pattern.compile("(-[\\w-]{7})?(\\$\\w+)?$");

    private KotlinTypes() {}

    public static boolean isUnsigned(@Nullable Class<?> type) {
        return type != null && UNSIGNED_BITS.containsKey(type.getName());
    }

    /** The largest value of an unsigned type; null for any other type. */
    public static @Nullable BigInteger unsignedMaximumOf(Class<?> type) {
        Integer bits = UNSIGNED_BITS.get(type.getName());
        return bits == null ? null : BigInteger.TWO.pow(bits).subtract(BigInteger.ONE);
    }

    /**
     * Bean Validation names a property after its getter, which can give {@code count-xEho7ts}. This returns the name in
     * the source, if the owner has a field of that name. It returns any other name unchanged.
     */
    public static String propertyName(Class<?> owner, String name) {
        if (!KotlinDetector.isKotlinType(owner) || ReflectionUtils.findField(owner, name) != null) {
            return name;
        }
        String plain = withoutMangling(name);
        boolean hasField = ReflectionUtils.findField(owner, plain) != null
                || ReflectionUtils.findField(owner, "is" + StringUtils.capitalize(plain)) != null;
        return hasField ? plain : name;
    }

    static String withoutMangling(String accessorName) {
        return MANGLING.matcher(accessorName).replaceFirst("");
    }
}
