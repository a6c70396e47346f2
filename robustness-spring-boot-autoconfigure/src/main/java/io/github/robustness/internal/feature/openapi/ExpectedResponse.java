package io.github.robustness.internal.feature.openapi;

import java.util.ArrayList;
import java.util.List;

/**
 * A reply as it goes on the wire. Under {@code send-status} one reply becomes two of these, because its page keeps the
 * real status.
 *
 * @param status the status that is sent
 * @param bodies the bodies that can be sent with that status
 */
record ExpectedResponse(ExpectedStatus status, ExpectedReply reply, List<ExpectedBody> bodies) {

    /** @param bodies all that the reply can have */
    static List<ExpectedResponse> of(ExpectedStatus realStatus, ExpectedReply reply, List<ExpectedBody> bodies) {
        ExpectedStatus sendStatus = reply.sendStatus();
        if (sendStatus == null || bodies.isEmpty() || realStatus.isBodiless()) {
            return List.of(new ExpectedResponse(realStatus, reply, bodies));
        }
        List<ExpectedBody> pages =
                bodies.stream().filter(body -> reply.isView() || body.isPage()).toList();
        List<ExpectedBody> forPrograms = new ArrayList<>(bodies);
        forPrograms.removeAll(pages);
        List<ExpectedResponse> responses = new ArrayList<>(List.of(
                new ExpectedResponse(realStatus, reply, pages), new ExpectedResponse(sendStatus, reply, forPrograms)));
        responses.removeIf(response -> response.bodies.isEmpty());
        return responses;
    }

    /**
     * Whether this must be added to a response that the operation already has under the same status. That is so if it
     * shares the status of a success, and if its rule goes ahead of the advices that springdoc has documented.
     */
    boolean extendsExistingResponse() {
        boolean sentAsSuccess = status.equals(reply.sendStatus()) && status.number() < 400;
        return sentAsSuccess || reply.goesBeforeAdvices();
    }
}
