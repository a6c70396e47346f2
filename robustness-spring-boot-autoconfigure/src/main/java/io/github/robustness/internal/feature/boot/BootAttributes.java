package io.github.robustness.internal.feature.boot;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Text;
import io.github.robustness.internal.render.application.BootType;
import io.github.robustness.internal.render.model.Problem;
import io.github.robustness.internal.render.page.ErrorRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.web.ErrorProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.error.ErrorAttributeOptions;
import org.springframework.boot.web.error.ErrorAttributeOptions.Include;
import org.springframework.context.ApplicationContext;
import org.springframework.web.context.request.ServletWebRequest;

/** Asks the application's {@code ErrorAttributes} for a body's members, under Boot's {@code include-*} settings. */
final class BootAttributes {
    private final @Nullable Object bean;
    private final ErrorProperties settings;

    BootAttributes(@Nullable ApplicationContext context) {
        Class<?> type = ErrorBeans.ATTRIBUTES.load();
        bean = context == null || type == null
                ? null
                : context.getBeanProvider(type).getIfUnique();
        settings = context == null
                ? new ErrorProperties()
                : Binder.get(context.getEnvironment()).bindOrCreate(BootType.errorPrefix(), ErrorProperties.class);
    }

    Map<String, @Nullable Object> of(Problem problem) {
        HttpServletRequest request = new ErrorRequest(problem.reply());
        ErrorAttributeOptions options = optionsFor(request);
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        try {
            if (bean != null
                    && ErrorBeans.ATTRIBUTES.call(bean, "getErrorAttributes", new ServletWebRequest(request), options)
                            instanceof Map<?, ?> own) {
                own.forEach((name, value) -> members.put(String.valueOf(name), value));
                return members;
            }
        } catch (RuntimeException e) {
            problem.onBrokenPage().accept(e);
        }
        return defaultMembers(problem, options);
    }

    /** Returns Boot's usual members. They are used where the bean throws or is absent, as it is without Spring MVC. */
    private static Map<String, @Nullable Object> defaultMembers(Problem problem, ErrorAttributeOptions options) {
        CaughtFailure failure = problem.reply().failure();
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        members.put("timestamp", failure.timestamp().toString());
        members.put("status", problem.reply().status());
        members.put("error", Text.reason(problem.reply().status()));
        members.put("message", failure.message());
        members.put("path", failure.path());
        options.retainIncluded(members);
        return members;
    }

    private ErrorAttributeOptions optionsFor(HttpServletRequest request) {
        Set<Include> includes = EnumSet.of(Include.STATUS, Include.ERROR);
        if (settings.isIncludeException()) {
            includes.add(Include.EXCEPTION);
        }
        if (isIncluded(settings.getIncludeStacktrace(), "trace", request)) {
            includes.add(Include.STACK_TRACE);
        }
        if (isIncluded(settings.getIncludeMessage(), "message", request)) {
            includes.add(Include.MESSAGE);
        }
        if (isIncluded(settings.getIncludeBindingErrors(), "errors", request)) {
            includes.add(Include.BINDING_ERRORS);
        }
        if (isIncluded(settings.getIncludePath(), "path", request)) {
            includes.add(Include.PATH);
        }
        return ErrorAttributeOptions.of(includes);
    }

    private static boolean isIncluded(
            ErrorProperties.IncludeAttribute setting, String parameter, HttpServletRequest request) {
        if (setting != ErrorProperties.IncludeAttribute.ON_PARAM) {
            return setting == ErrorProperties.IncludeAttribute.ALWAYS;
        }
        try {
            String value = request.getParameter(parameter);
            return value != null && !value.equalsIgnoreCase("false");
        } catch (RuntimeException e) {
            return false; // The request may have failed because its parameters cannot be parsed.
        }
    }
}
