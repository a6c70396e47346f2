package io.github.robustness.internal.feature.input.location;

import java.util.Arrays;
import java.util.stream.Stream;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Tells a property that a getter works out, such as {@code isRangeValid()}, from one that a caller can write. */
public final class ComputedProperties {
    private ComputedProperties() {}

    public static boolean is(Class<?> owner, String name) {
        String suffix = StringUtils.capitalize(name);
        return ReflectionUtils.findField(owner, name) == null
                && ReflectionUtils.findField(owner, "is" + suffix) == null
                && Stream.of("is", "get", "has").anyMatch(it -> ReflectionUtils.findMethod(owner, it + suffix) != null)
                && Arrays.stream(owner.getMethods())
                        .noneMatch(it -> it.getName().equals("set" + suffix))
                && Arrays.stream(owner.getDeclaredConstructors())
                        .flatMap(it -> Arrays.stream(it.getParameters()))
                        .noneMatch(it -> it.getName().equals(name));
    }
}
