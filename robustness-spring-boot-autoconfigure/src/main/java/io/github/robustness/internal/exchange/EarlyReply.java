package io.github.robustness.internal.exchange;

import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.Engine;
import io.github.robustness.internal.engine.ShieldReply;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A reply that a {@code rules-first} shield chose while its failure was still inside MVC.
 *
 * <p>Only by running a rule can one know whether it calls {@code pass()}, and that must be known before MVC calls an
 * advice. So the rule runs early, and its reply waits in a request attribute. The exception then travels out through the
 * filters as usual. Shields further in let it pass, and the shield that chose the reply renders and writes it.
 */
public final class EarlyReply {
    private static final String ATTRIBUTE = EarlyReply.class.getName();

    private final BuiltShield shield;
    private final CaughtFailure failure;
    /** The request that the reply refers to. It is switched to the shield's own when the failure arrives there. */
    private final HttpServletRequestWrapper request;
    /** Returns the reply, or throws what the rule threw. */
    private final Supplier<ShieldReply> result;

    private EarlyReply(
            BuiltShield shield,
            CaughtFailure failure,
            HttpServletRequestWrapper request,
            Supplier<ShieldReply> result) {
        this.shield = shield;
        this.failure = failure;
        this.request = request;
        this.result = result;
    }

    /**
     * Runs the shield's specific rules and presets. If one answers or throws, the result is kept for the shield and this
     * returns true. The caller must then reserve the failure's id, and let the exception go on.
     */
    public static boolean choose(BuiltShield shield, CaughtFailure failure, Services services) {
        HttpServletRequestWrapper request = new HttpServletRequestWrapper(failure.request());
        Engine engine = new Engine(
                shield, failure.at(shield.name(), request), services.renderer().replyServices());
        Supplier<ShieldReply> result;
        try {
            ShieldReply reply = engine.bySpecificRules();
            if (reply == null) {
                return false;
            }
            result = () -> reply;
        } catch (Throwable thrown) {
            result = () -> {
                throw Causes.rethrow(thrown);
            };
        }
        request.setAttribute(ATTRIBUTE, new EarlyReply(shield, failure, request, result));
        return true;
    }

    /** Returns the reply that is waiting for this failure, if any. */
    static @Nullable EarlyReply waitingFor(CaughtFailure arrived) {
        return arrived.request().getAttribute(ATTRIBUTE) instanceof EarlyReply early
                        && Causes.isSame(early.failure.exception(), arrived.exception())
                ? early
                : null;
    }

    boolean belongsTo(BuiltShield other) {
        return shield.name().equals(other.name());
    }

    /**
     * Returns the reply, or throws what its rule threw. Returns null if the failure's status has changed on the way, as
     * when Spring Security sends a 401 for it. The shield must then run its rules again.
     */
    @Nullable
    ShieldReply take(CaughtFailure arrived) {
        arrived.request().removeAttribute(ATTRIBUTE);
        if (arrived.declaredStatusOr500() != failure.declaredStatusOr500()) {
            return null;
        }
        request.setRequest(arrived.request());
        return result.get();
    }
}
