/** Not API. Sends the application's own JSON body, its envelope, wherever a shield would have sent a problem. */
@NullMarked
package io.github.robustness.internal.feature.envelope;

import org.jspecify.annotations.NullMarked;
