package com.shop;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/**
 * The API of the shop's phone app, which expects HTTP 200 and {@code {"code", "msg", "data"}} whatever happens. It has
 * no error handling of its own: the shield {@code mobile} in application.yml writes that envelope for every failure.
 */
@RestController
@RequestMapping("/mobile")
class MobileApi {

    record Result<T>(int code, String msg, T data) {

        static <T> Result<T> ok(T data) {
            return new Result<>(0, "ok", data);
        }
    }

    record Coupon(
            @NotBlank(message = "Please enter a coupon") String name) {}

    private final Orders orders;

    MobileApi(Orders orders) {
        this.orders = orders;
    }

    @GetMapping("/coupons/{name}")
    Result<Integer> percentOff(@PathVariable String name) {
        return switch (name) {
            case "winter" -> Result.ok(10);
            case "summer" -> throw new BusinessException(ErrorCode.COUPON_EXPIRED, name);
            default -> throw new BusinessException(ErrorCode.NO_SUCH_COUPON, name);
        };
    }

    @PostMapping("/coupons")
    Result<Integer> redeem(@Valid @RequestBody Coupon coupon) {
        return percentOff(coupon.name());
    }

    @GetMapping("/invoice")
    Result<String> invoice() {
        return Result.ok(orders.invoice(1));
    }

    @GetMapping("/sales")
    @PreAuthorize("hasRole('ADMIN')")
    Result<Integer> sales() {
        return Result.ok(orders.first(100).size());
    }
}
