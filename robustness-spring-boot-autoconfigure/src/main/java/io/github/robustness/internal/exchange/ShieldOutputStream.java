package io.github.robustness.internal.exchange;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The container's stream, with each call checked by the {@link ResponseGate}. The two most frequent writes repeat that
 * check, to save the cost of a lambda.
 */
final class ShieldOutputStream extends ServletOutputStream {
    /** Null if the stream was asked for after another thread had taken the response to answer a failure. */
    private final @Nullable ServletOutputStream out;

    private final ResponseGate gate;

    ShieldOutputStream(@Nullable ServletOutputStream out, ResponseGate gate) {
        this.out = out;
        this.gate = gate;
    }

    boolean isFor(ServletOutputStream other) {
        return other.equals(out);
    }

    @Override
    public void write(int b) throws IOException {
        OutputLock lock = gate.lock();
        try {
            if (gate.accepts(1) && out != null) {
                out.write(b);
            }
        } catch (IOException e) {
            throw gate.recordIfDisconnect(e);
        } finally {
            lock.releaseAfterWrite();
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        OutputLock lock = gate.lock();
        try {
            if (gate.accepts(length) && out != null) {
                out.write(bytes, offset, length);
            }
        } catch (IOException e) {
            throw gate.recordIfDisconnect(e);
        } finally {
            lock.releaseAfterWrite();
        }
    }

    /** The inherited method would copy the buffer to the heap. */
    @Override
    public void write(ByteBuffer buffer) throws IOException {
        write(buffer.remaining(), to -> to.write(buffer));
    }

    @Override
    public void print(@Nullable String text) throws IOException {
        write(String.valueOf(text).length(), to -> to.print(text));
    }

    @Override
    public void println(@Nullable String text) throws IOException {
        write(1, to -> to.println(text));
    }

    private void write(int length, Write write) throws IOException {
        OutputLock lock = gate.lock();
        try {
            if (gate.accepts(length) && out != null) {
                write.to(out);
            }
        } catch (IOException e) {
            throw gate.recordIfDisconnect(e);
        } finally {
            lock.releaseAfterWrite();
        }
    }

    @Override
    public void flush() throws IOException {
        gate.flush(out != null ? out : OutputStream.nullOutputStream());
    }

    @Override
    public void close() throws IOException {
        gate.close(out != null ? out : OutputStream.nullOutputStream());
    }

    @Override
    public boolean isReady() {
        return out == null || out.isReady();
    }

    @Override
    public void setWriteListener(WriteListener listener) {
        if (out != null) {
            out.setWriteListener(listener);
        }
    }

    private interface Write {
        void to(ServletOutputStream out) throws IOException;
    }
}
