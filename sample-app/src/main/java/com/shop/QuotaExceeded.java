package com.shop;

public class QuotaExceeded extends RuntimeException {

    private final long retryAfterSeconds;

    public QuotaExceeded(long retryAfterSeconds) {
        super("The quota is used up.");
        this.retryAfterSeconds = retryAfterSeconds;
    }

    public long retryAfterSeconds() {
        return retryAfterSeconds;
    }
}
