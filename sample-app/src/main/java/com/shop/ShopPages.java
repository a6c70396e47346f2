package com.shop;

import java.security.Principal;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping(produces = "text/plain")
class ShopPages {

    private final Orders orders;

    ShopPages(Orders orders) {
        this.orders = orders;
    }

    @GetMapping("/orders/{id}")
    String order(@PathVariable long id) {
        Order order = orders.find(id);
        return order.quantity() + " × " + order.item();
    }

    @GetMapping("/orders/{id}/change")
    String change(@PathVariable long id) {
        throw new ResponseStatusException(
                HttpStatus.CONFLICT, "Your " + orders.find(id).item() + " has already shipped.");
    }

    @GetMapping("/orders/{id}/invoice")
    String invoice(@PathVariable long id) {
        return orders.invoice(id);
    }

    @GetMapping("/offers/{name}")
    String offer(@PathVariable String name) {
        if (!name.equals("current")) {
            throw new OfferExpired();
        }
        return "Six cups for the price of five.";
    }

    @GetMapping("/account")
    @PreAuthorize("isAuthenticated()")
    String account(Principal user) {
        return "Hello, " + user.getName() + ".";
    }
}
