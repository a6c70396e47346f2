package developer;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.apache.catalina.valves.RemoteIpValve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.util.ReflectionTestUtils;
import support.Server;

@ExtendWith(OutputCaptureExtension.class)
class WhoSeesItTest {

    private static final String ON = "--robustness.developer-page.enabled=true";
    private static final List<String> FORMATS = List.of("text/html", "application/json", "text/plain");

    private static final List<String> LOCAL = List.of(
            "Host: localhost:8080",
            "Host: 127.0.0.1",
            "Host: [::1]:8080",
            "Host: shop.localhost",
            "Host: localhost\r\nOrigin: http://localhost:5173");

    private static final List<String> FOREIGN = List.of(
            "Host: shop.example",
            "Host: localhost.shop.example",
            "Host: 127.0.0.1.shop.example",
            "Host: notlocalhost",
            "Host: shop.example\r\nX-Forwarded-Host: localhost",
            "Host: localhost\r\nOrigin: https://shop.example",
            "Host: localhost\r\nOrigin: http://localhost.shop.example",
            "Host: localhost\r\nOrigin: null",
            "Host: localhost\r\nForwarded: for=127.0.0.1",
            "Host: localhost\r\nX-Forwarded-For: 127.0.0.1",
            "Host: localhost\r\nX-Forwarded-For: 203.0.113.7",
            "Host: localhost\r\nX-Forwarded-Proto: https",
            "Host: localhost\r\nX-Real-IP: 127.0.0.1",
            "Host: localhost\r\nCF-Connecting-IP: 203.0.113.7",
            "Host: localhost\r\nVia: 1.1 proxy");

    /** An HTTP client would not send another {@code Host}. */
    private static boolean sees(Server server, String accept, String headers) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            socket.getOutputStream()
                    .write(("GET /bug HTTP/1.1\r\nConnection: close\r\nAccept: " + accept + "\r\n" + headers
                                    + "\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            String reply = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(reply).as(headers).startsWith("HTTP/1.1 500");
            return reveals(reply);
        }
    }

    private static boolean reveals(String reply) {
        return Stream.of("IllegalStateException", "No tax rate", "ShopApp").anyMatch(reply::contains);
    }

    private static void assertSeenBy(Server server, List<String> expected) throws IOException {
        for (String accept : FORMATS) {
            for (String headers :
                    Stream.concat(LOCAL.stream(), FOREIGN.stream()).toList()) {
                assertThat(sees(server, accept, headers))
                        .as(accept + " " + headers)
                        .isEqualTo(expected.contains(headers));
            }
        }
    }

    @Test
    void itIsOffByDefault(CapturedOutput output) throws IOException {
        try (Server server = ShopApp.start(List.of())) {
            assertSeenBy(server, List.of());
            assertThat(output).doesNotContain("developer page");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "framework"})
    void onlyALocalClientSeesIt(String strategy, CapturedOutput output) throws Exception {
        try (Server server = ShopApp.start(List.of(), ON, "--server.forward-headers-strategy=" + strategy)) {
            assertThat(output).contains("The developer page is on");
            assertSeenBy(server, LOCAL);
            for (String accept : FORMATS) {
                assertThat(List.of("127.0.0.1", "0:0:0:0:0:0:0:1")).allMatch(peer -> peerSees(server, accept, peer));
                assertThat(List.of("192.168.1.20", "10.127.0.1", "2001:db8::1", "fe80:0:0:0:0:0:0:1"))
                        .noneMatch(peer -> peerSees(server, accept, peer));
            }
        }
    }

    private static boolean peerSees(Server server, String accept, String peer) {
        MockHttpServletRequest request = new MockHttpServletRequest("GET", "/bug");
        request.setRemoteAddr(peer);
        request.addHeader("Host", "localhost");
        request.addHeader("Accept", accept);
        MockHttpServletResponse response = new MockHttpServletResponse();
        try {
            server.context().getBean("defaultShieldFilter", Filter.class).doFilter(request, response, (in, out) -> {
                throw new IllegalStateException("No tax rate");
            });
            assertThat(response.getStatus()).isEqualTo(500);
            return reveals(response.getContentAsString());
        } catch (IOException | ServletException e) {
            throw new AssertionError(e);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--server.forward-headers-strategy=native, server.forward-headers-strategy=native",
        "--spring.main.cloud-platform=heroku, the cloud platform HEROKU"
    })
    void itStaysOffWhereTheContainerAppliesForwardingHeaders(String setting, String reason, CapturedOutput output)
            throws IOException {
        try (Server server = ShopApp.start(List.of(), ON, setting)) {
            assertThat(output).contains("The developer page is off: under " + reason);
            assertSeenBy(server, List.of());
        }
    }

    @Test
    void andUnderAValveThatTheApplicationAdds(CapturedOutput output) throws IOException {
        try (Server server = ShopApp.start(List.of(AddsValve.class), ON)) {
            assertThat(output).contains("The developer page is off: under a RemoteIpValve");
            assertSeenBy(server, List.of());
        }
    }

    /** The factory's package differs between Boot's lines. */
    static class AddsValve implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (name.equals("tomcatServletWebServerFactory")) {
                ReflectionTestUtils.<List<Object>>invokeMethod(bean, "getEngineValves")
                        .add(new RemoteIpValve());
            }
            return bean;
        }
    }
}
