package io.github.robustness;

import io.github.robustness.internal.definition.ShieldBuilder;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * Try/catch/finally around the rest of the servlet filter chain.
 *
 * <pre>{@code
 * Shield api = Shield.builder("api")
 *         .paths("/api/**")
 *         .rescue(NoSuchOrder.class, 404)
 *         .ensure(outcome -> audit.finished(outcome))
 *         .build();
 * }</pre>
 *
 * <p>Shields nest: a narrow one answers the failures it knows, and the one around it answers everything else. Declare
 * one in {@code application.yml}, in a {@link ShieldCustomizer}, or as a bean of this type. Each becomes a filter bean
 * called {@code <name>ShieldFilter}.
 *
 * <p>A shield is immutable and safe to share. Applications do not implement this interface.
 */
public interface Shield {

    /**
     * Starts a shield that covers every request and catches everything.
     *
     * @param name letters, digits, {@code -} and {@code _}; it appears in logs, meters and the filter's bean name
     */
    static Builder builder(String name) {
        return new ShieldBuilder(name);
    }

    /** Returns the name that the shield was built with. */
    String name();

    /** Returns the shield's place among the application's filters; lower is further out. */
    int order();

    /**
     * Describes a shield. A builder is not thread-safe, and applications do not implement this interface.
     *
     * <p><b>Which rule answers.</b> A <em>broad</em> rule is one for {@code Throwable}, {@code Exception}, {@code
     * RuntimeException} or {@code ServletException}. Whatever the order of declaration, a shield tries:
     *
     * <ol>
     * <li>the rule for the exception's nearest superclass, unless it is broad;
     * <li>the {@link #rescueCause} rules, outermost cause first;
     * <li>the {@link #rescueStatus} rules, if the failure declares a status;
     * <li>the {@link #presets} and then the broad rules, if it declares none;
     * <li>the catch-all.
     * </ol>
     *
     * <p>A later rule for the same type or status replaces the earlier one.
     *
     * <p><b>How the reply is built.</b> It starts from the shield's defaults. The status and headers that the failure
     * declares go over those, then whatever the rule sets, then translations, and last {@link #eachReply}. Strings are
     * literal, so use a {@link Template} for placeholders.
     *
     * <p>A constant that cannot work is refused at once with an {@code IllegalArgumentException}.
     */
    interface Builder {

        /**
         * Limits the shield to these Spring {@code PathPattern}s, in place of any given before. They do not include the
         * context path. The default is every path.
         */
        Builder paths(String... patterns);

        /**
         * Keeps the shield away from these patterns, in place of any given before. An exclusion wins over {@link
         * #paths}.
         */
        Builder excludePaths(String... patterns);

        /** Limits the shield to these HTTP methods, in place of any given before. {@code GET} includes {@code HEAD}. */
        Builder methods(String... methods);

        /**
         * Places the shield among the application's filters. A lower order is further out. The default is {@code
         * Integer.MIN_VALUE + 100}, or {@code Integer.MIN_VALUE + 10} for the shield called {@code default}. Both are
         * inside Micrometer's filter and outside Spring Security, which is at -100.
         */
        Builder order(int order);

        /** Sets whether the shield does anything at all. The default is true. */
        Builder enabled(boolean enabled);

        /**
         * Sets whether the shield answers a failure that no rule matches. If not, the failure goes outward. The default
         * is true.
         */
        Builder catchAll(boolean catchAll);

        /**
         * Sets whether the catch-all also answers {@code sendError}, which is how MVC and Spring Security report a 404,
         * 405, 401 or 403. The default is true. Rules see these errors either way.
         */
        Builder catchSentErrors(boolean catchSentErrors);

        /**
         * Sets whether any 4xx or 5xx without a body, such as {@code ResponseEntity.notFound().build()}, counts as a
         * {@code sendError}. Its headers are kept. The default is false.
         */
        default Builder catchEmptyErrors(boolean catchEmptyErrors) {
            throw new UnsupportedOperationException("catchEmptyErrors");
        }

        /**
         * Sets whether a filter's exception that no rule matches is offered to the application's global {@code
         * @ExceptionHandler}s before the catch-all. Spring Security's own 401 and 403 are offered too, but only to
         * handlers that are not broad. The default is false.
         */
        Builder useExceptionHandlers(boolean useExceptionHandlers);

        /**
         * Sets whether this shield's rules and presets go ahead of every {@code @ControllerAdvice}. Broad rules and the
         * catch-all stay behind the advices, and a controller's own {@code @ExceptionHandler} still goes first. The
         * default is false.
         */
        default Builder rulesFirst(boolean rulesFirst) {
            throw new UnsupportedOperationException("rulesFirst");
        }

        /** Sets the status for failures that get none from a rule and declare none. The default is 500. */
        Builder status(int status);

        /** Computes the default status. The function is called only when its result is needed. */
        Builder status(ToIntFunction<Failure<?>> status);

        /** Sets a default header. Names are compared without regard to case. */
        Builder header(String name, String value);

        /** Computes a default header. A null result sets none. */
        Builder header(String name, Function<Failure<?>, @Nullable String> value);

        /** Sets several default headers. */
        Builder headers(Map<String, String> headers);

        /** Computes several default headers. */
        Builder headers(Function<Failure<?>, Map<String, String>> headers);

        /** Sets the default content type; see {@link Reply#contentType(String)}. */
        Builder contentType(String contentType);

        /** Computes the default content type. The function is called only when its result is needed. */
        Builder contentType(Function<Failure<?>, String> contentType);

        /** Sets the default body; see {@link Reply#body(Object)}. */
        Builder body(Object body);

        /** Computes the default body. The function is called only when its result is needed. */
        Builder body(Function<Failure<?>, ?> body);

        /** Sets the default built-in format, in place of a default body. The default is {@link Format#AUTO}. */
        Builder format(Format format);

        /**
         * Sets what {@link Format#AUTO} gives a client that accepts anything: {@code TEXT}, {@code PROBLEM} or {@code
         * BOOT}. The default is {@code PROBLEM} if the shield has an envelope, if the route produces only JSON, or if
         * {@code spring.mvc.problemdetails.enabled} is set. Otherwise it is {@code TEXT}.
         */
        default Builder fallbackFormat(Format format) {
            throw new UnsupportedOperationException("fallbackFormat");
        }

        /**
         * Sends this JSON template wherever the shield would have sent a problem: for rules, presets, bad input, Spring
         * Security, filters and the catch-all.
         *
         * <pre>{@code
         * envelope(Template.of("{\"code\": {code|status}, \"msg\": \"{errors.first|detail|title}\"}"))
         * }</pre>
         *
         * <p>An envelope is sent as {@code application/json}. Browsers still get pages, and a rule's body, view or redirect
         * still wins. With an envelope, the {@linkplain #fallbackFormat fallback format} defaults to {@code PROBLEM}. A later
         * envelope replaces an earlier one. {@link #build()} refuses an envelope beside a default {@link #body(Object) body}
         * or the format {@code BOOT}.
         *
         * @throws IllegalArgumentException if the template is not well-formed JSON for every value of its placeholders
         */
        default Builder envelope(Template json) {
            throw new UnsupportedOperationException("envelope");
        }

        /**
         * Like {@link #envelope(Template)}, but the application's message converters write what the function returns.
         *
         * <pre>{@code
         * envelope(Result.class, (failure, reply) -> Result.error(reply.code(), reply.detail(), reply.errors()))
         * }</pre>
         *
         * <p>The function runs last, after translation and {@link #eachReply}, on many threads at once. If it throws or
         * returns null, that is treated as when a {@link ReplyCallback} throws.
         *
         * @param type the class that OpenAPI describes the envelope by
         */
        default <T> Builder envelope(Class<T> type, BiFunction<Failure<?>, Reply, ? extends T> function) {
            throw new UnsupportedOperationException("envelope");
        }

        /** Sets the default for {@link Reply#sendStatus(int)}, for an API that answers every error with 200. */
        default Builder sendStatus(int status) {
            return defaults((failure, reply) -> reply.sendStatus(status));
        }

        /**
         * Adds a callback that sets any other default, such as the detail or the log level. It runs on every reply,
         * before the rule.
         */
        Builder defaults(ReplyCallback<Throwable> defaults);

        /** Answers this type and its subclasses with the shield's defaults. */
        Builder rescue(Class<? extends Throwable> type);

        /** Answers this type and its subclasses with this status. */
        Builder rescue(Class<? extends Throwable> type, int status);

        /** Answers this type and its subclasses as the callback says. */
        <E extends Throwable> Builder rescue(Class<E> type, ReplyCallback<E> callback);

        /**
         * Like {@link #rescue(Class, ReplyCallback)}, but also finds the type further down the cause chain. The
         * callback's failure then holds that cause.
         */
        <E extends Throwable> Builder rescueCause(Class<E> type, ReplyCallback<E> callback);

        /**
         * Answers failures that declare this status, from 400 to 599. A failure declares a status through {@code
         * sendError}, {@code ErrorResponse} or {@code @ResponseStatus}, or by being one that Spring MVC has a status
         * for.
         */
        Builder rescueStatus(int status, ReplyCallback<Throwable> callback);

        /** Answers failures that declare any 4xx or any 5xx status. A rule for the one status goes first. */
        Builder rescueStatus(HttpStatus.Series series, ReplyCallback<Throwable> callback);

        /**
         * Turns on ready-made rules, in place of any named before: {@code capacity}, {@code data}, {@code resilience}
         * or {@code upstream}. The default is none.
         */
        default Builder presets(String... names) {
            throw new UnsupportedOperationException("presets");
        }

        /** Adds a callback that can change every reply of this shield, after the rule and the translation. */
        Builder eachReply(ReplyCallback<Throwable> callback);

        /** Adds a callback that runs once for each request that the shield covers, however it ends. */
        Builder ensure(EnsureCallback callback);

        /**
         * Adds a callback that runs only when a failure reached this shield. It and the {@link #ensure} callbacks run
         * in the order in which they were added.
         */
        Builder ensureOnFailure(EnsureCallback callback);

        /** Returns the shield as described so far. A {@link ShieldCustomizer} does not call this. */
        Shield build();
    }
}
