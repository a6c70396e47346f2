package cloud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.cloud.gateway.server.mvc.handler.GatewayRouterFunctions.route;
import static org.springframework.cloud.gateway.server.mvc.handler.HandlerFunctions.http;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.cloud.gateway.server.mvc.common.MvcUtils;
import org.springframework.cloud.gateway.server.mvc.filter.BeforeFilterFunctions;
import org.springframework.cloud.openfeign.EnableFeignClients;
import org.springframework.cloud.openfeign.FeignClient;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.ServerResponse;
import support.Answer;
import support.Server;

/** One application for all the tests. It calls a {@link Backend} through OpenFeign, and proxies to it as a gateway. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableFeignClients
class App {

    private static Server server;

    static synchronized Server server() {
        if (server == null) {
            // Boot 3.5 and Boot 4 have different keys for the timeout of the gateway's client.
            server = Server.start(
                    App.class,
                    List.of(),
                    "--spring.http.client.read-timeout=3s",
                    "--spring.http.clients.read-timeout=3s");
        }
        return server;
    }

    /** With the preset the failure gets this reply, which shows nothing of it. Without the preset it is a 500. */
    static void assertAnswered(String path, int status, String code) {
        Answer answer = server().json("/on" + path);
        assertThat(answer.problem(status))
                .containsEntry("code", code)
                .containsOnlyKeys("type", "title", "status", "detail", "instance", "id", "code");
        assertThat(answer.body()).doesNotContain("127.0.0.1", "hunter2", "count");
        assertBug("/off" + path);
    }

    static void assertBug(String path) {
        assertThat(server().json(path).problem(500)).doesNotContainKeys("code", "detail");
    }

    @Bean
    RouterFunction<ServerResponse> gateway(Backend backend) {
        return route("backend")
                .GET("/*/gateway/{behaviour}", http())
                .before(request -> {
                    MvcUtils.setRequestUrl(request, URI.create(backend.url(request.pathVariable("behaviour"))));
                    return request;
                })
                .before(BeforeFilterFunctions.stripPrefix(2))
                .after((request, response) -> {
                    if (request.param("broken-filter").isPresent()) {
                        throw new UncheckedIOException(new IOException("The audit log is full"));
                    }
                    return response;
                })
                .build();
    }

    public record Stock(int count) {}

    interface Stocks {
        @GetMapping
        Stock get(URI url);

        @GetMapping
        String getText(URI url);

        @PostMapping(consumes = "application/x-unwritable")
        Stock postUnwritable(URI url, @RequestBody Stock stock);
    }

    // Each call gives its own URL, which replaces this one.
    @FeignClient(name = "patient", url = "http://127.0.0.1")
    interface PatientStocks extends Stocks {}

    @FeignClient(name = "impatient", url = "http://127.0.0.1")
    interface ImpatientStocks extends Stocks {}

    @RestController
    record FeignController(Backend backend, PatientStocks patient, ImpatientStocks impatient) {

        @GetMapping("/*/feign/{call}/{behaviour}")
        Object call(@PathVariable String call, @PathVariable String behaviour) {
            Stocks stocks = behaviour.equals("silent") || behaviour.equals("stalls") ? impatient : patient;
            URI url = URI.create(backend.url(behaviour));
            return switch (call) {
                case "json" -> stocks.get(url);
                case "text" -> stocks.getText(url);
                default -> stocks.postUnwritable(url, new Stock(1));
            };
        }
    }
}
