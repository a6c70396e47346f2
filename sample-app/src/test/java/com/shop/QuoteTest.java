package com.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "server.servlet.context-path=/shop")
class QuoteTest {
    private final URI uri;

    QuoteTest(@LocalServerPort int port) {
        uri = URI.create("http://127.0.0.1:" + port + "/shop/api/orders/quote");
    }

    private String quote(String gift, String language) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(uri)
                .headers("Content-Type", "application/json", "Accept-Language", language)
                .POST(HttpRequest.BodyPublishers.ofString(
                        "{\"item\": \"Cup\", \"quantity\": 2, \"gifts\": [" + gift + "]}"))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }

    @Test
    void aGoodOrderGetsItsPrice() throws Exception {
        assertThat(quote("{\"paper\": \"gold\"}", "en")).isEqualTo("{\"cents\":500}");
    }

    @Test
    void aBadOneIsToldWhatToChange() throws Exception {
        assertThat(quote("{\"paper\": \"silver\"}", "en")).contains("""
                {"field":"gifts[0].paper","pointer":"#/gifts/0/paper","in":"body","code":"typeMismatch",\
                "message":"must be one of: plain, gold","allowed":["plain","gold"]}""");
        assertThat(quote("{\"card_text\": \"Many happy returns of the day\"}", "en"))
                .contains("#/gifts/0/card_text", "Size");
        assertThat(quote("{\"paper\": \"silver\"}", "fr")).contains("de ces valeurs : plain, gold");
    }
}
