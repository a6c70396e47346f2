/** Not API. Adds the shields' replies to springdoc's OpenAPI document. Start at {@code ErrorResponsesCustomizer}. */
@NullMarked
package io.github.robustness.internal.feature.openapi;

import org.jspecify.annotations.NullMarked;
