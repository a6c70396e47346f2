package io.github.robustness.internal.feature.openapi;

import io.github.robustness.internal.definition.Checks;
import io.github.robustness.internal.engine.Text;
import org.springframework.http.HttpStatus;

/**
 * An HTTP status, as far as it is known without a request.
 *
 * @param number the status itself, or its first digit where only the class is known; otherwise 0
 */
record ExpectedStatus(Kind kind, int number) implements Comparable<ExpectedStatus> {

    enum Kind {
        /** A failure that declares no status, and so is a bug. A reply never has this kind. */
        UNDECLARED,
        /** Only the request or the exception's instance can tell. */
        UNKNOWN,
        /** Any status of one class, such as 4xx. */
        SERIES,
        EXACT,
        /** A template takes it from the exception. OpenAPI calls this the {@code default} response. */
        FROM_TEMPLATE
    }

    static final ExpectedStatus UNDECLARED = new ExpectedStatus(Kind.UNDECLARED, 0);
    static final ExpectedStatus UNKNOWN = new ExpectedStatus(Kind.UNKNOWN, 0);
    static final ExpectedStatus FROM_TEMPLATE = new ExpectedStatus(Kind.FROM_TEMPLATE, 0);

    static ExpectedStatus of(int status) {
        return new ExpectedStatus(Kind.EXACT, status);
    }

    static ExpectedStatus of(HttpStatus.Series series) {
        return new ExpectedStatus(Kind.SERIES, series.value());
    }

    boolean isDeclared() {
        return kind != Kind.UNDECLARED;
    }

    boolean isExact() {
        return kind == Kind.EXACT;
    }

    /** Whether at least the status's class is known. */
    boolean isKnown() {
        return kind == Kind.EXACT || kind == Kind.SERIES;
    }

    boolean isError() {
        return isKnown() && series().compareTo(HttpStatus.Series.CLIENT_ERROR) >= 0;
    }

    boolean isBodiless() {
        return isExact() && Checks.isBodiless(number);
    }

    boolean is(int status) {
        return isExact() && number == status;
    }

    /** Returns the class of a status that {@link #isKnown() is known}. */
    HttpStatus.Series series() {
        return HttpStatus.Series.valueOf(isExact() ? number : number * 100);
    }

    /** Returns the key in an operation's {@code responses}, such as {@code 404} or {@code 4XX}. */
    String documentKey() {
        if (kind == Kind.FROM_TEMPLATE) {
            return "default";
        }
        return isExact() ? String.valueOf(number) : number + "XX";
    }

    String description() {
        if (kind == Kind.FROM_TEMPLATE) {
            return "A failure with a status of its own";
        }
        if (isExact()) {
            return Text.reason(number);
        }
        return series() == HttpStatus.Series.CLIENT_ERROR ? "Any other client error" : "Any other server error";
    }

    @Override
    public int compareTo(ExpectedStatus other) {
        return kind != other.kind ? kind.compareTo(other.kind) : Integer.compare(number, other.number);
    }
}
