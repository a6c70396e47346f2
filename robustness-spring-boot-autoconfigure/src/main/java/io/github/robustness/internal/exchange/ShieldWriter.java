package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Container;
import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** The container's writer behind the gate. It has no buffer of its own. */
final class ShieldWriter extends PrintWriter {
    private final PrintWriter writer;
    private final ResponseGate gate;
    private boolean refused;

    ShieldWriter(PrintWriter writer, ResponseGate gate) {
        super(writer);
        this.writer = writer;
        this.gate = gate;
    }

    boolean isFor(PrintWriter other) {
        return other.equals(writer);
    }

    private boolean begin(int length) {
        gate.begin();
        try {
            return gate.accepts(length);
        } catch (IOException e) {
            refused = true;
            return false;
        }
    }

    @Override
    public void write(int c) {
        try {
            if (begin(1)) {
                writer.write(c);
            }
        } finally {
            gate.end();
        }
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        try {
            if (begin(length)) {
                writer.write(chars, offset, length);
            }
        } finally {
            gate.end();
        }
    }

    @Override
    public void write(String text, int offset, int length) {
        try {
            if (begin(length)) {
                writer.write(text, offset, length);
            }
        } finally {
            gate.end();
        }
    }

    @Override
    public void println() {
        try {
            if (begin(1)) {
                writer.println();
            }
        } finally {
            gate.end();
        }
    }

    @Override
    public void println(@Nullable String text) {
        try {
            if (begin(1)) {
                writer.println(text);
            }
        } finally {
            gate.end();
        }
    }

    /** Jetty formats in the response's locale. */
    @Override
    @SuppressWarnings("AnnotateFormatMethod")
    public PrintWriter format(String format, @Nullable Object... arguments) {
        try {
            if (begin(format.length())) {
                writer.format(format, arguments);
            }
            return this;
        } finally {
            gate.end();
        }
    }

    @Override
    public void flush() {
        try {
            gate.flush(writer);
        } catch (IOException e) {
            refused = true;
        }
    }

    @Override
    public void close() {
        try {
            gate.close(writer);
        } catch (IOException e) {
            refused = true;
        }
    }

    /** It flushes, as every {@code PrintWriter}'s does. */
    @Override
    public boolean checkError() {
        gate.begin();
        try {
            if (!gate.isSealed()) {
                return writer.checkError();
            }
            Exchange exchange = gate.exchange();
            State state = exchange.state();
            return refused
                    || state == State.ABORTED
                    || state == State.CLOSED
                    || (!state.isSealed() && exchange.container().has(Container.Habit.FLAGS_CLOSED_WRITERS));
        } finally {
            gate.end();
        }
    }
}
