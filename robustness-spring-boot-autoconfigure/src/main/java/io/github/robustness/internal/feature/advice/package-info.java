/**
 * Not API. Support for an application that keeps its {@code @ControllerAdvice}: {@code handled-exceptions},
 * {@code rules-first}, and two hints at start-up.
 */
@NullMarked
package io.github.robustness.internal.feature.advice;

import org.jspecify.annotations.NullMarked;
