package io.github.robustness.internal.wire;

import io.github.robustness.Outcome;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.Draft;
import io.github.robustness.internal.engine.Incident;
import io.github.robustness.internal.engine.Responder;
import io.github.robustness.internal.engine.Rule;
import io.github.robustness.internal.engine.Verdict;
import io.github.robustness.internal.render.Rendered;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.OptionalInt;
import org.slf4j.LoggerFactory;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Does for the engine what it takes a real response to do.
 *
 * @param flush whether the reply must leave at once, because no returning filter chain will send it
 */
record WireResponder(Guard guard, Passage passage, Services services, boolean flush) implements Responder {

    @Override
    public void translate(Draft reply, Rule rule) {
        services.messages().translate(reply, rule);
    }

    @Override
    public void send(Draft reply) throws Exception {
        write(services.renderer().render(reply, passage.response(), broken -> {
            Verdict verdict = new Verdict(reply.failure(), Outcome.Ending.RESCUED, reply.status());
            services.observer().replyBroke(guard.shield().name(), verdict, broken);
        }));
    }

    private void write(Rendered reply) {
        passage.setSealed(true);
        try {
            ReplyWriter.write(reply, passage.request(), passage.response(), flush);
        } catch (IOException e) {
            LoggerFactory.getLogger(WireResponder.class).debug("The client left before its reply: {}", e.toString());
        }
    }

    @Override
    public void sendLastResort(Incident incident) {
        try {
            write(Rendered.lastResort(incident.id()));
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(WireResponder.class).warn("The last resort could not be sent: {}", e.toString());
        }
    }

    @Override
    public OptionalInt offerToHandlers(Incident incident) throws Exception {
        Throwable thrown = incident.exception();
        HttpServletRequest request = passage.request();
        Throwable refused = MvcBridge.exceptionOf(request);
        if (services.handlers().isEmpty()
                || Causes.isTreacherous(thrown)
                || (refused != null && Causes.isSame(Causes.peel(refused), thrown))) {
            return OptionalInt.empty();
        }
        Exception exception = thrown instanceof Exception it ? it : new ServletException(thrown);
        passage.setSealed(false);
        ReplyWriter.clear(passage.response());
        HttpServletResponse response = new ShieldRequest(guard, request, passage.response(), passage).response();
        response.setHeader(Rendered.ID_HEADER, incident.id());
        services.pages().exposeContext(request);
        for (HandlerExceptionResolver handlers : services.handlers()) {
            ModelAndView page = handlers.resolveException(request, response, null, exception);
            if (page != null) {
                show(page, request, response);
                return OptionalInt.of(response.getStatus());
            }
        }
        return OptionalInt.empty();
    }

    private void show(ModelAndView page, HttpServletRequest request, HttpServletResponse response) throws Exception {
        if (page.getStatus() != null) {
            response.setStatus(page.getStatus().value());
        }
        if (page.hasView()) {
            services.pages().render(page, request, response);
        }
    }
}
