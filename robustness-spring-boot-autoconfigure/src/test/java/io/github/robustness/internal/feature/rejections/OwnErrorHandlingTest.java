package io.github.robustness.internal.feature.rejections;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Rendered;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.valves.ErrorReportValve;
import org.apache.catalina.valves.JsonErrorReportValve;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.http.MediaType;

/** An application that has set up the container's error reports itself keeps them. */
class OwnErrorHandlingTest {
    private static final String OURS = "from a shield";

    @TempDir
    Path folder;

    @Test
    void bootsPlainValveGivesWay() throws Exception {
        assertThat(tomcatsAnswer(host -> host.getPipeline().addValve(new ErrorReportValve())))
                .contains(OURS)
                .doesNotContain("<html");
    }

    @Test
    void aValveOfTheApplicationsStays() throws Exception {
        assertThat(tomcatsAnswer(host -> {
                    host.getPipeline().addValve(new ErrorReportValve());
                    host.getPipeline().addValve(new JsonErrorReportValve());
                }))
                .contains("application/json")
                .doesNotContain(OURS);
    }

    @Test
    void aValveThatTheApplicationNamedStays() throws Exception {
        assertThat(tomcatsAnswer(host -> host.setErrorReportValveClass(JsonErrorReportValve.class.getName())))
                .contains("application/json")
                .doesNotContain(OURS);
    }

    @Test
    void aPlainValveWithAPageOfTheApplicationsStays() throws Exception {
        ErrorReportValve valve = new ErrorReportValve();
        valve.setProperty(
                "errorCode.400",
                Files.writeString(folder.resolve("400.html"), "own page").toString());
        assertThat(tomcatsAnswer(host -> host.getPipeline().addValve(valve))).contains("own page");
    }

    @Test
    void jettysDefaultHandlerGivesWay() throws Exception {
        assertThat(jettysAnswer(server -> {})).contains(OURS);
    }

    @Test
    void aHandlerOfTheApplicationsStays() throws Exception {
        ErrorHandler own = new ErrorHandler();
        own.setCacheControl("own-handler");
        assertThat(jettysAnswer(server -> server.setErrorHandler(own)))
                .contains("own-handler")
                .doesNotContain(OURS);
    }

    private String tomcatsAnswer(Consumer<StandardHost> customizer) throws Exception {
        Tomcat tomcat = new Tomcat();
        tomcat.setBaseDir(folder.toString());
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        customizer.accept((StandardHost) tomcat.getHost());
        tomcat.start();
        try {
            TomcatRejections.install(tomcat, OwnErrorHandlingTest::reply);
            return answerToABadRequest(tomcat.getConnector().getLocalPort());
        } finally {
            tomcat.stop();
            tomcat.destroy();
            // Tomcat sets these for the whole JVM, and a later one would use the folder again.
            System.clearProperty("catalina.home");
            System.clearProperty("catalina.base");
        }
    }

    private static String jettysAnswer(Consumer<Server> customizer) throws Exception {
        Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        customizer.accept(server);
        server.start();
        try {
            JettyRejections.install(server, OwnErrorHandlingTest::reply);
            return answerToABadRequest(server.getURI().getPort());
        } finally {
            server.stop();
        }
    }

    private static Rendered reply(Rejection rejection) {
        return new Rendered(rejection.status(), List.of(), Content.text(MediaType.TEXT_PLAIN, OURS));
    }

    private static String answerToABadRequest(int port) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(20_000);
            socket.getOutputStream()
                    .write("GET /a%zz HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n"
                            .getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
