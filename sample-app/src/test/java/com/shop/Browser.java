package com.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

record Browser(String base) {

    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    HttpResponse<String> get(String path, String... headers) throws IOException, InterruptedException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(base + path)).header("Accept", "text/html, */*;q=0.8");
        return CLIENT.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** Each link gives the status that the front page promises, and none shows the bug's message. */
    void takeTheTour() throws IOException, InterruptedException {
        String front = get("/").body();
        for (Tour.Link link :
                Tour.STOPS.stream().flatMap(stop -> stop.links().stream()).toList()) {
            assertThat(front).contains("href=\"" + URI.create(base).getPath() + link.path() + "\"");
            if (link.path().endsWith("/export")) {
                assertThatThrownBy(() -> get(link.path())).isInstanceOf(IOException.class);
            } else {
                HttpResponse<String> response = get(link.path());
                assertThat(response.statusCode()).as(link.path()).isEqualTo(link.status());
                assertThat(response.body()).doesNotContain("hunter2");
            }
        }
        assertThat(get("/api/orders?after=7").body()).contains("\"order\":7");
        // The shop has no XML library.
        assertThat(get("/v3/api-docs").body())
                .contains("NO_SUCH_ORDER", "UPSTREAM_ERROR")
                .doesNotContain("+xml");
    }
}
