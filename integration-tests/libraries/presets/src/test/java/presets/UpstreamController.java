package presets;

import java.time.Duration;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.http.MediaType;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.http.client.HttpComponentsClientHttpRequestFactory;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.http.client.JettyClientHttpRequestFactory;
import org.springframework.http.client.ReactorClientHttpRequestFactory;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.http.client.reactive.ReactorClientHttpConnector;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Mono;
import reactor.netty.http.client.HttpClient;

@RestController
@RequestMapping("/*/upstream")
class UpstreamController implements DisposableBean {

    private static final MediaType UNWRITABLE = MediaType.valueOf("application/x-unwritable");

    private final Backend backend;
    private final JettyClientHttpRequestFactory jetty = new JettyClientHttpRequestFactory();
    private final HttpComponentsClientHttpRequestFactory apache = new HttpComponentsClientHttpRequestFactory();
    private final JdkClientHttpRequestFactory jdk = new JdkClientHttpRequestFactory();

    UpstreamController(Backend backend) throws Exception {
        this.backend = backend;
        jetty.afterPropertiesSet();
    }

    public record Stock(int count) {}

    @GetMapping("/{client}/{behaviour}")
    @SuppressWarnings("removal") // Applications still use RestTemplate.
    Stock call(@PathVariable String client, @PathVariable String behaviour) {
        String url = backend.url(behaviour);
        return switch (client) {
            case "template" ->
                new org.springframework.web.client.RestTemplate(factory("simple", behaviour))
                        .getForObject(url, Stock.class);
            case "web-blocking" -> callLater(behaviour).block();
            default ->
                RestClient.builder()
                        .requestFactory(factory(client, behaviour))
                        .build()
                        .get()
                        .uri(url)
                        .retrieve()
                        .body(Stock.class);
        };
    }

    @GetMapping("/web/{behaviour}")
    Mono<Stock> callLater(@PathVariable String behaviour) {
        return WebClient.builder()
                .clientConnector(
                        new ReactorClientHttpConnector(HttpClient.create().responseTimeout(patience(behaviour))))
                .build()
                .get()
                .uri(backend.url(behaviour))
                .retrieve()
                .bodyToMono(Stock.class);
    }

    @GetMapping("/unwritable-rest")
    Stock unwritable() {
        return RestClient.builder()
                .requestFactory(jdk)
                .build()
                .post()
                .uri(backend.url("200"))
                .contentType(UNWRITABLE)
                .body(new Stock(1))
                .retrieve()
                .body(Stock.class);
    }

    @GetMapping("/unwritable-web")
    Mono<Stock> unwritableLater() {
        return WebClient.create()
                .post()
                .uri(backend.url("200"))
                .contentType(UNWRITABLE)
                .bodyValue(new Stock(1))
                .retrieve()
                .bodyToMono(Stock.class);
    }

    /** Only a backend that never finishes meets a short timeout, so a slow machine changes no result. */
    private static Duration patience(String behaviour) {
        return Duration.ofMillis(behaviour.equals("silent") || behaviour.equals("stalls") ? 100 : 20_000);
    }

    private ClientHttpRequestFactory factory(String name, String behaviour) {
        Duration timeout = patience(behaviour);
        SimpleClientHttpRequestFactory simple = new SimpleClientHttpRequestFactory();
        ReactorClientHttpRequestFactory reactor = new ReactorClientHttpRequestFactory();
        simple.setReadTimeout(timeout);
        reactor.setReadTimeout(timeout);
        jdk.setReadTimeout(timeout);
        apache.setReadTimeout(timeout);
        jetty.setReadTimeout(timeout);
        return switch (name) {
            case "simple" -> simple;
            case "reactor" -> reactor;
            case "jdk" -> jdk;
            case "apache" -> apache;
            case "jetty" -> jetty;
            default -> throw new IllegalArgumentException(name);
        };
    }

    @Override
    public void destroy() throws Exception {
        jetty.destroy();
        apache.destroy();
    }
}
