package io.github.robustness.internal.feature.input;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.feature.input.binding.BinderExceptions;
import io.github.robustness.internal.feature.input.binding.BindingErrors;
import io.github.robustness.internal.feature.input.binding.ConstraintViolations;
import io.github.robustness.internal.feature.input.binding.ConversionErrors;
import io.github.robustness.internal.feature.input.jackson.JacksonAdapters;
import io.github.robustness.internal.feature.input.json.ReadFailure;
import io.github.robustness.internal.feature.input.json.ReadFailureTranslator;
import io.github.robustness.internal.feature.input.library.OptionalLibraries;
import io.github.robustness.internal.feature.input.location.InputPath;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.message.MessageCode;
import io.github.robustness.internal.feature.input.message.ValueError;
import io.github.robustness.internal.feature.input.request.ApiVersionErrors;
import io.github.robustness.internal.feature.input.request.ArgumentSources;
import io.github.robustness.internal.feature.input.request.HandlerRequest;
import io.github.robustness.internal.feature.input.request.MisreportedBodies;
import io.github.robustness.internal.feature.input.request.RequestErrors;
import io.github.robustness.internal.feature.input.request.UnreadableBody;
import io.github.robustness.internal.render.InputErrorSource;
import io.github.robustness.internal.render.application.Converters;
import io.github.robustness.internal.render.application.Messages;
import io.github.robustness.internal.render.model.InputErrors;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.Errors;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** Lists what a caller has to change in a request. The list has neither Java's names nor the values that were sent. */
final class InputErrorFinder implements InputErrorSource {

    private final Messages messages;
    private final JacksonAdapters jackson;
    private final ConversionErrors conversions;
    private final ApiVersionErrors versions;
    private final UnaryOperator<String> placeholders;

    InputErrorFinder(@Nullable ApplicationContext context, Messages messages, Converters converters) {
        this.messages = messages;
        jackson = new JacksonAdapters(converters);
        conversions = new ConversionErrors(context, jackson);
        versions = new ApiVersionErrors(context);
        placeholders = name -> context != null && name.contains("${")
                ? context.getEnvironment().resolvePlaceholders(name)
                : name;
    }

    @Override
    public InputErrors errorsOf(CaughtFailure failure) {
        try {
            List<LocatedError> all = find(failure);
            return all.isEmpty() ? InputErrors.NONE : InputErrorLimits.sortAndLimit(all, messages);
        } catch (RuntimeException | LinkageError e) {
            LoggerFactory.getLogger(InputErrorFinder.class)
                    .warn(
                            "Answering {} without its input errors, since listing them threw {}",
                            failure.id(),
                            e.getClass().getName());
            return InputErrors.NONE;
        }
    }

    @Override
    public @Nullable Map<String, Object> describe(Object error, CaughtFailure failure) {
        try {
            LocatedError located = locateSingle(error, failure);
            return located == null ? null : located.toMembers(messages);
        } catch (RuntimeException | LinkageError e) {
            LoggerFactory.getLogger(InputErrorFinder.class)
                    .debug(
                            "An error of {} keeps Java's names, since locating it threw {}",
                            failure.id(),
                            e.getClass().getName());
            return null;
        }
    }

    private @Nullable LocatedError locateSingle(Object error, CaughtFailure failure) {
        if (error instanceof ObjectError objectError) {
            return new BindingErrors(sourcesOf(failure), conversions).ofSingle(objectError, failure.exception());
        }
        return OptionalLibraries.BEAN_VALIDATION ? ConstraintViolations.ofSingle(error, sourcesOf(failure)) : null;
    }

    private ArgumentSources sourcesOf(CaughtFailure failure) {
        return new ArgumentSources(new HandlerRequest(failure.request()), jackson, placeholders);
    }

    /** Asks for each kind of error in turn. Each step returns an empty list for an exception that it does not know. */
    private List<LocatedError> find(CaughtFailure failure) {
        Throwable exception = failure.exception();
        ArgumentSources sources = sourcesOf(failure);
        List<LocatedError> errors = bodyErrors(exception, sources);
        if (errors.isEmpty()) {
            errors = bindingErrors(exception, sources);
        }
        if (errors.isEmpty()) {
            errors = BinderExceptions.errorsOf(failure.chain(), sources);
        }
        if (errors.isEmpty()) {
            errors = versions.of(exception, sources.request());
        }
        return errors.isEmpty() ? RequestErrors.of(failure, sources) : errors;
    }

    private List<LocatedError> bodyErrors(Throwable exception, ArgumentSources sources) {
        if (exception instanceof HttpMessageNotReadableException unreadable) {
            return new UnreadableBody(unreadable).errors(sources);
        }
        if (MisreportedBodies.isTooDeep(exception, sources.request())) {
            return List.of(sources.body().errorAt(InputPath.ROOT, ValueError.malformed(MessageCode.TOO_DEEP)));
        }
        ReadFailure failure = MisreportedBodies.isStringForArray(exception, sources.request())
                ? jackson.readFailureOf(exception.getCause())
                : null;
        return failure == null ? List.of() : List.of(ReadFailureTranslator.translate(failure, sources.body()));
    }

    private List<LocatedError> bindingErrors(Throwable exception, ArgumentSources sources) {
        if (exception instanceof MethodArgumentTypeMismatchException mismatch) {
            return List.of(conversions.of(mismatch, sources));
        }
        if (exception instanceof Errors errors) {
            return new BindingErrors(sources, conversions).of(errors);
        }
        if (exception instanceof MethodValidationResult result) {
            return result.isForReturnValue() ? List.of() : new BindingErrors(sources, conversions).of(result);
        }
        return OptionalLibraries.BEAN_VALIDATION ? ConstraintViolations.errorsOf(exception, sources) : List.of();
    }
}
