package io.github.robustness.internal.observe;

import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.Text;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes an exception safe to log. It escapes line breaks, removes values that came with the request, cuts long
 * messages, and copes with exceptions whose methods throw.
 */
public final class LogText {

    private static final String WITHHELD = "[withheld: it may quote the request]";

    private final @Nullable String query;

    LogText(@Nullable String query) {
        this.query = query == null || query.isEmpty() ? null : "?" + query;
    }

    /** Returns the exception for a tracker to read, or a copy if reading the original would throw or never end. */
    public static Throwable readable(Throwable exception) {
        List<Throwable> chain = Causes.chain(exception);
        try {
            for (Throwable link : chain) {
                String unused = link.getMessage();
                Objects.requireNonNull(link.toString());
            }
            if (chain.get(chain.size() - 1).getCause() == null) {
                return exception;
            }
        } catch (Throwable e) {
            // The copy below is made without trusting these methods.
        }
        return new LogText(null).printable(exception);
    }

    /** Cuts the text, and writes line breaks and other control characters as escapes. */
    static String oneLine(String text, int limit) {
        String cut = Text.cut(text, limit);
        StringBuilder out = null;
        for (int i = 0; i < cut.length(); i++) {
            char c = cut.charAt(i);
            if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                out = out != null ? out : new StringBuilder().append(cut, 0, i);
                out.append(escape(c));
            } else if (out != null) {
                out.append(c);
            }
        }
        return out == null ? cut : out.toString();
    }

    private static String escape(char control) {
        return switch (control) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\u" + HexFormat.of().toHexDigits(control);
        };
    }

    /** Returns the class and the message of the chain's first exception. */
    String describe(List<Throwable> chain, int limit) {
        return describe(chain.get(0), messageOf(chain), limit);
    }

    private String describe(Throwable exception, @Nullable String message, int limit) {
        return exception.getClass().getName() + (message == null ? "" : ": " + clean(message, limit));
    }

    /**
     * Returns the first exception's message without the request's values. A wrapper's message often repeats that of a
     * cause, so the quoted messages of its causes are replaced too.
     */
    private static @Nullable String messageOf(List<Throwable> chain) {
        String message = Causes.messageOf(chain.get(0));
        boolean withheld = false;
        for (int i = 0; i < chain.size() && (withheld || !RequestValues.isAboutSomethingElse(chain.get(i))); i++) {
            String quoting = i == 0 ? message : Causes.messageOf(chain.get(i));
            String reworded = withheld ? WITHHELD : RequestValues.reword(chain.get(i), quoting);
            if (reworded != null && i == 0) {
                return reworded;
            }
            if (reworded != null && message != null && quoting != null && !quoting.isEmpty()) {
                message = message.replace(quoting, reworded);
            }
            withheld = reworded != null;
        }
        return message;
    }

    private String clean(String message, int limit) {
        return oneLine(query == null ? message : message.replace(query, "?…"), limit);
    }

    /**
     * Returns the exception itself if a logger can print it as it is, so that appenders see its real type. Otherwise
     * returns a copy with the same frames.
     */
    Throwable printable(Throwable exception) {
        Copier copier = new Copier();
        Throwable copy = copier.copy(exception, Subject.UNKNOWN);
        return copier.changed ? copy : exception;
    }

    /** Calls each method that a logger may call, and checks that none throws or returns text that needs cleaning. */
    private boolean isSafeToPrint(Throwable exception) {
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

    /** What an exception is about, judging by the exceptions that wrap it. Messages about the request are withheld. */
    private enum Subject {
        UNKNOWN,
        THE_REQUEST,
        SOMETHING_ELSE;

        Subject within(Throwable exception) {
            if (this != UNKNOWN) {
                return this;
            }
            return RequestValues.reword(exception, null) != null
                    ? THE_REQUEST
                    : RequestValues.isAboutSomethingElse(exception) ? SOMETHING_ELSE : UNKNOWN;
        }
    }

    /** Copies one exception with its causes, and notes whether the copy differs. */
    private final class Copier {

        private final Set<Throwable> visited = Collections.newSetFromMap(new IdentityHashMap<>(4));
        private boolean changed;

        Throwable copy(Throwable exception, Subject subject) {
            if (visited.size() >= Causes.LIMIT || !visited.add(exception)) {
                changed = true;
                return new Copy("[cut: the causes repeat, or there are more than " + Causes.LIMIT + "]", null);
            }
            String own = Causes.messageOf(exception);
            String message = switch (subject) {
                case UNKNOWN -> messageOf(Causes.chain(exception));
                case THE_REQUEST -> own == null ? null : WITHHELD;
                case SOMETHING_ELSE -> own;
            };
            changed |= !Objects.equals(message, own) || !isSafeToPrint(exception);
            Subject inside = subject.within(exception);
            Throwable cause = Causes.causeOf(exception);
            Copy copy =
                    new Copy(describe(exception, message, Text.BODY_LIMIT), cause == null ? null : copy(cause, inside));
            copy.setStackTrace(Causes.framesOf(exception));
            for (Throwable suppressed : exception.getSuppressed()) {
                copy.addSuppressed(copy(suppressed, inside));
                if (copy.getSuppressed().length >= Causes.LIMIT) {
                    changed = true;
                    break;
                }
            }
            return copy;
        }
    }

    /** Stands in for an exception in a logged trace. Its message starts with the class name of the original. */
    private static final class Copy extends Exception {

        Copy(String description, @Nullable Throwable cause) {
            super(description, cause);
            setStackTrace(new StackTraceElement[0]);
        }
    }
}
