package com.shop;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Service;

@Service
class Orders {

    private final Map<Long, Order> byId = Map.of(1L, new Order("Teapot", 1), 2L, new Order("Cup", 6));

    Order find(long id) {
        Order order = byId.get(id);
        if (order == null) {
            throw new NoSuchOrder(id);
        }
        return order;
    }

    List<Order> first(int limit) {
        return byId.keySet().stream().sorted().limit(limit).map(this::find).toList();
    }

    /** The shop's bug. Its message is not for customers. */
    String invoice(long id) {
        throw new IllegalStateException("No tax rate for " + find(id).item() + " in db://billing:hunter2@10.0.0.5");
    }
}
