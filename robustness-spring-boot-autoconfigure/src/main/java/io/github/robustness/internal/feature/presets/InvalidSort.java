package io.github.robustness.internal.feature.presets;

import io.github.robustness.Failure;
import io.github.robustness.InputError;
import io.github.robustness.Reply;
import io.github.robustness.internal.engine.Causes;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.context.support.WebApplicationContextUtils;

/**
 * Answers a query that failed because of the request's {@code sort} parameter. The application's own {@code Sort} fails
 * with the same exceptions, so the rule passes unless the exception is about a property that the request sent.
 */
final class InvalidSort {

    static final String CODE = "INVALID_SORT";

    private static final String PARAMETER_KEY = "spring.data.web.sort.sort-parameter";
    private static final String DEFAULT_PARAMETER = "sort";
    private static final String MESSAGE_CODE = "robustness.preset.INVALID_SORT.message";
    private static final String DEFAULT_MESSAGE = "must name a property that can be sorted by";

    private static final Pattern OPTION = Pattern.compile("asc|desc|ignorecase", Pattern.CASE_INSENSITIVE);

    /** How many sort parameters of one request are examined, and how many properties in each. */
    private static final int LIMIT = 64;

    private InvalidSort() {}

    /** Whether a bad sort can cause this kind of failure. */
    static boolean isPossible(CauseChain chain) {
        return chain.startsWith(SpringDataInternals.UNKNOWN_PROPERTY)
                || chain.startsWith(
                        "org.springframework.dao.InvalidDataAccessApiUsageException",
                        HibernateInternals.BAD_QUERY,
                        HibernateInternals.BAD_SQL);
    }

    static void reply(Failure<Throwable> failure, Reply reply) {
        ApplicationContext context = WebApplicationContextUtils.getWebApplicationContext(
                failure.request().getServletContext());
        List<String> parameters = parametersAtFault(failure, context);
        if (parameters.isEmpty()) {
            reply.pass();
            return;
        }
        String message = errorMessage(context);
        reply.status(400)
                .code(CODE)
                .detail("The results cannot be sorted in that way.")
                .errors(parameters.stream()
                        .map(name -> InputError.of(name, message))
                        .toList());
    }

    private static List<String> parametersAtFault(Failure<Throwable> failure, @Nullable ApplicationContext context) {
        CauseChain chain = new CauseChain(Causes.chain(failure.exception()));
        HttpServletRequest request = failure.request();
        // Spring Data puts the @Qualifier of a Pageable or Sort in front of the name, as in "orders_sort".
        Pattern sortParameter = Pattern.compile("([\\w-]{1,64}_)?" + Pattern.quote(parameterName(context)));
        try {
            return request.getParameterMap().keySet().stream()
                    .filter(sortParameter.asMatchPredicate())
                    .limit(LIMIT)
                    .filter(name -> propertiesIn(request.getParameterValues(name))
                            .anyMatch(property -> isAbout(chain, property)))
                    .toList();
        } catch (RuntimeException e) {
            return List.of(); // The parameters or the exception cannot be read, so the failure stays a bug.
        }
    }

    /** Each value lists properties and may end with a direction, as in {@code name,age,desc}. */
    private static Stream<String> propertiesIn(String[] values) {
        return Stream.of(values)
                .flatMap(value -> Stream.of(value.split(",", -1)))
                .filter(part -> !part.isBlank() && !OPTION.matcher(part).matches())
                .limit(LIMIT);
    }

    private static boolean isAbout(CauseChain chain, String property) {
        return chain.fromEachException()
                .anyMatch(rest -> SpringDataInternals.rejectsSortProperty(rest, property)
                        || HibernateInternals.rejectsSortProperty(rest, property));
    }

    private static String parameterName(@Nullable ApplicationContext context) {
        return context == null
                ? DEFAULT_PARAMETER
                : Binder.get(context.getEnvironment())
                        .bind(PARAMETER_KEY, String.class)
                        .orElseGet(() -> DEFAULT_PARAMETER);
    }

    private static String errorMessage(@Nullable ApplicationContext context) {
        String translated = context == null
                ? null
                : context.getMessage(MESSAGE_CODE, null, DEFAULT_MESSAGE, LocaleContextHolder.getLocale());
        return Objects.requireNonNullElse(translated, DEFAULT_MESSAGE);
    }
}
