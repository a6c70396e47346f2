package io.github.robustness.internal.feature.boot;

import io.github.robustness.internal.render.application.BootType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.context.ApplicationContext;

/** The types of the beans behind Boot's {@code /error}. */
final class ErrorBeans {

    static final BootType ATTRIBUTES =
            new BootType("web.servlet.error.ErrorAttributes", "webmvc.error.ErrorAttributes");
    static final BootType CONTROLLER =
            new BootType("web.servlet.error.ErrorController", "webmvc.error.ErrorController");

    static final BootType BASIC_CONTROLLER = new BootType(
            "autoconfigure.web.servlet.error.BasicErrorController", "webmvc.autoconfigure.error.BasicErrorController");

    private ErrorBeans() {}

    static Map<String, ?> byName(BootType kind, ApplicationContext context) {
        Class<?> type = kind.load();
        return type == null ? Map.of() : context.getBeansOfType(type, false, false);
    }

    /** Registers these types for reflection in a native image. */
    static final class Hints implements RuntimeHintsRegistrar {

        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
            for (BootType kind : List.of(ATTRIBUTES, CONTROLLER, BASIC_CONTROLLER)) {
                Class<?> type = kind.load();
                if (type != null) {
                    hints.reflection().registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS);
                }
            }
        }
    }
}
