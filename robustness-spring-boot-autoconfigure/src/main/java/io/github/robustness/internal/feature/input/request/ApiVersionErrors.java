package io.github.robustness.internal.feature.input.request;

import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.feature.input.library.SpringInternals;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.RequestSection;
import io.github.robustness.internal.feature.input.message.MessageCode;
import io.github.robustness.internal.feature.input.message.ValueError;
import io.github.robustness.internal.render.application.Beans;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.web.accept.ApiVersionResolver;

/** Makes the error for an API version that Spring 7 missed or refused. Its exceptions do not say where it looked. */
public record ApiVersionErrors(@Nullable ApplicationContext context) {

    private static final String MISSING = SpringInternals.VERSIONING + "MissingApiVersionException";
    private static final String INVALID = SpringInternals.VERSIONING + "InvalidApiVersionException";
    private static final String MEDIA_TYPE_RESOLVER = SpringInternals.VERSIONING + "MediaTypeParamApiVersionResolver";
    private static final String PATH_RESOLVER = SpringInternals.VERSIONING + "PathApiVersionResolver";

    /** Returns an empty list for any other exception. */
    public List<LocatedError> of(Throwable exception, HandlerRequest request) {
        boolean missing = isA(exception, MISSING);
        if (!missing && !isA(exception, INVALID)) {
            return List.of();
        }
        ValueError error = missing ? ValueError.REQUIRED : ValueError.INVALID;
        Object strategy = Beans.find(context, "mvcApiVersionStrategy", Object.class);
        for (Object each : SpringInternals.versionResolversOf(strategy)) {
            if (each instanceof ApiVersionResolver resolver
                    && (missing || resolver.resolveVersion(request.servlet()) != null)) {
                return List.of(locate(resolver, error, request));
            }
        }
        return List.of(LocatedError.of("", null, error.withSubject(MessageCode.VERSION)));
    }

    /** Takes an {@code Object}, because a signature with Spring 7's type would break reflection on Spring 6. */
    private static LocatedError locate(Object resolver, ValueError error, HandlerRequest request) {
        String header = SpringInternals.versionHeaderOf(resolver);
        if (header != null) {
            return LocatedError.of(header, RequestSection.HEADER, error);
        }
        String parameter = SpringInternals.versionParameterOf(resolver);
        if (parameter != null) {
            return LocatedError.of(parameter, RequestSection.QUERY, error);
        }
        // In the other places, the field does not show that the error is about the version. So the message says it.
        ValueError aboutVersion = error.withSubject(MessageCode.VERSION);
        if (isA(resolver, MEDIA_TYPE_RESOLVER)) {
            String version = ((ApiVersionResolver) resolver).resolveVersion(request.servlet());
            return LocatedError.of(mediaTypeHeaderWith(version, request), RequestSection.HEADER, aboutVersion);
        }
        return LocatedError.of("", isA(resolver, PATH_RESOLVER) ? RequestSection.PATH : null, aboutVersion);
    }

    private static String mediaTypeHeaderWith(@Nullable String version, HandlerRequest request) {
        return version != null
                        && String.valueOf(request.servlet().getContentType()).contains("=" + version)
                ? HttpHeaders.CONTENT_TYPE
                : HttpHeaders.ACCEPT;
    }

    private static boolean isA(Object object, String className) {
        return Causes.isA(object.getClass(), className);
    }
}
