package suite;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.Filter;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;
import suite.app.Failures;
import suite.app.ScriptController;
import support.Server;

/** On an event stream that has begun, the application's {@code @ExceptionHandler} may still write a last event. */
class EventStreamsTest {
    private static final String FIRST = "data:first\n\n";
    private static final String LAST = "event:error\ndata:sorry\n\n";

    private final Server server = Servers.shared();

    private Transfer failAfterAnEvent(String zone, ScriptController.Handler exceptionHandler) throws IOException {
        SseEmitter events = new SseEmitter();
        String path = ScriptController.path(zone, (request, response) -> {
            ScriptController.onException(request, exceptionHandler);
            return events;
        });
        Filter sendsOnceTheStreamIsOpen = (request, response, chain) -> {
            chain.doFilter(request, response);
            if (request.isAsyncStarted()) {
                events.send("first");
                events.completeWithError(new IllegalStateException("The feed is down"));
            }
        };
        return Transfer.of(server, ScriptController.behind(sendsOnceTheStreamIsOpen, path));
    }

    /** Spring 7.1 writes a space after the colon, and 6.2 does not. */
    private static String events(Transfer transfer) {
        return transfer.body().replace(": ", ":");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "deep"})
    void aHandlersLastEventIsSentAndTheStreamEndsNormally(String zone) throws IOException {
        Transfer transfer = failAfterAnEvent(zone, (request, response) -> {
            response.getOutputStream().print(LAST);
            return null;
        });
        assertThat(events(transfer)).as("%s", transfer).isEqualTo(FIRST + LAST);
        transfer.isLoggedAs("ERROR", "too_late");
    }

    @Test
    void aHandlerMayReturnItsLastEvent() throws IOException {
        Transfer transfer = failAfterAnEvent("plain", (request, response) -> ResponseEntity.ok(LAST));
        assertThat(events(transfer)).as("%s", transfer).isEqualTo(FIRST + LAST);
        transfer.isLoggedAs("ERROR", "too_late");
    }

    @Test
    void aHandlerThatWritesNothingLeavesTheStreamToBeAborted() throws IOException {
        Latch ran = new Latch();
        Transfer transfer = failAfterAnEvent("plain", (request, response) -> {
            ran.open();
            return ResponseEntity.internalServerError().build();
        });
        ran.pass();
        assertThat(events(transfer)).isEqualTo(FIRST);
        transfer.isLoggedAs("ERROR", "aborted");
    }

    @Test
    void aHandlerThatFailsLeavesTheStreamToBeAborted() throws IOException {
        Transfer transfer = failAfterAnEvent("plain", (request, response) -> {
            response.getOutputStream().print("event:err");
            throw new UnsupportedOperationException();
        });
        assertThat(transfer.whole()).isFalse();
        assertThat(transfer.lines()).singleElement().asString().contains("outcome=aborted");
    }

    @Test
    void aHandlerMayWriteAtATimeoutWhichIsStillNoFailure() throws IOException {
        Transfer transfer = Transfer.of(server, ScriptController.path("plain", (request, response) -> {
            ScriptController.onException(request, (in, out) -> ResponseEntity.ok(LAST));
            SseEmitter events = new SseEmitter(200L);
            events.send("first");
            return events;
        }));
        assertThat(events(transfer) + transfer.whole() + transfer.lines()).isEqualTo(FIRST + LAST + "true[]");
    }

    @Test
    void anyOtherCommittedResponseSkipsTheHandler() throws IOException {
        Transfer transfer = Transfer.of(server, ScriptController.path("plain", (request, response) -> {
            ScriptController.onException(request, (in, out) -> ResponseEntity.ok(LAST));
            return (StreamingResponseBody) out -> {
                out.write('x');
                response.flushBuffer();
                throw Failures.raise("bug", null);
            };
        }));
        assertThat(events(transfer)).isEqualTo("x");
        transfer.isLoggedAs("ERROR", "aborted");
    }
}
