package support;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A connection for what an HTTP client will not send, or will not show. */
public final class Wire implements AutoCloseable {

    private final Socket socket;
    private final DataInputStream in;

    public Wire(Server server) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
        socket.setSoTimeout(30_000);
        socket.setTcpNoDelay(true);
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    }

    public static Received get(Server server, String path, String... headers) throws IOException {
        try (Wire wire = new Wire(server)) {
            wire.send("GET " + path, "", headers);
            return wire.receive();
        }
    }

    public void send(String methodAndPath, String body, String... headers) throws IOException {
        StringBuilder request = new StringBuilder(methodAndPath + " HTTP/1.1\r\nHost: 127.0.0.1\r\n");
        Stream.of(headers).forEach(header -> request.append(header).append("\r\n"));
        socket.getOutputStream()
                .write(request.append("\r\n").append(body).toString().getBytes(StandardCharsets.ISO_8859_1));
    }

    public String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.readUnsignedByte(); c != '\n'; c = in.readUnsignedByte()) {
            line.append((char) c);
        }
        return line.toString().strip();
    }

    public Received receive() throws IOException {
        int status = Integer.parseInt(line().substring(9, 12));
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String line = line(); !line.isEmpty(); line = line()) {
            headers.put(
                    line.substring(0, line.indexOf(':')),
                    line.substring(line.indexOf(':') + 1).strip());
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        boolean whole;
        try {
            if (headers.containsKey("Content-Length")) {
                int length = Integer.parseInt(headers.get("Content-Length"));
                body.write(in.readNBytes(length));
                whole = body.size() == length;
            } else {
                for (int size = Integer.parseInt(line(), 16); size > 0; size = Integer.parseInt(line(), 16)) {
                    body.write(in.readNBytes(size));
                    line();
                }
                whole = line().isEmpty();
            }
        } catch (EOFException | SocketException e) {
            whole = false;
        }
        return new Received(status, headers, body.toString(StandardCharsets.UTF_8), whole);
    }

    /** Resets the connection, as a client that crashed does. */
    @Override
    public void close() throws IOException {
        if (!socket.isClosed()) {
            socket.setSoLinger(true, 0);
            socket.close();
        }
    }

    public record Received(int status, Map<String, String> headers, String body, boolean whole) {}
}
