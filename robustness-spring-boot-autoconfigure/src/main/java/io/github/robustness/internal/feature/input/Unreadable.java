package io.github.robustness.internal.feature.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** A message that a converter could not read. */
record Unreadable(HttpMessageNotReadableException exception) {

    /** Whether it is the reply to a call that the application made, and so none of the caller's doing. */
    boolean isBackends() {
        return message() instanceof ClientHttpResponse;
    }

    private @Nullable HttpInputMessage message() {
        try {
            return exception.getHttpInputMessage();
        } catch (IllegalStateException e) {
            return null; // Spring 6 has constructors that take none.
        }
    }

    List<InputError> errors(Origins origins) {
        HttpInputMessage message = message();
        if (message == null || isBackends()) {
            return List.of();
        }
        Document document = origins.document(message.getHeaders());
        Throwable cause = exception.getCause();
        Refusal refusal = cause == null ? null : origins.jacksons().refusalOf(cause);
        if (refusal != null) {
            return List.of(RefusalErrors.of(refusal, document));
        }
        if (String.valueOf(exception.getMessage()).startsWith("Required request body is missing")) {
            return List.of(document.error(Place.WHOLE, Complaint.REQUIRED));
        }
        Complaint malformed = Complaint.malformed(Phrase.MALFORMED);
        return List.of(
                document.part().isEmpty() && origins.request().isForm()
                        ? InputError.of("", In.FORM, malformed)
                        : document.error(Place.WHOLE, malformed));
    }
}
