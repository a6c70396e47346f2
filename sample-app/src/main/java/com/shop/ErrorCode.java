package com.shop;

/** The phone app's business failures. Each has its text in messages.properties, under its number. */
public enum ErrorCode {
    NO_SUCH_COUPON(40401, 404),
    COUPON_EXPIRED(41001, 410);

    private final int number;
    private final int httpStatus;

    ErrorCode(int number, int httpStatus) {
        this.number = number;
        this.httpStatus = httpStatus;
    }

    public int number() {
        return number;
    }

    public int httpStatus() {
        return httpStatus;
    }
}
