package com.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.http.HttpHeaders;

@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "server.servlet.context-path=/shop")
class ShopTest {

    private final Browser browser;

    ShopTest(@LocalServerPort int port) {
        browser = new Browser("http://127.0.0.1:" + port + "/shop");
    }

    @Test
    void theFrontPageKeepsItsPromises() throws Exception {
        browser.takeTheTour();
        assertThat(browser.get("/").body()).contains("redirect: /offers/current", "ShieldCustomizer apiErrors");
    }

    @Test
    void thePagesShowWhatTheirRulesGiveThem() throws Exception {
        assertThat(browser.get("/orders/7").body()).contains("We cannot find order 7");
        assertThat(browser.get("/orders/1/change").body()).contains("Your Teapot has already shipped.");
        assertThat(browser.get("/offers/summer").headers().firstValue("Location"))
                .hasValue("/shop/offers/current");
    }

    @Test
    void theApiTranslatesAndKeepsA403() throws Exception {
        assertThat(browser.get("/api/nothing", "Accept-Language", "fr").body())
                .contains("Introuvable", "à cette adresse");
        assertThat(browser.get(
                                "/api/orders/report",
                                "Authorization",
                                "Basic " + HttpHeaders.encodeBasicAuth("ann", "sample", null))
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void theEnsureCallbacksRun() throws Exception {
        String id =
                browser.get("/api/orders/9").headers().firstValue("X-Error-Id").orElseThrow();
        await().untilAsserted(() -> assertThat(browser.get("/audit").body())
                .contains("GET /shop/api/orders/9 ended with 404", id + ": RESCUED"));
    }
}
