package support;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.springframework.boot.json.JsonParserFactory;

/** What the client received. */
public record Answer(HttpResponse<byte[]> response, String probe) {

    public int status() {
        return response.statusCode();
    }

    public String body() {
        return new String(response.body(), StandardCharsets.UTF_8);
    }

    public List<String> headers(String name) {
        return response.headers().allValues(name);
    }

    /** Fails if the header came more than once. */
    public String header(String name) {
        assertThat(headers(name)).as(name).hasSizeLessThan(2);
        return response.headers().firstValue(name).orElse(null);
    }

    /** Without parameters. */
    public String type() {
        return header("Content-Type").split(";", -1)[0];
    }

    public String id() {
        return header("X-Error-Id");
    }

    public Map<String, Object> json() {
        return JsonParserFactory.getJsonParser().parseMap(body());
    }

    /** Checks what every problem reply has, and returns its members. */
    public Map<String, Object> problem(int status) {
        assertThat(status()).as(body()).isEqualTo(status);
        assertThat(type()).isEqualTo("application/problem+json");
        assertThat(header("Content-Length")).isEqualTo(String.valueOf(response.body().length));
        assertThat(json())
                .containsEntry("status", status)
                .containsEntry("id", id())
                .containsKeys("type", "title", "instance");
        return json();
    }

    /** Waits until this request's ensure callbacks have run, and returns what the test application noted about it. */
    public List<String> audit() {
        return Server.audit(probe);
    }
}
