package io.github.robustness.internal.leaf.input;

import io.github.robustness.internal.engine.StatusSource;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.OptionalInt;

final class InputStatus implements StatusSource {
    @Override
    public OptionalInt statusOf(List<Throwable> chain, HttpServletRequest request) {
        return OptionalInt.empty();
    }
}
