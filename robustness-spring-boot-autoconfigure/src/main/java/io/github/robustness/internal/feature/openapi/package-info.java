/** Not API. The shields' rules in springdoc's document. */
@NullMarked
package io.github.robustness.internal.feature.openapi;

import org.jspecify.annotations.NullMarked;
