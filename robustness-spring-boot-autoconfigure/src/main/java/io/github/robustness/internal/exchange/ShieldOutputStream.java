package io.github.robustness.internal.exchange;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;

/** Notes a failed write, the one sure sign that the client left, and drops what is written after the shield took over. */
final class ShieldOutputStream extends ServletOutputStream {

    private final ServletOutputStream out;
    private final ShieldResponse response;

    ShieldOutputStream(ServletOutputStream out, ShieldResponse response) {
        this.out = out;
        this.response = response;
    }

    /** After the request has ended, a thread that still streams must be stopped and not just ignored. */
    private boolean accepts() throws IOException {
        if (!response.isSealed()) {
            return true;
        }
        if (response.passage().hasEnded()) {
            throw new IOException("The request has failed, and its response is closed");
        }
        return false;
    }

    @Override
    public void write(int b) throws IOException {
        if (accepts()) {
            try {
                out.write(b);
            } catch (IOException e) {
                throw response.passage().writeFailed(e);
            }
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (accepts()) {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw response.passage().writeFailed(e);
            }
        }
    }

    @Override
    public void print(String text) throws IOException {
        if (accepts()) {
            try {
                out.print(text);
            } catch (IOException e) {
                throw response.passage().writeFailed(e);
            }
        }
    }

    @Override
    public void flush() throws IOException {
        if (accepts()) {
            try {
                out.flush();
            } catch (IOException e) {
                throw response.passage().writeFailed(e);
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (!response.isSealed()) {
            try {
                out.close();
            } catch (IOException e) {
                throw response.passage().writeFailed(e);
            }
        }
    }

    @Override
    public boolean isReady() {
        return out.isReady();
    }

    @Override
    public void setWriteListener(WriteListener listener) {
        out.setWriteListener(listener);
    }
}
