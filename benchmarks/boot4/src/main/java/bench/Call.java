package bench;

import java.util.List;
import java.util.stream.Stream;

/** One kind of request in the load. */
enum Call {
    SUCCESS("/success", 200, "", Contender.FLOOR),
    MAPPED_404("/mapped", 404, "", Contender.ADVICE),
    BUG_500("/bug", 500, "", Contender.ADVICE),
    CONSTRAINT_400("/orders", 400, "{\"item\":\"Teapot\",\"quantity\":0}", Contender.ADVICE),
    TYPE_400("/orders", 400, "{\"item\":\"Teapot\",\"quantity\":\"many\"}", Contender.ADVICE);

    final String path;
    final int status;
    /** JSON to post; empty for a GET. */
    final String body;
    /** Whom the others are compared with. */
    final Contender base;

    Call(String path, int status, String body, Contender base) {
        this.path = path;
        this.status = status;
        this.body = body;
        this.base = base;
    }

    /** A 400 is compared only between Spring's own problem details and ours. */
    static List<Call> of(Contender contender) {
        return Stream.of(values())
                .filter(call ->
                        call.status != 400 || contender == Contender.ADVICE || contender == Contender.ROBUSTNESS)
                .toList();
    }
}
