package com.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** The phone app gets 200 and its own envelope for every failure. It shares {@link ShopTest}'s running application. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "server.servlet.context-path=/shop")
class MobileApiTest {

    private final Browser browser;

    MobileApiTest(@LocalServerPort int port) {
        browser = new Browser("http://127.0.0.1:" + port + "/shop/mobile");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /coupons/summer         | en | 41001 | The coupon summer has expired
            /coupons/spring         | fr | 40401 | Le bon spring n’existe pas
            /coupons/winter?after=x | en | 40000 | The request is not valid
            /invoice                | en | 50000 | Something went wrong, please try again later
            /nothing                | en | 40400 | There is nothing at this address
            /sales                  | en | 40100 | Please sign in
            """)
    void aFailureIsAnEnvelope(String path, String language, int code, String message) throws Exception {
        HttpResponse<String> response = browser.get(path, "Accept-Language", language);
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("X-Error-Id")).isPresent();
        assertThat(response.body()).isEqualTo("{\"code\": %d, \"msg\": \"%s\", \"data\": null}", code, message);
    }

    @Test
    void aSuccessIsTheControllersOwn() throws Exception {
        HttpResponse<String> response = browser.get("/coupons/winter");
        assertThat(response.body()).isEqualTo("{\"code\":0,\"msg\":\"ok\",\"data\":10}");
        assertThat(response.headers().firstValue("X-Error-Id")).isEmpty();
    }
}
