package io.github.robustness.internal.exchange;

import jakarta.servlet.http.HttpServletResponse;
import java.util.function.BooleanSupplier;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;

/** Server-sent events are the one kind of committed response that can still report a failure, in a last event. */
public final class EventStreams {
    private EventStreams() {}

    static boolean hasBegun(Exchange exchange) {
        return exchange.isCommitted()
                && StringUtils.startsWithIgnoreCase(
                        exchange.response().getContentType(), MediaType.TEXT_EVENT_STREAM_VALUE);
    }

    /**
     * Runs the application's exception handlers, if the response is a committed event stream whose client is still there.
     *
     * @param handlers returns whether a handler ran to its end
     * @return whether a handler ran to its end and wrote something
     */
    public static boolean writeLastEvent(HttpServletResponse response, BooleanSupplier handlers) {
        ResponseGate gate = ResponseGate.in(response);
        if (gate == null
                || gate.isSealed()
                || !hasBegun(gate.exchange())
                || gate.exchange().disconnect() != null) {
            return false;
        }
        gate.forgetBody();
        return handlers.getAsBoolean() && gate.hasBody();
    }
}
