package io.github.robustness.internal.feature.rejections;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the container could read of a request that it rejected. It is used to choose a shield and a format, and is never
 * quoted.
 *
 * @param status the status that the container has chosen
 * @param uri the path as it was sent, or null if the container could not read it
 * @param accept the lines of the {@code Accept} header
 */
record Rejection(
        int status, @Nullable String method, @Nullable String uri, List<String> accept) {}
