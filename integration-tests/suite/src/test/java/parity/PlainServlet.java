package parity;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

/** What applications and libraries do with the Servlet API itself. */
final class PlainServlet extends HttpServlet {

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        Visit visit = Visit.of(request);
        switch (request.getPathInfo()) {
            case "/download" -> Downloads.export(response, 3);
            case "/forward" -> {
                request.getRequestDispatcher(request.getParameter("path")).forward(request, response);
                visit.notes.add("committed after the forward: " + response.isCommitted());
            }
            case "/redirect" -> response.sendRedirect("elsewhere?a=b");
            case "/not-modified" -> response.sendError(304);
            case "/trailers" -> {
                response.setTrailerFields(() -> Map.of("x-checksum", "42"));
                Downloads.export(response, 5000);
            }
            case "/complete" -> {
                AsyncContext async = request.startAsync();
                visit.later(() -> {
                    async.getResponse().getWriter().print("from a worker");
                    async.complete();
                });
            }
            case "/task" -> {
                AsyncContext async = request.startAsync(request, response);
                async.start(() -> exportAndComplete(visit, async));
            }
            case "/dispatch" -> request.startAsync().dispatch("/page/text");
            case "/timeout" -> answerAtTimeout(request, 1);
            case "/second-timeout" -> answerAtTimeout(request, 2);
            case "/read" -> countWithoutBlocking(request.startAsync(), request.getInputStream());
            case "/write" -> writeWithoutBlocking(request.startAsync(), response.getOutputStream());
            case "/write-download" -> {
                Downloads.attach(response);
                writeWithoutBlocking(request.startAsync(), response.getOutputStream());
            }
            default -> throw new IllegalArgumentException(request.getPathInfo());
        }
    }

    private static void exportAndComplete(Visit visit, AsyncContext async) {
        Visit.await(visit.firstDispatchReturned);
        try {
            Downloads.export((HttpServletResponse) async.getResponse(), 3);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        async.complete();
    }

    /** A long poll. Each timeout before the last dispatches again, and the listener adds itself to the new cycle. */
    private static void answerAtTimeout(HttpServletRequest request, int timeouts) {
        boolean first = request.getDispatcherType() == DispatcherType.REQUEST;
        AsyncContext async = request.startAsync();
        async.setTimeout(Streams.SHORT_TIMEOUT);
        if (!first) {
            return;
        }
        async.addListener(new AsyncListener() {
            private int seen;

            @Override
            public void onTimeout(AsyncEvent event) throws IOException {
                if (++seen < timeouts) {
                    event.getAsyncContext().dispatch();
                } else {
                    event.getAsyncContext().getResponse().getWriter().print("no news");
                    event.getAsyncContext().complete();
                }
            }

            @Override
            public void onStartAsync(AsyncEvent event) {
                event.getAsyncContext().addListener(this);
            }

            @Override
            public void onComplete(AsyncEvent event) {}

            @Override
            public void onError(AsyncEvent event) {}
        });
    }

    private static void countWithoutBlocking(AsyncContext async, ServletInputStream in) {
        in.setReadListener(new ReadListener() {
            private int count;

            @Override
            public void onDataAvailable() throws IOException {
                byte[] buffer = new byte[4096];
                while (in.isReady() && !in.isFinished()) {
                    count += Math.max(0, in.read(buffer));
                }
            }

            @Override
            public void onAllDataRead() throws IOException {
                async.getResponse().getOutputStream().print(count + " bytes");
                async.complete();
            }

            @Override
            public void onError(Throwable failure) {
                async.complete();
            }
        });
    }

    private static void writeWithoutBlocking(AsyncContext async, ServletOutputStream out) {
        out.setWriteListener(new WriteListener() {
            private int blocks;

            @Override
            public void onWritePossible() throws IOException {
                while (out.isReady()) {
                    if (blocks++ == 10) {
                        out.close();
                        async.complete();
                        return;
                    }
                    out.write(Downloads.rows(5000));
                }
            }

            @Override
            public void onError(Throwable failure) {
                async.complete();
            }
        });
    }
}
