package com.shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.context.ActiveProfiles;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@ActiveProfiles("dev")
class DevProfileTest {

    @Test
    void theBugShowsItsSourceButNotTheDatabasesPassword(@LocalServerPort int port) throws Exception {
        assertThat(new Browser("http://127.0.0.1:" + port)
                        .get("/orders/1/invoice")
                        .body())
                .contains("No tax rate for Teapot", "Orders.java:", "Its message is not for customers.")
                .doesNotContain("hunter2");
    }
}
