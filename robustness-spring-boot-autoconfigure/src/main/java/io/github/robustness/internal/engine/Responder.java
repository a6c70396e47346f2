package io.github.robustness.internal.engine;

import java.util.OptionalInt;

/** What the engine needs done in the world. The engine itself never touches a response. */
public interface Responder {

    /** Replaces the reply's title, detail and type with the application's translations, where it has any. */
    void translate(Draft reply, Rule rule);

    /** Renders the reply and sends it. If rendering throws, nothing was sent. */
    void send(Draft reply) throws Exception;

    /** Returns the status that one of the application's {@code @ExceptionHandler}s answered with, if one did. */
    OptionalInt offerToHandlers(Incident incident) throws Exception;

    /** Sends a fixed 500 that calls no code of the application's. */
    void sendLastResort(Incident incident);
}
