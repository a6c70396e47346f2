package io.github.robustness.internal.feature.input.request;

import io.github.robustness.internal.feature.input.json.BodyDocument;
import io.github.robustness.internal.feature.input.json.ReadFailure;
import io.github.robustness.internal.feature.input.json.ReadFailureTranslator;
import io.github.robustness.internal.feature.input.library.SpringInternals;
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

/** A body or a part that a message converter could not read. */
public record UnreadableBody(HttpMessageNotReadableException exception) {

    /**
     * Whether the body is a backend's response to a call that the application made. The caller is then not at fault.
     */
    public boolean isBackendResponse() {
        return message() instanceof ClientHttpResponse;
    }

    private @Nullable HttpInputMessage message() {
        try {
            return exception.getHttpInputMessage();
        } catch (IllegalStateException e) {
            return null; // In Spring 6, the exception has deprecated constructors that take no message.
        }
    }

    public List<LocatedError> errors(ArgumentSources sources) {
        HttpInputMessage message = message();
        return message == null || isBackendResponse()
                ? List.of()
                : List.of(errorIn(sources.documentWith(message.getHeaders()), sources));
    }

    private LocatedError errorIn(BodyDocument document, ArgumentSources sources) {
        ReadFailure failure = sources.jackson().readFailureOf(exception.getCause());
        if (failure != null) {
            return ReadFailureTranslator.translate(failure, document);
        }
        if (SpringInternals.isMissingBody(exception)) {
            return document.errorAt(InputPath.ROOT, ValueError.REQUIRED);
        }
        ValueError malformed = ValueError.malformed(MessageCode.MALFORMED);
        return document.partName().isEmpty() && sources.request().isForm()
                ? LocatedError.of("", RequestSection.FORM, malformed)
                : document.errorAt(InputPath.ROOT, malformed);
    }
}
