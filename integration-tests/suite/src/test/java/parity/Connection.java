package parity;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import support.Server;

/** An HTTP/1.1 connection that leaves repeated headers, trailers and binary bodies as they came. */
final class Connection implements AutoCloseable {
    private final Socket socket;
    private final DataInputStream in;

    Connection(Server server) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
        socket.setSoTimeout(30_000);
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    }

    void send(String methodAndPath, String body, List<String> headers) throws IOException {
        String request =
                methodAndPath + " HTTP/1.1\r\nHost: shop.test\r\n" + String.join("\r\n", headers) + "\r\n\r\n" + body;
        socket.getOutputStream().write(request.getBytes(StandardCharsets.ISO_8859_1));
    }

    String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.readUnsignedByte(); c != '\n'; c = in.readUnsignedByte()) {
            line.append((char) c);
        }
        return line.toString().strip();
    }

    void copy(int length, OutputStream to) throws IOException {
        byte[] bytes = in.readNBytes(length);
        to.write(bytes);
        if (bytes.length < length) {
            throw new EOFException();
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
