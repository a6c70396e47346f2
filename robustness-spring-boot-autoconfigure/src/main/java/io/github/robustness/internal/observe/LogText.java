package io.github.robustness.internal.observe;

import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.Text;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes an exception safe to log: no line that it did not earn, no query string, no megabytes, no surprises. */
final class LogText {

    private final @Nullable String query;
    private final Set<Throwable> visited = Collections.newSetFromMap(new IdentityHashMap<>(4));
    private boolean changed;

    LogText(@Nullable String query) {
        this.query = query == null || query.isEmpty() ? null : "?" + query;
    }

    /** Cuts the text, and writes line breaks and other control characters as escapes. */
    static String oneLine(String text, int limit) {
        String cut = Text.cut(text, limit);
        StringBuilder out = null;
        for (int i = 0; i < cut.length(); i++) {
            char c = cut.charAt(i);
            if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                out = out != null ? out : new StringBuilder().append(cut, 0, i);
                out.append(
                        c == '\n'
                                ? "\\n"
                                : c == '\r'
                                        ? "\\r"
                                        : c == '\t'
                                                ? "\\t"
                                                : "\\u" + HexFormat.of().toHexDigits(c));
            } else if (out != null) {
                out.append(c);
            }
        }
        return out == null ? cut : out.toString();
    }

    /** The class and the message, for the log line. */
    String describe(Throwable exception, int limit) {
        String message = Causes.messageOf(exception);
        return exception.getClass().getName() + (message == null ? "" : ": " + clean(message, limit));
    }

    private String clean(String message, int limit) {
        return oneLine(query == null ? message : message.replace(query, "?…"), limit);
    }

    /**
     * Returns the exception itself if a logger can print it as it is, so that appenders see its real type. Otherwise
     * returns a copy with the same frames.
     */
    Throwable printable(Throwable exception) {
        visited.clear();
        changed = false;
        Throwable copy = copy(exception);
        return changed ? copy : exception;
    }

    private Throwable copy(Throwable exception) {
        if (visited.size() >= Causes.LIMIT || !visited.add(exception)) {
            changed = true;
            return new Copy("[cut: the causes repeat, or there are more than " + Causes.LIMIT + "]", null);
        }
        changed |= !isTame(exception);
        Throwable cause = Causes.causeOf(exception);
        Copy copy = new Copy(describe(exception, Text.BODY_LIMIT), cause == null ? null : copy(cause));
        copy.setStackTrace(Causes.framesOf(exception));
        for (Throwable suppressed : exception.getSuppressed()) {
            copy.addSuppressed(copy(suppressed));
            if (copy.getSuppressed().length >= Causes.LIMIT) {
                changed = true;
                break;
            }
        }
        return copy;
    }

    /** Calls all that a logger may call. */
    private boolean isTame(Throwable exception) {
        try {
            Throwable unused = exception.getCause();
            return exception.getStackTrace() != null
                    && isClean(exception.getMessage())
                    && isClean(exception.getLocalizedMessage())
                    && isClean(Objects.requireNonNull(exception.toString()));
        } catch (Throwable e) {
            return false;
        }
    }

    private boolean isClean(@Nullable String text) {
        return text == null || text.equals(clean(text, Text.BODY_LIMIT));
    }

    /** Its message starts with the class of the exception that it stands for. */
    private static final class Copy extends Exception {

        Copy(String description, @Nullable Throwable cause) {
            super(description, cause);
            setStackTrace(new StackTraceElement[0]);
        }
    }
}
