package io.github.robustness.internal.feature.input;

import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.render.application.Beans;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.accept.ApiVersionResolver;

/** Says where Spring 7 looked for the API version that it refused. Spring 6 has none of these classes. */
record ApiVersions(@Nullable ApplicationContext context) {
    private static final String PACKAGE = "org.springframework.web.accept.";

    /** They tell where they look only through their fields. */
    static final List<String> REFLECTED = List.of(
            PACKAGE + "DefaultApiVersionStrategy",
            PACKAGE + "HeaderApiVersionResolver",
            PACKAGE + "QueryApiVersionResolver");

    /** Returns null for any other exception. */
    @Nullable
    InputError errorOf(Throwable exception, Request request) {
        boolean missing = Causes.isA(exception.getClass(), PACKAGE + "MissingApiVersionException");
        if (!missing && !Causes.isA(exception.getClass(), PACKAGE + "InvalidApiVersionException")) {
            return null;
        }
        Complaint complaint = missing ? Complaint.REQUIRED : Complaint.INVALID;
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

    private static InputError placed(Object resolver, Complaint complaint, Request request) {
        if (fieldOf(resolver, "headerName") instanceof String name) {
            return InputError.of(name, In.HEADER, complaint);
        } else if (fieldOf(resolver, "queryParamName") instanceof String name) {
            return InputError.of(name, In.QUERY, complaint);
        } else if (Causes.isA(resolver.getClass(), PACKAGE + "MediaTypeParamApiVersionResolver")) {
            String version = ((ApiVersionResolver) resolver).resolveVersion(request.servlet());
            boolean ofBody = version != null
                    && String.valueOf(request.servlet().getContentType()).contains("=" + version);
            return unnamed(ofBody ? HttpHeaders.CONTENT_TYPE : HttpHeaders.ACCEPT, In.HEADER, complaint);
        }
        return unnamed(
                "", Causes.isA(resolver.getClass(), PACKAGE + "PathApiVersionResolver") ? In.PATH : null, complaint);
    }

    /** Where the field does not say that this is about the version, the message does. */
    private static InputError unnamed(String field, @Nullable In in, Complaint complaint) {
        return InputError.of(field, in, complaint.saying(Phrase.VERSION.with(complaint.message())));
    }

    private static @Nullable Object fieldOf(@Nullable Object owner, String name) {
        Field field = owner == null ? null : ReflectionUtils.findField(owner.getClass(), name);
        return field != null && field.trySetAccessible() ? ReflectionUtils.getField(field, owner) : null;
    }
}
