package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Container;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The container's writer, with each call checked by the {@link ResponseGate}. It has no buffer of its own.
 *
 * <p>Each {@code println} and {@code format} is overridden, because {@code PrintWriter}'s own hold a monitor while they
 * write. On Java 21, a virtual thread that waits for a slow client in there pins its carrier.
 */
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

    private boolean accepts(int length) {
        try {
            return gate.accepts(length);
        } catch (IOException e) {
            refused = true;
            return false;
        }
    }

    @Override
    public void write(int c) {
        OutputLock lock = gate.lock();
        try {
            if (accepts(1)) {
                writer.write(c);
            }
        } finally {
            lock.releaseAfterWrite();
        }
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        OutputLock lock = gate.lock();
        try {
            if (accepts(length)) {
                writer.write(chars, offset, length);
            }
        } finally {
            lock.releaseAfterWrite();
        }
    }

    @Override
    public void write(String text, int offset, int length) {
        OutputLock lock = gate.lock();
        try {
            if (accepts(length)) {
                writer.write(text, offset, length);
            }
        } finally {
            lock.releaseAfterWrite();
        }
    }

    private void write(int length, Runnable call) {
        OutputLock lock = gate.lock();
        try {
            if (accepts(length)) {
                call.run();
            }
        } finally {
            lock.releaseAfterWrite();
        }
    }

    @Override
    public void println() {
        write(1, writer::println);
    }

    @Override
    public void println(boolean value) {
        write(1, () -> writer.println(value));
    }

    @Override
    public void println(char value) {
        write(1, () -> writer.println(value));
    }

    @Override
    public void println(int value) {
        write(1, () -> writer.println(value));
    }

    @Override
    public void println(long value) {
        write(1, () -> writer.println(value));
    }

    @Override
    public void println(float value) {
        write(1, () -> writer.println(value));
    }

    @Override
    public void println(double value) {
        write(1, () -> writer.println(value));
    }

    @Override
    public void println(char[] value) {
        write(1, () -> writer.println(value));
    }

    @Override
    public void println(@Nullable String value) {
        write(1, () -> writer.println(value));
    }

    @Override
    public void println(@Nullable Object value) {
        write(1, () -> writer.println(value));
    }

    @Override
    @SuppressWarnings("AnnotateFormatMethod")
    public PrintWriter format(String format, @Nullable Object... arguments) {
        write(format.length(), () -> writer.format(format, arguments));
        return this;
    }

    @Override
    @SuppressWarnings("AnnotateFormatMethod")
    public PrintWriter format(@Nullable Locale locale, String format, @Nullable Object... arguments) {
        write(format.length(), () -> writer.format(locale, format, arguments));
        return this;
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

    /** It takes the lock because it flushes, as {@code checkError} does in every {@code PrintWriter}. */
    @Override
    public boolean checkError() {
        OutputLock lock = gate.lock();
        try {
            if (!gate.isSealed()) {
                return writer.checkError();
            }
            Exchange exchange = gate.exchange();
            return refused
                    || exchange.state().refusesWrites()
                    || (exchange.isSealedByClose() && exchange.container().has(Container.Quirk.FLAGS_CLOSED_WRITERS));
        } finally {
            lock.release();
        }
    }
}
