package io.github.robustness.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import io.github.robustness.Outcome;
import io.github.robustness.Shield;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import org.springframework.mock.web.MockAsyncContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

/** Orders of async events that Tomcat produces only in a race, which the soak test meets by chance. */
class BrokenConnectionTest {

    private final List<Outcome.Ending> ensured = new ArrayList<>();
    private final MockHttpServletRequest request = new MockHttpServletRequest("GET", "/stream");
    private final MockHttpServletResponse response = new MockHttpServletResponse();
    private final ShieldFilter filter = new ShieldFilter(
            Shield.builder("a").ensure(outcome -> ensured.add(outcome.ending())).build());
    private AsyncContext context;

    @BeforeEach
    void startAsync() throws Exception {
        request.setAsyncSupported(true);
        filter.doFilter(request, response, (in, out) -> context = in.startAsync(in, out));
    }

    private void breakConnection() throws IOException {
        for (AsyncListener listener : ((MockAsyncContext) request.getAsyncContext()).getListeners()) {
            listener.onError(new AsyncEvent(request.getAsyncContext(), new IOException("Connection reset by peer")));
        }
    }

    @Test
    void ensureDoesNotWaitForADispatchFromAnotherThread() throws IOException {
        CompletableFuture.runAsync(context::dispatch).join();
        breakConnection();
        assertThat(ensured).containsExactly(Outcome.Ending.CLIENT_GONE);
        context.complete();
        assertThat(ensured).hasSize(1);
    }

    @Test
    void aDispatchThatStillFollowsLogsNoSecondLine() throws Exception {
        Logger log = (Logger) LoggerFactory.getLogger("io.github.robustness.failures");
        ListAppender<ILoggingEvent> lines = new ListAppender<>();
        lines.start();
        log.addAppender(lines);
        log.setLevel(Level.DEBUG);
        try {
            breakConnection();
            request.setDispatcherType(DispatcherType.ASYNC);
            request.setAsyncStarted(false);
            filter.doFilter(request, response, (in, out) -> {
                throw new IOException("Broken pipe");
            });
        } finally {
            log.setLevel(null);
            log.detachAppender(lines);
        }
        assertThat(lines.list).singleElement().asString().contains("outcome=client_gone");
        assertThat(ensured).containsExactly(Outcome.Ending.CLIENT_GONE);
    }

    @Test
    void ensureWaitsForADispatchFromTheContainersThread() throws IOException {
        context.dispatch();
        breakConnection();
        assertThat(ensured).isEmpty();
        context.complete();
        assertThat(ensured).containsExactly(Outcome.Ending.CLIENT_GONE);
    }
}
