package com.shop;

import io.swagger.v3.oas.annotations.Hidden;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

/** The shop asks its carrier for a label over HTTP. It plays the carrier too, so that nothing else need run. */
@RestController
class Carrier {

    private final RestClient client = RestClient.create();
    private final Environment environment;

    Carrier(Environment environment) {
        this.environment = environment;
    }

    @GetMapping("/api/orders/{id}/label")
    ResponseEntity<String> label(@PathVariable long id) {
        String carrier = environment.resolveRequiredPlaceholders(
                "http://127.0.0.1:${local.server.port}${server.servlet.context-path:}/carrier");
        return ResponseEntity.ok(
                client.get().uri(carrier + "/labels/{id}", id).retrieve().body(String.class));
    }

    /** The carrier turns the shop down, which is not the customer's fault. */
    @Hidden
    @GetMapping("/carrier/labels/{id}")
    ResponseEntity<String> refuse(@PathVariable long id) {
        return ResponseEntity.status(HttpStatus.FORBIDDEN).body("No label for " + id + ": the contract has ended.");
    }
}
