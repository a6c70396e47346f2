package io.github.robustness.internal.feature.input.location;

import java.util.Arrays;
import java.util.stream.Stream;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/**
 * Recognizes a property that is only a getter, such as {@code @AssertTrue isRangeValid()}. A caller cannot send such a
 * property, so an error in it is reported on the object that has it.
 */
public final class ComputedProperties {

    private ComputedProperties() {}

    public static boolean isComputed(Class<?> owner, String name) {
        String suffix = StringUtils.capitalize(name);
        boolean hasField = ReflectionUtils.findField(owner, name) != null
                || ReflectionUtils.findField(owner, "is" + suffix) != null;
        return !hasField && hasGetter(owner, suffix) && !hasSetter(owner, suffix) && !hasParameter(owner, name);
    }

    private static boolean hasGetter(Class<?> owner, String suffix) {
        return Stream.of("is", "get", "has").anyMatch(it -> ReflectionUtils.findMethod(owner, it + suffix) != null);
    }

    private static boolean hasSetter(Class<?> owner, String suffix) {
        return Arrays.stream(owner.getMethods()).anyMatch(it -> it.getName().equals("set" + suffix));
    }

    private static boolean hasParameter(Class<?> owner, String name) {
        return Arrays.stream(owner.getDeclaredConstructors())
                .flatMap(it -> Arrays.stream(it.getParameters()))
                .anyMatch(it -> it.getName().equals(name));
    }
}
