package bench;

import java.util.List;
import java.util.stream.Stream;

/** One kind of request in the load. */
enum Call {
    SUCCESS("/success", 200, "", Contender.FLOOR),
    STREAMED("/streamed", 200, "", Contender.FLOOR),
    FUTURE("/future", 200, "", Contender.FLOOR),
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

    /** The calls that a contender is checked and warmed up with. A 400 needs Spring's problem details, or ours. */
    static List<Call> servedBy(Contender contender) {
        boolean explainsInput = List.of(Contender.ADVICE, Contender.ROBUSTNESS, Contender.OBSERVED_ADVICE)
                .contains(contender);
        return Stream.of(values())
                .filter(call -> call.status != 400 || explainsInput)
                .toList();
    }

    /** Leaves out the pairs that no comparison needs, to keep a run short. */
    boolean isMeasuredFor(Contender contender) {
        if (contender == Contender.OBSERVED_ADVICE) {
            return this == MAPPED_404;
        }
        boolean comparedWithAll = this == SUCCESS || this == MAPPED_404 || this == BUG_500;
        return comparedWithAll || contender == base || contender == Contender.ROBUSTNESS;
    }
}
