package io.github.robustness.internal.feature.input.request;

import io.github.robustness.internal.feature.input.json.BodyDocument;
import io.github.robustness.internal.feature.input.json.ReadFailure;
import io.github.robustness.internal.feature.input.json.ReadFailureTranslator;
import io.github.robustness.internal.feature.input.location.InputPath;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.RequestSection;
import io.github.robustness.internal.feature.input.message.MessageCode;
import io.github.robustness.internal.feature.input.message.ValueError;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** A message that a converter could not read. */
public record UnreadableBody(HttpMessageNotReadableException exception) {

    /** Whether it is the reply to a call that the application made, and so none of the caller's doing. */
    public boolean isBackends() {
        return message() instanceof ClientHttpResponse;
    }

    private @Nullable HttpInputMessage message() {
        try {
            return exception.getHttpInputMessage();
        } catch (IllegalStateException e) {
            return null; // Spring 6 has constructors that take none.
        }
    }

    public List<LocatedError> errors(ArgumentSources origins) {
        HttpInputMessage message = message();
        if (message == null || isBackends()) {
            return List.of();
        }
        BodyDocument document = origins.document(message.getHeaders());
        Throwable cause = exception.getCause();
        ReadFailure refusal = cause == null ? null : origins.jacksons().refusalOf(cause);
        if (refusal != null) {
            return List.of(ReadFailureTranslator.of(refusal, document));
        }
        if (String.valueOf(exception.getMessage()).startsWith("Required request body is missing")) {
            return List.of(document.error(InputPath.WHOLE, ValueError.REQUIRED));
        }
        ValueError malformed = ValueError.malformed(MessageCode.MALFORMED);
        return List.of(
                document.part().isEmpty() && origins.request().isForm()
                        ? LocatedError.of("", RequestSection.FORM, malformed)
                        : document.error(InputPath.WHOLE, malformed));
    }
}
