package io.github.robustness.internal.exchange;

import io.github.robustness.Outcome;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.FailedRequest;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.observe.FailureOutcome;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One request's way through one shield: what came back from inside, what the shield does about it, and the end. */
final class Passage {

    /** The request attribute for the outermost passage that has waited for an async end. */
    static final String OUTERMOST_ASYNC = Passage.class.getName();

    /** As proxies log a request whose client left. It is never sent to anyone who listens. */
    private static final int CLIENT_CLOSED_REQUEST = 499;

    private final Guard guard;
    private final AtomicReference<@Nullable SentError> held = new AtomicReference<>();
    private final AtomicBoolean ended = new AtomicBoolean();

    /** Replies go to the response under this wrapper. That of an async dispatch may refuse any output. */
    private volatile ShieldResponse base;

    private volatile HttpServletRequest request;
    private volatile boolean inDispatch = true;
    private volatile boolean sealed;
    private volatile @Nullable IOException writeFailure;
    private volatile @Nullable FailureOutcome outcome;
    private volatile @Nullable AsyncWatch async;
    volatile @Nullable Throwable broken;

    /** The passage through the next shield inside, if that let a failure out or is waiting for an async end. */
    private volatile @Nullable Passage inner;

    Passage(Guard guard, ShieldRequest first) {
        this.guard = guard;
        this.base = first.response();
        this.request = first.unwrapped();
    }

    synchronized AsyncWatch async() {
        AsyncWatch known = async;
        if (known == null) {
            known = new AsyncWatch(this);
            async = known;
        }
        return known;
    }

    /** An async dispatch begins. Returns the failure that it was made for, if the shield asked for it. */
    @Nullable
    Throwable resume(ShieldRequest dispatch) {
        request = dispatch.unwrapped();
        inDispatch = true;
        if (!wraps(dispatch.response(), base)) {
            base = dispatch.response();
        }
        return async().dispatchBegins();
    }

    static boolean wraps(ServletResponse outer, ServletResponse inner) {
        return outer == inner || (outer instanceof ServletResponseWrapper it && it.isWrapperFor(inner));
    }

    /** Takes a {@code sendError}. It waits for the dispatch to return, unless none will. */
    void hold(SentError error, boolean urgent) throws IOException {
        sealed = true;
        held.set(error);
        if (urgent || !inDispatch) {
            answerHeld(null, true);
        }
    }

    /** A dispatch returns to the shield. Throws whatever goes on outward. */
    void leave(@Nullable Throwable thrown) throws IOException {
        boolean goesOn = thrown == null && request.isAsyncStarted();
        inDispatch = !goesOn;
        try {
            if (goesOn) {
                request.setAttribute(guard.key(), this);
                request.setAttribute(OUTERMOST_ASYNC, this);
                FailedRequest.rememberUri(request);
                async().listen(request);
                tellOuter();
            }
            FailureOutcome inside = inner == null ? null : inner.outcome;
            if (thrown != null) {
                AsyncWatch watch = async;
                answerThrown(watch == null ? thrown : watch.orTimeout(thrown), inside);
            } else if (inside != null && inside.ending() == Outcome.Ending.ABORTED) {
                // A filter in between swallowed it. The transfer is broken all the same.
                answerThrown(inside.caught().exception(), inside);
            } else {
                answerHeld(null, goesOn);
            }
        } finally {
            if (!goesOn) {
                end();
            }
        }
    }

    private void answerThrown(Throwable thrown, @Nullable FailureOutcome inside) throws IOException {
        CaughtFailure failure = failureOf(thrown, inside);
        if (held.get() != null && failure.isRefusal()) {
            // A filter sent its error and still went on. What then refused the request too is no bug, and no news.
            answerHeld(null, false);
            AsyncWatch.completeIfStarted(request);
            return;
        }
        held.set(null);
        boolean committed = response().isCommitted();
        if (Disconnects.isClientGone(failure.chain(), writeFailure != null, committed)) {
            giveUp(failure, Outcome.Ending.CLIENT_GONE, thrown, inside);
        } else if (committed) {
            giveUp(failure, Outcome.Ending.ABORTED, thrown, inside);
        } else {
            FailureOutcome decided = rescue(failure, false);
            if (held.get() != null) {
                // An @ExceptionHandler that was offered the exception answered with sendError.
                outcome = null;
                answerHeld(failure.exception(), false);
            } else if (decided.ending() == Outcome.Ending.PASSED_ON) {
                sealed = false;
                throw passOn(decided, thrown);
            } else {
                report(decided);
            }
            AsyncWatch.completeIfStarted(request);
        }
    }

    private void answerHeld(@Nullable Throwable handled, boolean flush) throws IOException {
        SentError error = held.getAndSet(null);
        if (error == null) {
            return;
        }
        Throwable behind =
                handled != null ? handled : guard.services(request).mvc().exceptionOf(request);
        CaughtFailure failure = CaughtFailure.sent(
                        error,
                        behind,
                        ReplyWriter.headersOfError(response(), error.status()),
                        guard.newOccasion(request))
                .at(guard.shield().name(), request);
        FailureOutcome decided = rescue(failure, flush);
        if (decided.ending() == Outcome.Ending.RESCUED) {
            report(decided);
        } else if (broken != null) {
            throw passOn(decided, failure.exception());
        } else {
            outcome = null; // It is a failure only to the shield that answers it.
            if (error.getMessage() == null) {
                response().sendError(error.status());
            } else {
                response().sendError(error.status(), error.getMessage());
            }
        }
    }

    private FailureOutcome rescue(CaughtFailure failure, boolean flush) {
        Services services = guard.services(request);
        WireResponder responder = new WireResponder(guard, this, services, flush);
        FailureOutcome decided =
                ThreadLocals.restoredFor(request, response(), services.mvc(), () -> responder.rescue(failure));
        outcome = decided;
        return decided;
    }

    private RuntimeException passOn(FailureOutcome decided, Throwable thrown) {
        boolean outermost = !tellOuter();
        if (outermost && !decided.caught().isAwaitedBySecurity()) {
            report(decided);
        }
        return Causes.rethrow(broken != null ? broken : thrown);
    }

    /** No answer is possible. The first shield to see that reports it, and the last one ends the transfer. */
    private void giveUp(
            CaughtFailure failure, Outcome.Ending ending, Throwable thrown, @Nullable FailureOutcome inside) {
        sealed = true;
        if (!response().isCommitted()) {
            response().resetBuffer();
            response().setStatus(CLIENT_CLOSED_REQUEST);
        }
        FailureOutcome decided = givenUp(failure, ending);
        outcome = decided;
        boolean first = inside == null
                || inside.ending() == Outcome.Ending.PASSED_ON
                || inside.ending() == Outcome.Ending.RESCUED;
        // A dispatch may still follow the end of a request whose client left, which has been reported as that.
        if (first && !(hasEnded() && ending == Outcome.Ending.CLIENT_GONE)) {
            report(decided);
        }
        if (tellOuter()) {
            throw Causes.rethrow(thrown);
        }
        // Without a failed write of our own, someone may still be reading what looks like a success.
        if (ending == Outcome.Ending.ABORTED || (writeFailure == null && decided.status() < 400)) {
            Abort.transfer(request, response(), thrown);
        }
        AsyncWatch.completeIfStarted(request);
    }

    private void report(FailureOutcome decided) {
        guard.services(request).observer().failed(decided);
    }

    /** Returns false if there is no shield further out. */
    private boolean tellOuter() {
        ShieldResponse outer = ShieldResponse.in(response());
        if (outer != null) {
            outer.passage().inner = this;
        }
        return outer != null;
    }

    /** A failure keeps its id from shield to shield. */
    private CaughtFailure failureOf(Throwable thrown, @Nullable FailureOutcome inside) {
        CaughtFailure failure = inside != null && Causes.isSame(inside.caught().exception(), Causes.peel(thrown))
                ? inside.caught()
                : inside != null && inner != null && Causes.isSame(inner.broken, thrown)
                        ? inside.caught().followedBy(thrown)
                        : CaughtFailure.thrown(thrown, guard.newOccasion(request));
        return failure.at(guard.shield().name(), request);
    }

    private FailureOutcome givenUp(CaughtFailure failure, Outcome.Ending ending) {
        boolean aborted = ending == Outcome.Ending.ABORTED;
        return new FailureOutcome(
                guard.shield().name(),
                failure,
                response(),
                aborted ? FailureOutcome.Kind.ABORTED : FailureOutcome.Kind.CLIENT_GONE,
                response().getStatus(),
                aborted ? 500 : 0,
                null);
    }

    /** The request is over for this shield. Only the first call does anything. */
    void end() {
        if (ended.getAndSet(true)) {
            return;
        }
        Passage inside = inner;
        if (inside != null) {
            inside.end();
        }
        IOException unheard = writeFailure;
        if (outcome == null && unheard != null) {
            // The application caught the failed write itself, or the container reported it between dispatches.
            FailureOutcome told = inside == null ? null : inside.outcome;
            FailureOutcome gone = givenUp(failureOf(unheard, told), Outcome.Ending.CLIENT_GONE);
            outcome = gone;
            tellOuter();
            if (told == null) {
                report(gone);
            }
        }
        guard.ensure(request, response(), outcome);
    }

    /** The container has closed the connection, and will report no end. */
    void dropped(IOException failure) {
        for (Passage each = this; each != null; each = each.inner) {
            each.writeFailed(failure);
        }
        end();
    }

    HttpServletRequest request() {
        return request;
    }

    /** The response as it reached the shield. */
    HttpServletResponse response() {
        return base.unwrapped();
    }

    /** The response as the code inside has it. */
    ShieldResponse shielded() {
        return base;
    }

    @Nullable
    SentError held() {
        return held.get();
    }

    @Nullable
    FailureOutcome outcome() {
        return outcome;
    }

    boolean isSealed() {
        return sealed;
    }

    void setSealed(boolean sealed) {
        this.sealed = sealed;
    }

    boolean hasEnded() {
        return ended.get();
    }

    IOException writeFailed(IOException failure) {
        if (writeFailure == null) {
            writeFailure = failure;
        }
        return failure;
    }
}
