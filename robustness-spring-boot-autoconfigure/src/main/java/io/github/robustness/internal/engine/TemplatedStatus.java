package io.github.robustness.internal.engine;

import io.github.robustness.Template;
import io.github.robustness.internal.definition.Checks;
import io.github.robustness.internal.definition.ReadableTemplate;
import io.github.robustness.internal.definition.StatusNames;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatusCode;

/** Sets a reply's status from a template, such as {@code {exception.error.httpStatus}}. */
final class TemplatedStatus {

    private TemplatedStatus() {}

    /**
     * If the template gives no status, the reply keeps the one it has, and the first time for each rule that is logged.
     */
    static void apply(Template template, ShieldReply reply) {
        Object value = ((ReadableTemplate) template).rawValue(reply.failure(), reply);
        Integer status = statusOf(value);
        if (status != null && Checks.isStatus(status)) {
            reply.status(status);
        } else if (reply.rule().warnedOfStatus().compareAndSet(false, true)) {
            // The value may be a client's text, so only a number is logged.
            LoggerFactory.getLogger(TemplatedStatus.class)
                    .warn(
                            "The status '{}' in shield '{}' came out as {} for failure {}, which is not a status from"
                                    + " 200 to 599. The rule answers as if it had no status. This is logged once.",
                            template,
                            reply.shield().name(),
                            status != null || value == null
                                    ? status
                                    : "a " + value.getClass().getSimpleName(),
                            reply.failure().id());
        }
    }

    private static @Nullable Integer statusOf(@Nullable Object value) {
        if (value instanceof HttpStatusCode code) {
            return code.value();
        }
        if (value instanceof Number number) {
            return number.doubleValue() == number.intValue() ? number.intValue() : null;
        }
        if (value instanceof Enum<?> constant) {
            return StatusNames.parse(constant.name());
        }
        return value instanceof CharSequence text ? StatusNames.parse(text.toString()) : null;
    }
}
