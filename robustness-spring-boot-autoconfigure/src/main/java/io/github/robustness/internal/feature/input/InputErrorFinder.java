package io.github.robustness.internal.feature.input;

import io.github.robustness.internal.engine.CaughtFailure;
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
    private final Jacksons jacksons;
    private final Conversions conversions;
    private final ApiVersions versions;
    private final UnaryOperator<String> placeholders;

    InputErrorFinder(@Nullable ApplicationContext context, Messages messages, Converters converters) {
        this.messages = messages;
        jacksons = new Jacksons(converters);
        conversions = new Conversions(context, jacksons);
        versions = new ApiVersions(context);
        placeholders = name -> context != null && name.contains("${")
                ? context.getEnvironment().resolvePlaceholders(name)
                : name;
    }

    @Override
    public InputErrors errorsOf(CaughtFailure failure) {
        try {
            List<InputError> all = find(failure);
            return all.isEmpty() ? InputErrors.NONE : Listing.of(all, messages);
        } catch (RuntimeException | LinkageError e) {
            LoggerFactory.getLogger(InputErrorFinder.class)
                    .warn(
                            "Answering {} without its input errors, since listing them threw {}",
                            failure.id(),
                            e.getClass().getName());
            return InputErrors.NONE;
        }
    }

    private List<InputError> find(CaughtFailure failure) {
        Throwable exception = failure.exception();
        Request request = new Request(failure.request());
        Origins origins = new Origins(request, jacksons, placeholders);
        if (exception instanceof HttpMessageNotReadableException unreadable) {
            return new Unreadable(unreadable).errors(origins);
        }
        if (Disguised.isTooDeep(exception, request)) {
            return List.of(origins.body().error(Place.WHOLE, Complaint.malformed(Phrase.TOO_DEEP)));
        }
        if (Disguised.isStringForArray(exception, request)) {
            Refusal refusal = jacksons.refusalOf(failure.chain().get(1));
            return refusal == null ? List.of() : List.of(RefusalErrors.of(refusal, origins.body()));
        }
        if (exception instanceof MethodArgumentTypeMismatchException mismatch) {
            MethodParameter parameter = mismatch.getParameter();
            TypeDescriptor declared = new TypeDescriptor(parameter);
            Complaint complaint = conversions.of(mismatch, declared);
            List<Step> element = conversions.elementOf(mismatch, declared);
            Origin origin = origins.of(parameter);
            // Behind a resolver of the application's own, only the exception knows the name.
            Origin named = origin instanceof FormObject ? Origin.named(mismatch.getName(), null) : origin;
            return List.of(named.error(element, null, complaint));
        }
        if (exception instanceof Errors errors) {
            return new BindingErrors(origins, conversions).of(errors);
        }
        if (exception instanceof MethodValidationResult result) {
            return result.isForReturnValue() ? List.of() : new BindingErrors(origins, conversions).of(result);
        }
        InputError version = versions.errorOf(exception, request);
        if (version != null) {
            return List.of(version);
        }
        List<InputError> violations = Libraries.BEAN_VALIDATION ? Violations.errorsOf(exception, origins) : List.of();
        return violations.isEmpty() ? RequestErrors.of(failure, origins) : violations;
    }
}
