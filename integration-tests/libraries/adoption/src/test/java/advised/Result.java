package advised;

/** The application's envelope. */
public record Result(int code, String msg, Object data) {
    static Result error(int code, String msg) {
        return new Result(code, msg, null);
    }
}
