package suite.app;

import java.io.EOFException;
import java.io.IOException;
import java.net.SocketException;
import java.sql.SQLTransientException;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.server.ResponseStatusException;

/** The exceptions that a request can ask for by name. */
public final class Failures {

    public static final String SECRET = "s3cret";

    private Failures() {}

    public static RuntimeException raise(String kind, String message) {
        return sneak(make(kind, message == null ? SECRET : message));
    }

    @SuppressWarnings("unchecked")
    static <T extends Throwable> RuntimeException sneak(Throwable thrown) throws T {
        throw (T) thrown;
    }

    public static Throwable make(String kind, String message) {
        return switch (kind) {
            case "a" -> new A(message);
            case "a2" -> new A2(message);
            case "b" -> new B(message);
            case "bug" -> new IllegalStateException(message);
            case "other-bug" -> new IllegalStateException(message);
            case "error" -> new AssertionError(message);
            case "order" -> new NoSuchOrder(message);
            case "wrapped-order" -> new ExecutionException(new CompletionException(new NoSuchOrder(message)));
            case "sql" -> new Error(new IOException(new SQLTransientException(message)));
            case "conflict" -> new ResponseStatusException(HttpStatus.CONFLICT, "reason.sold");
            case "reason" -> new ResponseStatusException(HttpStatus.CONFLICT, message);
            case "unavailable" -> new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE, message);
            case "gone" -> new Gone(message);
            case "throttled" -> throttled();
            case "denied" -> new IllegalStateException(new AccessDeniedException(message));
            case "broken-pipe" -> new SocketException("Broken pipe");
            case "eof" -> new EOFException(message);
            case "someone-elses-client" -> new AsyncRequestNotUsableException("Broken pipe");
            case "deep" -> deep();
            case "cycle" -> cycle();
            case "huge" -> new IllegalStateException("é\"<".repeat(3_500_000));
            case "limit" -> new IllegalStateException("x".repeat(Integer.parseInt(message)));
            case "overflow" -> overflow();
            case "out-of-memory" -> new Error(String.valueOf(new long[Integer.MAX_VALUE / 4].length));
            default -> new Spiteful(kind);
        };
    }

    private static Throwable throttled() {
        ErrorResponseException throttled = new ErrorResponseException(HttpStatus.TOO_MANY_REQUESTS);
        throttled.getHeaders().set("Retry-After", "30");
        throttled.getBody().setProperty("limit", 10);
        return throttled;
    }

    private static Throwable deep() {
        Throwable deep = new Light(null);
        for (int i = 1; i < 10_000; i++) {
            deep = new Light(deep);
        }
        return deep;
    }

    private static Throwable cycle() {
        Exception first = new IllegalStateException("first");
        first.initCause(new IllegalStateException("second", first));
        return first;
    }

    @SuppressWarnings("InfiniteRecursion")
    private static Throwable overflow() {
        return new Error(overflow());
    }

    public static class A extends RuntimeException {
        A(String message) {
            super(message);
        }

        public String getBroken() {
            return String.valueOf(List.of().iterator().next());
        }
    }

    public static class A1 extends A {
        A1(String message) {
            super(message);
        }
    }

    public static class A2 extends A1 {
        A2(String message) {
            super(message);
        }
    }

    public static class B extends Exception {
        B(String message) {
            super(message);
        }
    }

    public static class NoSuchOrder extends RuntimeException {
        NoSuchOrder(String message) {
            super(message);
        }

        public long orderId() {
            return 42;
        }
    }

    @ResponseStatus(code = HttpStatus.GONE, reason = "Withdrawn")
    static class Gone extends RuntimeException {
        Gone(String message) {
            super(message);
        }
    }

    static class Light extends RuntimeException {
        Light(Throwable cause) {
            super("link", cause, false, false);
        }
    }

    /** Its kind says which of its methods misbehaves. */
    @SuppressWarnings({"OverrideThrowableToString", "ToStringReturnsNull"})
    static class Spiteful extends RuntimeException {
        private final String kind;

        Spiteful(String kind) {
            this.kind = kind;
        }

        private void misbehave(String when) {
            if (kind.equals(when)) {
                throw new UnsupportedOperationException(when);
            }
        }

        @Override
        public String getMessage() {
            misbehave("message-throws");
            return null;
        }

        @Override
        public synchronized Throwable getCause() {
            misbehave("cause-throws");
            return null;
        }

        @Override
        public String toString() {
            misbehave("to-string-throws");
            return kind.equals("to-string-null") ? null : super.toString();
        }
    }
}
