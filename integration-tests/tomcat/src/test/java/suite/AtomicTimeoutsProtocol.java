package suite;

import org.apache.coyote.Processor;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;

/**
 * Tomcat's usual protocol, without a race of its own that can hang any async request under overload.
 *
 * <p>Its timeout thread may be descheduled, and then look at a processor whose request has ended. That one's start time
 * is 0, so a timeout is sent to the connection that the processor serves by now. If an async request is waiting there,
 * Tomcat takes the processor off the connection, sees that the timeout is stale, and does not put it back. The request
 * is never dispatched, timed out or completed.
 */
public final class AtomicTimeoutsProtocol extends Http11NioProtocol {

    @Override
    protected Processor createProcessor() {
        return new Http11Processor(this, getAdapter()) {
            @Override
            public void timeoutAsync(long now) {
                SoakTest.TIMEOUT_CHECKS.increment();
                Object state = asyncStateMachine;
                synchronized (state) {
                    if (isAsync()) {
                        super.timeoutAsync(now);
                    } else {
                        SoakTest.STALE_CHECKS.increment();
                    }
                }
            }
        };
    }
}
