package parity;

import java.util.List;

/** A request, as {@code "GET /path"} with header lines and a body. */
record Call(String line, List<String> headers, String body, List<Neighbour> neighbours) {

    static Call get(String path, String... headers) {
        return of("GET " + path, "", headers);
    }

    static Call of(String line, String body, String... headers) {
        return new Call(line, List.of(headers), body, List.of(Neighbour.values()));
    }

    /** For a response that cannot work behind a filter that buffers it. */
    Call unbuffered() {
        return new Call(
                line,
                headers,
                body,
                neighbours.stream()
                        .filter(neighbour -> !Neighbour.BUFFERING.contains(neighbour))
                        .toList());
    }

    @Override
    public String toString() {
        return headers.isEmpty() ? line : line + " " + headers;
    }
}
