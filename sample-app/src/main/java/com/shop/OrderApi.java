package com.shop;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import java.io.IOException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;

@RestController
@RequestMapping({"/api/orders", "/legacy/orders"})
class OrderApi {

    private final Orders orders;

    OrderApi(Orders orders) {
        this.orders = orders;
    }

    @GetMapping
    List<Order> list(@RequestParam(defaultValue = "10") @Positive @Max(100) int limit) {
        return orders.first(limit);
    }

    @GetMapping("/{id}")
    Order order(@PathVariable long id) {
        return orders.find(id);
    }

    @PostMapping("/quote")
    Map<String, Long> quote(@Valid @RequestBody Order order) {
        return Map.of("cents", order.quantity() * 250L);
    }

    @GetMapping("/{id}/invoice")
    String invoice(@PathVariable long id) {
        return orders.invoice(id);
    }

    /** The warehouse's database is down. */
    @GetMapping("/{id}/stock")
    CompletableFuture<Integer> stock(@PathVariable long id) {
        return CompletableFuture.supplyAsync(() -> {
            throw new IllegalStateException(
                    "No stock figure for " + orders.find(id).item(),
                    new SQLTransientConnectionException("Pool exhausted"));
        });
    }

    /** The carrier never answers. */
    @GetMapping("/{id}/tracking")
    DeferredResult<String> tracking(@PathVariable long id) {
        orders.find(id);
        return new DeferredResult<>(500L);
    }

    /** Meets the bug when many rows have been sent. */
    @GetMapping("/export")
    void export(HttpServletResponse response) throws IOException {
        response.setContentType("text/csv");
        response.setHeader("Content-Disposition", "attachment; filename=orders.csv");
        response.getWriter().print("Teapot,1\n".repeat(10_000));
        response.flushBuffer();
        response.getWriter().print(orders.invoice(1));
    }

    @GetMapping("/report")
    @PreAuthorize("hasRole('ADMIN')")
    Map<String, Integer> report() {
        return Map.of("orders", orders.first(100).size());
    }
}
