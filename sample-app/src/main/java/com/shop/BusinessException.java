package com.shop;

import java.util.List;

/** A failure that carries its own code, and the arguments for that code's message. */
public class BusinessException extends RuntimeException {

    private final ErrorCode error;
    private final String[] arguments;

    public BusinessException(ErrorCode error, String... arguments) {
        super(error.name());
        this.error = error;
        this.arguments = arguments.clone();
    }

    public ErrorCode error() {
        return error;
    }

    public List<String> arguments() {
        return List.of(arguments);
    }
}
