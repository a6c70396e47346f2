package io.github.robustness.internal.exchange;

import java.io.PrintWriter;

/** Drops what is written after the shield took over. It has no buffer and takes no lock of its own. */
final class ShieldWriter extends PrintWriter {

    private final PrintWriter writer;
    private final ShieldResponse response;

    ShieldWriter(PrintWriter writer, ShieldResponse response) {
        super(writer);
        this.writer = writer;
        this.response = response;
    }

    @Override
    public void write(int c) {
        if (!response.isSealed()) {
            writer.write(c);
        }
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        if (!response.isSealed()) {
            writer.write(chars, offset, length);
        }
    }

    @Override
    public void write(String text, int offset, int length) {
        if (!response.isSealed()) {
            writer.write(text, offset, length);
        }
    }

    @Override
    public void println() {
        if (!response.isSealed()) {
            writer.println();
        }
    }

    @Override
    public void flush() {
        if (!response.isSealed()) {
            writer.flush();
        }
    }

    @Override
    public void close() {
        if (!response.isSealed()) {
            writer.close();
        }
    }

    @Override
    public boolean checkError() {
        return response.isSealed() || writer.checkError();
    }
}
