/** Not API. Finds the place of an error in a JSON body. It works on a model that Jackson 2 and Jackson 3 share. */
@NullMarked
package io.github.robustness.internal.feature.input.json;

import org.jspecify.annotations.NullMarked;
