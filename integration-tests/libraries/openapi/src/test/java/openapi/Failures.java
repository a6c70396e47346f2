package openapi;

import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ResponseStatusException;

final class Failures {
    private Failures() {}

    static RuntimeException named(String name) {
        return switch (name) {
            case "gone" -> new Gone();
            case "refused" -> new Refused();
            case "locked" -> new Locked();
            case "annotated" -> new Annotated();
            case "arithmetic" -> new ArithmeticException();
            case "bug" -> new IllegalStateException();
            default -> new ResponseStatusException(HttpStatus.valueOf(Integer.parseInt(name)));
        };
    }

    public static class Refused extends RuntimeException {}

    public static class Gone extends Refused {}

    public static class Locked extends RuntimeException {}

    @ResponseStatus(HttpStatus.BAD_GATEWAY)
    public static class Annotated extends RuntimeException {}
}
