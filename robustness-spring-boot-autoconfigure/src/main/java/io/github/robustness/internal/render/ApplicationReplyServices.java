package io.github.robustness.internal.render;

import io.github.robustness.InputError;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.MapBackedInputError;
import io.github.robustness.internal.engine.ReplyErrors;
import io.github.robustness.internal.engine.ReplyServices;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.application.Converters;
import io.github.robustness.internal.render.application.Messages;
import io.github.robustness.internal.render.model.InputErrors;
import io.github.robustness.internal.render.value.RejectedValueFilter;
import io.github.robustness.internal.render.value.ValidationErrors;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Serves replies with the application's messages and converters, and with the features that find input errors. */
final class ApplicationReplyServices implements ReplyServices {

    /** A value that was cut to its limit in characters stays below this, even if each character has to be escaped. */
    private static final int JSON_BYTE_LIMIT = 512 * 1024;

    private final Messages messages;
    private final Translator translator;
    private final Converters converters;
    private final List<InputErrorSource> errorSources;

    ApplicationReplyServices(Messages messages, Converters converters, List<InputErrorSource> errorSources) {
        this.messages = messages;
        this.translator = new Translator(messages);
        this.converters = converters;
        this.errorSources = errorSources;
    }

    @Override
    public void translate(ShieldReply reply) {
        translator.translate(reply);
    }

    @Override
    public void applyDetailCode(ShieldReply reply) {
        translator.applyDetailCode(reply);
    }

    @Override
    public ReplyErrors inputErrors(CaughtFailure failure) {
        for (InputErrorSource source : errorSources) {
            InputErrors errors = source.errorsOf(failure);
            if (!errors.listed().isEmpty()) {
                return new ReplyErrors(
                        errors.listed().stream().map(MapBackedInputError::new).toList(), errors.omitted());
            }
        }
        return ReplyErrors.NONE;
    }

    @Override
    public @Nullable Object withoutRejectedValues(@Nullable Object value, CaughtFailure failure) {
        return RejectedValueFilter.apply(value, error -> describe(error, failure));
    }

    private InputError describe(Object error, CaughtFailure failure) {
        for (InputErrorSource source : errorSources) {
            Map<String, Object> members = source.describe(error, failure);
            if (members != null) {
                return new MapBackedInputError(members);
            }
        }
        return ValidationErrors.describe(error, messages);
    }

    @Override
    public @Nullable String json(Object value) {
        return converters.jsonWithin(JSON_BYTE_LIMIT, value);
    }

    @Override
    public boolean isTooLargeAsJson(Object value) {
        try {
            return json(value) == null;
        } catch (RuntimeException e) {
            return false; // A page can still show the value. If it is written as JSON, the error is reported then.
        }
    }
}
