package suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import suite.app.Scripts;
import support.Wire;

/** The container refuses to send a response's headers at the moment when the application commits them. */
class OversizedResponseHeaderTest {

    @ParameterizedTest
    @ValueSource(strings = {"flush", "close", "overflow"})
    void theClientGetsTheContainers500AndTheLogSaysSo(String commit) throws IOException {
        Scripts.Script script = (request, response) -> {
            response.setHeader("X-Huge", "x".repeat(20_000));
            response.getOutputStream().print("body");
            switch (commit) {
                case "flush" -> response.flushBuffer();
                case "close" -> response.getOutputStream().close();
                default -> response.getOutputStream().write(new byte[100_000]);
            }
        };
        Transfer transfer = Transfer.of(Servers.shared(), Scripts.inServlet("plain", script));
        Wire.Received withoutShields = Wire.get(Servers.shared(), Scripts.inServlet("bare", script));

        assertThat(transfer.status()).as("%s", transfer).isEqualTo(500);
        assertThat(transfer.whole()).isEqualTo(withoutShields.whole());
        assertThat(transfer.lines())
                .singleElement()
                .asString()
                .startsWith("[ERROR]")
                .contains(" status=500 ");
    }
}
