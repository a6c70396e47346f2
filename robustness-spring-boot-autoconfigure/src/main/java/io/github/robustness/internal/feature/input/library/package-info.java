/**
 * Not API. What this feature knows about optional libraries without linking to them: Kotlin, Lombok, and which are
 * present.
 */
@NullMarked
package io.github.robustness.internal.feature.input.library;

import org.jspecify.annotations.NullMarked;
