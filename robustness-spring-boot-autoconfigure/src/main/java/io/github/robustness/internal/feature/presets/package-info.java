/**
 * Not API. The presets: named sets of rules for common failures, which a shield turns on with {@code presets}.
 *
 * <p>To add one, copy {@code ResiliencePreset} and list the copy under {@code Preset} in
 * {@code META-INF/spring.factories}. Then add its name to the hint for {@code robustness.shields.*.presets} in
 * {@code spring-configuration-metadata.json}, and its rules to {@code docs/presets.md}.
 *
 * <p>A preset names a library's classes as strings, because the library may be absent. Whatever depends on a library's
 * messages or stack frames is in a class whose name ends in {@code Internals}.
 */
@NullMarked
package io.github.robustness.internal.feature.presets;

import org.jspecify.annotations.NullMarked;
