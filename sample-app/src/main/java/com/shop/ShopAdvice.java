package com.shop;

import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** The handler that the shop had before it had shields. */
@RestControllerAdvice
class ShopAdvice {

    // tour: advice
    @ExceptionHandler
    ProblemDetail unpaid(UnpaidAccount exception) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.PAYMENT_REQUIRED, "Pay first.");
    }
}
