package com.shop;

public class NoSuchOrder extends RuntimeException {

    private final long orderId;

    public NoSuchOrder(long orderId) {
        super("There is no order " + orderId + ".");
        this.orderId = orderId;
    }

    public long orderId() {
        return orderId;
    }
}
