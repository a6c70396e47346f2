/**
 * Not API. The developer page, which shows the source and stack trace of a 5xx to a client on the same machine.
 *
 * <p>{@code Activation} decides at start-up whether the page is on, and {@code LocalRequests} decides who may see it.
 * {@code DeveloperPage} collects a {@code Diagnosis} and writes it as HTML, JSON or text.
 */
@NullMarked
package io.github.robustness.internal.feature.developer;

import org.jspecify.annotations.NullMarked;
