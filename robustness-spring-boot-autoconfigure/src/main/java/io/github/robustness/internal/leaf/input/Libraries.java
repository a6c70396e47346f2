package io.github.robustness.internal.leaf.input;

import org.springframework.util.ClassUtils;

/** Which optional libraries are there. A class that names one is not touched without it. */
final class Libraries {
    static final boolean BEAN_VALIDATION = has("jakarta.validation.ConstraintViolationException");

    private Libraries() {}

    static boolean has(String className) {
        return ClassUtils.isPresent(className, Libraries.class.getClassLoader());
    }
}
