package io.github.robustness.internal.feature.input;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.feature.input.binding.BindingErrors;
import io.github.robustness.internal.feature.input.binding.ConstraintViolations;
import io.github.robustness.internal.feature.input.binding.ConversionErrors;
import io.github.robustness.internal.feature.input.jackson.JacksonAdapters;
import io.github.robustness.internal.feature.input.json.ReadFailure;
import io.github.robustness.internal.feature.input.json.ReadFailureTranslator;
import io.github.robustness.internal.feature.input.library.OptionalLibraries;
import io.github.robustness.internal.feature.input.location.ArgumentSource;
import io.github.robustness.internal.feature.input.location.InputPath;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.PathStep;
import io.github.robustness.internal.feature.input.message.MessageCode;
import io.github.robustness.internal.feature.input.message.ValueError;
import io.github.robustness.internal.feature.input.request.ApiVersionErrors;
import io.github.robustness.internal.feature.input.request.ArgumentSources;
import io.github.robustness.internal.feature.input.request.FormObject;
import io.github.robustness.internal.feature.input.request.HandlerRequest;
import io.github.robustness.internal.feature.input.request.MisreportedBodies;
import io.github.robustness.internal.feature.input.request.RequestErrors;
import io.github.robustness.internal.feature.input.request.UnreadableBody;
import io.github.robustness.internal.render.InputErrorSource;
import io.github.robustness.internal.render.application.Converters;
import io.github.robustness.internal.render.application.Messages;
import io.github.robustness.internal.render.model.InputErrors;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.Errors;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** Lists what a caller has to change, without Java's names and without the values that were sent. */
final class InputErrorFinder implements InputErrorSource {
    private final Messages messages;
    private final JacksonAdapters jacksons;
    private final ConversionErrors conversions;
    private final ApiVersionErrors versions;
    private final UnaryOperator<String> placeholders;

    InputErrorFinder(@Nullable ApplicationContext context, Messages messages, Converters converters) {
        this.messages = messages;
        jacksons = new JacksonAdapters(converters);
        conversions = new ConversionErrors(context, jacksons);
        versions = new ApiVersionErrors(context);
        placeholders = name -> context != null && name.contains("${")
                ? context.getEnvironment().resolvePlaceholders(name)
                : name;
    }

    @Override
    public InputErrors errorsOf(CaughtFailure failure) {
        try {
            List<LocatedError> all = find(failure);
            return all.isEmpty() ? InputErrors.NONE : InputErrorLimits.of(all, messages);
        } catch (RuntimeException | LinkageError e) {
            LoggerFactory.getLogger(InputErrorFinder.class)
                    .warn(
                            "Answering {} without its input errors, since listing them threw {}",
                            failure.id(),
                            e.getClass().getName());
            return InputErrors.NONE;
        }
    }

    private List<LocatedError> find(CaughtFailure failure) {
        Throwable exception = failure.exception();
        HandlerRequest request = new HandlerRequest(failure.request());
        ArgumentSources origins = new ArgumentSources(request, jacksons, placeholders);
        if (exception instanceof HttpMessageNotReadableException unreadable) {
            return new UnreadableBody(unreadable).errors(origins);
        }
        if (MisreportedBodies.isTooDeep(exception, request)) {
            return List.of(origins.body().error(InputPath.WHOLE, ValueError.malformed(MessageCode.TOO_DEEP)));
        }
        if (MisreportedBodies.isStringForArray(exception, request)) {
            ReadFailure refusal = jacksons.refusalOf(failure.chain().get(1));
            return refusal == null ? List.of() : List.of(ReadFailureTranslator.of(refusal, origins.body()));
        }
        if (exception instanceof MethodArgumentTypeMismatchException mismatch) {
            MethodParameter parameter = mismatch.getParameter();
            TypeDescriptor declared = new TypeDescriptor(parameter);
            ValueError complaint = conversions.of(mismatch, declared);
            List<PathStep> element = conversions.elementOf(mismatch, declared);
            ArgumentSource origin = origins.of(parameter);
            // Behind a resolver of the application's own, only the exception knows the name.
            ArgumentSource named =
                    origin instanceof FormObject ? ArgumentSource.named(mismatch.getName(), null) : origin;
            return List.of(named.error(element, null, complaint));
        }
        if (exception instanceof Errors errors) {
            return new BindingErrors(origins, conversions).of(errors);
        }
        if (exception instanceof MethodValidationResult result) {
            return result.isForReturnValue() ? List.of() : new BindingErrors(origins, conversions).of(result);
        }
        LocatedError version = versions.errorOf(exception, request);
        if (version != null) {
            return List.of(version);
        }
        List<LocatedError> violations =
                OptionalLibraries.BEAN_VALIDATION ? ConstraintViolations.errorsOf(exception, origins) : List.of();
        return violations.isEmpty() ? RequestErrors.of(failure, origins) : violations;
    }
}
