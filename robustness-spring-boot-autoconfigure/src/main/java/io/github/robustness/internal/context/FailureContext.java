package io.github.robustness.internal.context;

import io.github.robustness.Format;
import io.github.robustness.internal.engine.SecurityFailures;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.application.Mvc;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.MediaType;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Gives callbacks, pages and the log line the user, session, locale and MDC that the failing code had. */
public final class FailureContext {
    private static final Logger LOG = LoggerFactory.getLogger(FailureContext.class);

    private final CapturedContext captured;
    private final ContextRequest request;
    private final HttpServletResponse response;
    private final Mvc mvc;
    private @Nullable Locale locale;

    public FailureContext(HttpServletRequest request, HttpServletResponse response, Mvc mvc, CapturedContext captured) {
        this.captured = captured;
        this.request = new ContextRequest(request, captured);
        this.response = response;
        this.mvc = mvc;
    }

    public HttpServletRequest request() {
        return request;
    }

    public void run(Runnable work) {
        around(() -> {
            work.run();
            return true;
        });
    }

    /** Runs the work with the captured context on this thread, and then puts the thread's own back. */
    public <T> T around(Supplier<T> work) {
        RequestAttributes outerScope = RequestContextHolder.getRequestAttributes();
        LocaleContext outerLocale = LocaleContextHolder.getLocaleContext();
        Map<String, String> mdc = captured.mdc() == null || captured.mdc().isEmpty() ? null : captured.mdc();
        Map<String, String> outerMdc = mdc == null ? null : MDC.getCopyOfContextMap();
        ServletRequestAttributes scope = new ServletRequestAttributes(request, response);
        try {
            RequestContextHolder.setRequestAttributes(scope);
            LocaleContextHolder.setLocaleContext(this::locale);
            if (mdc != null) {
                mdc.forEach(MDC::put);
            }
            Object user = captured.user();
            return user == null || SecurityFailures.isInsideSecurity(request)
                    ? work.get()
                    : ((SecurityUser) user).actAs(work);
        } finally {
            RequestContextHolder.setRequestAttributes(outerScope);
            LocaleContextHolder.setLocaleContext(outerLocale);
            if (mdc != null) {
                MDC.setContextMap(outerMdc == null ? Map.of() : outerMdc);
            }
            try {
                scope.requestCompleted();
            } catch (RuntimeException e) {
                LOG.warn("The request scope did not close: {}", e.toString());
            }
        }
    }

    /**
     * A locale that the failing code had set goes first. One that was captured outside MVC only repeats {@code
     * Accept-Language}, so MVC's {@code LocaleResolver} is asked instead.
     */
    private Locale locale() {
        Locale known = locale;
        if (known == null) {
            try {
                Locale had =
                        captured.locale() == null ? null : captured.locale().getLocale();
                known = had != null && !had.equals(request.getLocale()) ? had : mvc.locale(request);
            } catch (RuntimeException e) {
                known = request.getLocale(); // A bad locale cookie may be the very failure that is being answered.
            }
            known = Locales.bounded(known);
            locale = known;
        }
        return known;
    }

    /** Saves the session if a callback asked for one, or the content is a page, whose CSRF token may have begun one. */
    public void saveSession(@Nullable MediaType content) {
        try {
            if (request.isSessionUsed() || (content != null && ShieldReply.formatFor(content) == Format.HTML)) {
                request.saveSession();
            }
        } catch (RuntimeException e) {
            LOG.debug("Answering without saving the session: {}", e.toString());
        }
    }

    /** Wraps the response for an exception handler, whose flash attributes must be saved before its redirect is sent. */
    public HttpServletResponse savingSession(HttpServletResponse handlersResponse) {
        return new HttpServletResponseWrapper(handlersResponse) {
            @Override
            public void sendRedirect(String location) throws IOException {
                saveSession(null);
                super.sendRedirect(location);
            }
        };
    }
}
