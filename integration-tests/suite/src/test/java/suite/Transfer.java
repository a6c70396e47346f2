package suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import support.Logs;
import support.Server;
import support.Wire;

/** What a client got of a response that may have been broken off, beside what the server says of it. */
record Transfer(int status, String body, boolean whole, List<String> audit, List<String> lines, List<String> noise) {
    static Transfer of(Server server, String path, String... headers) throws IOException {
        try (Logs logs = new Logs()) {
            String probe = UUID.randomUUID().toString();
            Wire.Received got = Wire.get(
                    server,
                    path,
                    Stream.concat(Stream.of("X-Probe: " + probe), Stream.of(headers))
                            .toArray(String[]::new));
            return new Transfer(
                    got.status(),
                    got.body(),
                    got.whole(),
                    Server.audit(probe),
                    logs.ours().stream().map(Object::toString).toList(),
                    logs.noise());
        }
    }

    /** One line was logged, with the status that the client got, and no ensure callback ran twice. */
    void isLoggedAs(String level, String outcome) {
        assertThat(lines)
                .as("%s", this)
                .singleElement()
                .asString()
                .startsWith("[" + level + "]")
                .contains(" status=" + status + " outcome=" + outcome + " ");
        assertThat(audit).doesNotHaveDuplicates().last().asString().contains(" " + status);
        assertThat(whole).as("whole").isEqualTo(!outcome.equals("aborted"));
        assertThat(noise).isEmpty();
    }
}
