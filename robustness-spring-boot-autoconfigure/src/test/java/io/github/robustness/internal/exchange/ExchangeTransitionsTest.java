package io.github.robustness.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.robustness.internal.context.ContextCapturingRequest;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.FailedRequest;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.observe.FailureOutcome;
import io.github.robustness.internal.observe.FailureOutcome.Kind;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

/** Each transition that {@link State} lists, and each one that is refused. */
@Timeout(20)
class ExchangeTransitionsTest {
    private final MockHttpServletRequest request = new MockHttpServletRequest();
    private final MockHttpServletResponse response = new MockHttpServletResponse();
    private final Exchange exchange = new Exchange(new ContextCapturingRequest(request), response);
    private final SentError error = new SentError(404, null, SentError.Origin.SEND_ERROR);

    private FailureOutcome outcome(Kind kind) {
        CaughtFailure failure = CaughtFailure.thrown(new IllegalStateException(), FailedRequest.now(request, null));
        return FailureOutcome.of("default", failure, response, kind, 500);
    }

    /** Takes the new exchange to the state, on this thread. */
    private void reach(State state) {
        switch (state) {
            case RUNNING -> exchange.startAsync();
            case WAITING -> after(State.RUNNING, exchange::suspend);
            case HELD -> after(State.RUNNING, () -> exchange.holdSendError(error));
            case FAILED -> after(State.RUNNING, exchange::fail);
            case ANSWERED -> after(State.FAILED, () -> exchange.settle(outcome(Kind.RESCUED)));
            case UNANSWERABLE -> after(State.FAILED, () -> exchange.settle(outcome(Kind.ABORTED)));
            case RELEASED -> after(State.FAILED, exchange::release);
            case CLOSED -> after(State.ANSWERED, exchange::end);
        }
        assertThat(exchange.state()).isEqualTo(state);
    }

    private void after(State state, Runnable transition) {
        reach(state);
        transition.run();
    }

    private static <T> T onAnotherThread(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(task).start();
        return task.get();
    }

    /** Returns once the other thread has had to wait. */
    private static <T> FutureTask<T> waitingOnAnotherThread(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.start();
        while (thread.getState() != Thread.State.TIMED_WAITING && !task.isDone()) {
            Thread.onSpinWait();
        }
        assertThat(task).isNotDone();
        return task;
    }

    @ParameterizedTest
    @CsvSource({
        "RUNNING, WAITING, true",
        "HELD, HELD, false",
        "ANSWERED, ANSWERED, true",
        "UNANSWERABLE, UNANSWERABLE, true",
        "RELEASED, RELEASED, true"
    })
    void suspendOnlyMovesARunningExchangeAndReportsAHeldError(State from, State to, boolean nothingHeld) {
        reach(from);
        assertThat(exchange.suspend()).isEqualTo(nothingHeld);
        assertThat(exchange.state()).isEqualTo(to);
    }

    @Test
    void suspendEndsTheAnsweringThreadsUseOfTheResponse() {
        reach(State.ANSWERED);
        exchange.suspend();
        assertThat(exchange.isSealed()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void resumeOnlyMovesAWaitingExchange(State from) {
        reach(from);
        exchange.resume();
        assertThat(exchange.state()).isEqualTo(from == State.WAITING ? State.RUNNING : from);
    }

    @Test
    void resumeWaitsForAnotherThreadsReply() throws Exception {
        reach(State.FAILED);
        FutureTask<State> resumed = waitingOnAnotherThread(() -> {
            exchange.resume();
            return exchange.state();
        });
        exchange.settle(outcome(Kind.RESCUED));
        assertThat(resumed.get()).isEqualTo(State.ANSWERED);
    }

    @ParameterizedTest
    @EnumSource(names = {"RUNNING", "FAILED", "ANSWERED"})
    void holdWaitsForTheDispatchToReturn(State from) {
        reach(from);
        assertThat(exchange.holdSendError(error)).isFalse();
        assertThat(exchange.state()).isEqualTo(State.HELD);
        assertThat(exchange.heldError()).isSameAs(error);
    }

    @Test
    void holdBetweenDispatchesLeavesTheCallerToAnswer() {
        reach(State.WAITING);
        assertThat(exchange.holdSendError(error)).isTrue();
        assertThat(exchange.state()).isEqualTo(State.FAILED);
        assertThat(exchange.isSealed()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"HELD", "UNANSWERABLE", "CLOSED"})
    void holdIsRefusedOnceTheResponseCountsAsCommitted(State from) {
        reach(from);
        assertThatIllegalStateException().isThrownBy(() -> exchange.holdSendError(error));
        assertThat(exchange.state()).isEqualTo(from);
    }

    @ParameterizedTest
    @EnumSource(names = {"FAILED", "ANSWERED"})
    void holdIsRefusedToAllButTheAnsweringThread(State from) throws Exception {
        reach(from);
        assertThat(onAnotherThread(() -> catchThrowable(() -> exchange.holdSendError(error))))
                .isInstanceOf(IllegalStateException.class);
        assertThat(exchange.state()).isEqualTo(from);
    }

    @Test
    void holdDiscardsADownloadsCloseAndIsRefusedAfterAnyOther() {
        AtomicInteger closes = new AtomicInteger();
        exchange.heldOutput().holdEmptyErrorClose(closes::incrementAndGet);
        assertThatIllegalStateException().isThrownBy(() -> exchange.holdSendError(error));
        exchange.discardHeldOutput();
        exchange.heldOutput().holdDownloadClose(closes::incrementAndGet);
        exchange.holdSendError(error);
        exchange.releaseHeldOutput();
        assertThat(exchange.state()).isEqualTo(State.HELD);
        assertThat(closes).hasValue(0);
    }

    @ParameterizedTest
    @EnumSource
    void aDownloadIsOnlyFinishedWhileNothingHasFailed(State from) {
        reach(from);
        AtomicInteger closes = new AtomicInteger();
        exchange.heldOutput().holdDownloadClose(closes::incrementAndGet);
        exchange.finishDownload();
        assertThat(closes).hasValue(from == State.RUNNING || from == State.WAITING ? 1 : 0);
    }

    @ParameterizedTest
    @EnumSource(names = {"RUNNING", "WAITING", "HELD", "ANSWERED"})
    void failGivesTheResponseToOneThread(State from) throws Exception {
        reach(from);
        exchange.fail();
        assertThat(exchange.state()).isEqualTo(State.FAILED);
        assertThat(exchange.isSealed()).isFalse();
        assertThat(onAnotherThread(exchange::isSealed)).isTrue();
    }

    @Test
    void claimFailsAWaitingExchange() {
        reach(State.WAITING);
        assertThat(exchange.claim()).isTrue();
        assertThat(exchange.state()).isEqualTo(State.FAILED);
    }

    @ParameterizedTest
    @EnumSource(names = {"FAILED", "ANSWERED", "UNANSWERABLE", "RELEASED", "CLOSED"})
    void claimIsRefusedAfterAnotherFailure(State from) {
        reach(from);
        assertThat(exchange.claim()).isFalse();
        assertThat(exchange.state()).isEqualTo(from);
    }

    @Test
    void claimIsRefusedWhileTheApplicationIsFinishingTheRequest() {
        reach(State.WAITING);
        assertThat(exchange.announceCompleteOrDispatch()).isTrue();
        assertThat(exchange.claim()).isFalse();
        exchange.withdrawDispatch();
        assertThat(exchange.claim()).isTrue();
    }

    @Test
    void claimWaitsForTheDispatchToReturnEvenOnAnInterruptedThread() throws Exception {
        reach(State.RUNNING);
        FutureTask<String> claimed = waitingOnAnotherThread(() -> {
            Thread.currentThread().interrupt();
            return exchange.claim() + " " + Thread.interrupted();
        });
        exchange.suspend();
        assertThat(claimed.get()).isEqualTo("true true");
    }

    @Test
    void theSecondOfTwoClaimsWaitsForTheFirstAndIsRefused() throws Exception {
        reach(State.WAITING);
        exchange.claim();
        FutureTask<Boolean> second = waitingOnAnotherThread(exchange::claim);
        exchange.settle(outcome(Kind.RESCUED));
        assertThat(second.get()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void failIfWaitingIsOnlyGrantedBetweenDispatches(State from) {
        reach(from);
        exchange.announceCompleteOrDispatch();
        assertThat(exchange.failIfWaiting()).isEqualTo(from == State.WAITING);
        assertThat(exchange.state()).isEqualTo(from == State.WAITING ? State.FAILED : from);
    }

    @ParameterizedTest
    @EnumSource
    void finishIsOnlyRefusedWhileAnotherThreadAnswers(State from) throws Exception {
        reach(from);
        assertThat(exchange.announceCompleteOrDispatch()).isTrue();
        assertThat(onAnotherThread(exchange::announceCompleteOrDispatch)).isEqualTo(from != State.FAILED);
        assertThat(exchange.state()).isEqualTo(from);
    }

    @ParameterizedTest
    @CsvSource({"RESCUED, ANSWERED", "ABORTED, UNANSWERABLE", "TOO_LATE, UNANSWERABLE", "CLIENT_GONE, UNANSWERABLE"})
    void settleKeepsTheOutcomeOfAFailureWithoutAReply(Kind kind, State to) {
        reach(State.FAILED);
        FailureOutcome outcome = outcome(kind);
        exchange.settle(outcome);
        assertThat(exchange.state()).isEqualTo(to);
        assertThat(exchange.aborted()).isEqualTo(to == State.UNANSWERABLE ? outcome : null);
    }

    @Test
    void passOnReturnsToRunningAndKeepsTheError() {
        reach(State.FAILED);
        exchange.passOn(error);
        assertThat(exchange.state()).isEqualTo(State.RUNNING);
        assertThat(exchange.sentError()).isSameAs(error);
        assertThat(exchange.heldError()).isNull();
    }

    @Test
    void releaseForgetsTheError() {
        reach(State.HELD);
        exchange.fail();
        exchange.release();
        assertThat(exchange.state()).isEqualTo(State.RELEASED);
        assertThat(exchange.sentError()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "RUNNING, RELEASED",
        "WAITING, RELEASED",
        "HELD, RELEASED",
        "FAILED, RELEASED",
        "RELEASED, RELEASED",
        "ANSWERED, CLOSED",
        "UNANSWERABLE, CLOSED",
        "CLOSED, CLOSED"
    })
    void endClosesOnlyAnExchangeWhoseFailureWasSettled(State from, State to) {
        reach(from);
        exchange.end();
        assertThat(exchange.state()).isEqualTo(to);
    }

    @Test
    void endWaitsForAnotherThreadsReply() throws Exception {
        reach(State.FAILED);
        FutureTask<State> ended = waitingOnAnotherThread(() -> {
            exchange.end();
            return exchange.state();
        });
        exchange.settle(outcome(Kind.RESCUED));
        assertThat(ended.get()).isEqualTo(State.CLOSED);
    }

    @ParameterizedTest
    @CsvSource({
        "RUNNING, false, false",
        "WAITING, false, false",
        "RELEASED, false, false",
        "FAILED, false, true",
        "ANSWERED, false, true",
        "HELD, true, true",
        "UNANSWERABLE, true, true",
        "CLOSED, true, true"
    })
    void theStateSaysWhoseOutputGoesThrough(State state, boolean sealedHere, boolean sealedElsewhere) throws Exception {
        reach(state);
        assertThat(exchange.isSealed()).isEqualTo(sealedHere);
        assertThat(onAnotherThread(exchange::isSealed)).isEqualTo(sealedElsewhere);
    }

    @Test
    void aReservationSealsTheResponseToOtherThreadsUntilAsyncStartsAgain() throws Exception {
        assertThat(exchange.reserve()).as("not async").isFalse();
        reach(State.RUNNING);
        assertThat(exchange.reserve()).isTrue();
        assertThat(exchange.isSealed()).isFalse();
        assertThat(onAnotherThread(exchange::isSealed)).isTrue();
        exchange.startAsync();
        assertThat(onAnotherThread(exchange::isSealed)).isFalse();
    }
}
