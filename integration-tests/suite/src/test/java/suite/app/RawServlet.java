package suite.app;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.springframework.util.function.ThrowingConsumer;
import org.springframework.util.function.ThrowingSupplier;
import support.Audit;

/** A servlet that is not MVC. */
class RawServlet extends HttpServlet {

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Object included = request.getAttribute(RequestDispatcher.INCLUDE_PATH_INFO);
        switch (included != null ? included.toString() : request.getPathInfo()) {
            case "/fail" -> throw Failures.raise("order", null);
            case "/send" -> {
                response.sendError(404);
                if (included == null) {
                    response.getWriter().close();
                }
            }
            case "/start-then-fail" -> {
                request.startAsync();
                throw Failures.raise("order", null);
            }
            default ->
                async(
                        request,
                        request.getParameter("wrapped") == null
                                ? request.startAsync()
                                : request.startAsync(request, response));
        }
    }

    private static void async(HttpServletRequest request, AsyncContext context) {
        switch (request.getPathInfo()) {
            case "/complete" ->
                later(context, response -> {
                    Audit.note(request, "working");
                    response.getWriter().print("fine");
                });
            case "/print" -> context.start(() -> printUntilTheClientLeaves(context));
            case "/async-send" -> later(context, response -> response.sendError(404));
            case "/dispatch" -> context.start(() -> context.dispatch("/plain/fail/order"));
            case "/task" ->
                context.start(() -> {
                    throw Failures.raise("order", null);
                });
            case "/own-timeout" -> {
                context.setTimeout(100);
                context.addListener(new OwnTimeout(context));
            }
            default -> context.setTimeout(100);
        }
    }

    /** The writer swallows the failed write, and nobody completes the request. */
    private static void printUntilTheClientLeaves(AsyncContext context) {
        PrintWriter writer =
                ThrowingSupplier.of(context.getResponse()::getWriter).get();
        while (!writer.checkError()) {
            writer.print(SyncController.ROW);
        }
    }

    private static void later(AsyncContext context, ThrowingConsumer<HttpServletResponse> work) {
        CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS).execute(() -> {
            work.accept((HttpServletResponse) context.getResponse());
            context.complete();
        });
    }

    private record OwnTimeout(AsyncContext context) implements AsyncListener {

        @Override
        public void onTimeout(AsyncEvent event) throws IOException {
            context.getResponse().getWriter().print("own answer");
            context.complete();
        }

        @Override
        public void onComplete(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
