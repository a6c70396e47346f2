package io.github.robustness.internal.feature.input.request;

import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.RequestSection;
import io.github.robustness.internal.feature.input.message.MessageCode;
import io.github.robustness.internal.feature.input.message.ValueError;
import io.github.robustness.internal.render.application.Beans;
import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.accept.ApiVersionResolver;

/** Says where Spring 7 looked for the API version that it refused. Spring 6 has none of these classes. */
public record ApiVersionErrors(@Nullable ApplicationContext context) {
    private static final String PACKAGE = "org.springframework.web.accept.";

    /** They tell where they look only through their fields. */
    static final List<String> REFLECTED = List.of(
            PACKAGE + "DefaultApiVersionStrategy",
            PACKAGE + "HeaderApiVersionResolver",
            PACKAGE + "QueryApiVersionResolver");

    /** Returns null for any other exception. */
    @Nullable
    public LocatedError errorOf(Throwable exception, HandlerRequest request) {
        boolean missing = Causes.isA(exception.getClass(), PACKAGE + "MissingApiVersionException");
        if (!missing && !Causes.isA(exception.getClass(), PACKAGE + "InvalidApiVersionException")) {
            return null;
        }
        ValueError complaint = missing ? ValueError.REQUIRED : ValueError.INVALID;
        Object strategy = Beans.find(context, "mvcApiVersionStrategy", Object.class);
        if (fieldOf(strategy, "versionResolvers") instanceof List<?> resolvers) {
            for (Object each : resolvers) {
                if (each instanceof ApiVersionResolver resolver
                        && (missing || resolver.resolveVersion(request.servlet()) != null)) {
                    return placed(resolver, complaint, request);
                }
            }
        }
        return unnamed("", null, complaint);
    }

    private static LocatedError placed(Object resolver, ValueError complaint, HandlerRequest request) {
        if (fieldOf(resolver, "headerName") instanceof String name) {
            return LocatedError.of(name, RequestSection.HEADER, complaint);
        } else if (fieldOf(resolver, "queryParamName") instanceof String name) {
            return LocatedError.of(name, RequestSection.QUERY, complaint);
        } else if (Causes.isA(resolver.getClass(), PACKAGE + "MediaTypeParamApiVersionResolver")) {
            String version = ((ApiVersionResolver) resolver).resolveVersion(request.servlet());
            boolean ofBody = version != null
                    && String.valueOf(request.servlet().getContentType()).contains("=" + version);
            return unnamed(ofBody ? HttpHeaders.CONTENT_TYPE : HttpHeaders.ACCEPT, RequestSection.HEADER, complaint);
        }
        return unnamed(
                "",
                Causes.isA(resolver.getClass(), PACKAGE + "PathApiVersionResolver") ? RequestSection.PATH : null,
                complaint);
    }

    /** Where the field does not say that this is about the version, the message does. */
    private static LocatedError unnamed(String field, @Nullable RequestSection in, ValueError complaint) {
        return LocatedError.of(field, in, complaint.saying(MessageCode.VERSION.with(complaint.message())));
    }

    private static @Nullable Object fieldOf(@Nullable Object owner, String name) {
        Field field = owner == null ? null : ReflectionUtils.findField(owner.getClass(), name);
        return field != null && field.trySetAccessible() ? ReflectionUtils.getField(field, owner) : null;
    }

    /** Lets a native image read the fields that name the version's header or query parameter. */
    static final class Hints implements RuntimeHintsRegistrar {
        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
            for (String name : REFLECTED) {
                if (ClassUtils.isPresent(name, loader)) {
                    Stream.of(ClassUtils.resolveClassName(name, loader).getDeclaredFields())
                            .forEach(hints.reflection()::registerField);
                }
            }
        }
    }
}
