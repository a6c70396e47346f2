package suite;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;
import suite.app.Scripts;
import support.Answer;
import support.Logs;
import support.Server;

/** Calls each method of the request, response, stream and writer, under shields and on the bare container. */
class TransparencyTest {
    private static final boolean JETTY = Server.COMBINATION.endsWith("jetty");

    /** They take the connection over, or differ from one request to the next. */
    private static final Set<String> LEFT_OUT =
            Set.of("upgrade", "getRequestId", "getRemotePort", "changeSessionId", "toString", "hashCode");

    private final Server server = Servers.shared();

    enum Phase {
        SUCCESS,
        AFTER_SEND_ERROR,
        AFTER_CLOSING_A_DOWNLOAD
    }

    static Stream<Arguments> everything() {
        return Stream.of(
                        HttpServletRequest.class,
                        HttpServletResponse.class,
                        ServletOutputStream.class,
                        PrintWriter.class)
                .flatMap(type -> Stream.of(Phase.values()).map(phase -> Arguments.of(type, phase)));
    }

    @ParameterizedTest
    @MethodSource("everything")
    @SuppressWarnings("try") // The log is captured only to keep it quiet.
    void eachMethodDoesWhatTheContainersOwnDoes(Class<?> type, Phase phase) {
        List<Method> methods = Stream.of(type.getMethods())
                .filter(method -> method.getDeclaringClass() != Object.class
                        && !Modifier.isStatic(method.getModifiers())
                        && !LEFT_OUT.contains(method.getName()))
                .toList();
        assertThat(methods).hasSizeGreaterThan(20);
        List<String> differences = new ArrayList<>();
        try (Logs unused = new Logs()) {
            for (Method method : methods) {
                String bare = call("bare", type, method, phase);
                String shielded = call("wrap", type, method, phase);
                if (!shielded.equals(bare) && !isAsOnTomcat(method, phase, shielded)) {
                    differences.add(method + "\n  bare:     " + bare + "\n  shielded: " + shielded + "\n");
                }
            }
        }
        assertThat(differences).isEmpty();
    }

    /**
     * After a real {@code sendError}, Jetty lets the status be changed, and fails a write or trailers. A held one ignores them, as the
     * Servlet specification has it for a committed response.
     */
    private static boolean isAsOnTomcat(Method method, Phase phase, String shielded) {
        return JETTY
                && phase == Phase.AFTER_SEND_ERROR
                && method.getName().matches("setStatus|setTrailerFields|write|print|println|flush|flushBuffer")
                && shielded.equals("null true 404");
    }

    /** What the call returned or threw, the response's state after it, and on a success what the client got. */
    private String call(String zone, Class<?> type, Method method, Phase phase) {
        CompletableFuture<String> inside = new CompletableFuture<>();
        String path = Scripts.inFilter(zone, (request, response) -> {
            Object target = type == HttpServletRequest.class
                    ? request
                    : type == HttpServletResponse.class
                            ? response
                            : type == PrintWriter.class ? response.getWriter() : response.getOutputStream();
            if (phase == Phase.AFTER_SEND_ERROR) {
                response.sendError(404);
            } else if (phase == Phase.AFTER_CLOSING_A_DOWNLOAD) {
                response.setHeader("Content-Disposition", "attachment");
                (target instanceof Closeable it ? it : response.getOutputStream()).close();
            }
            String result;
            try {
                result = describe(
                        method.invoke(
                                target,
                                Stream.of(method.getParameterTypes())
                                        .map(it -> sample(it, method, request, response))
                                        .toArray()),
                        target);
            } catch (InvocationTargetException e) {
                result = e.getCause() instanceof IOException
                        ? "IOException"
                        : e.getCause().getClass().getSimpleName();
            }
            inside.complete(result.replace(request.getRequestURI(), "") + " " + response.isCommitted() + " "
                    + response.getStatus());
            if (request.isAsyncStarted()) {
                request.getAsyncContext().complete();
            }
        });
        String received;
        try {
            Answer answer = server.get(path);
            Map<String, List<String>> headers =
                    new TreeMap<>(answer.response().headers().map());
            headers.keySet().removeAll(Set.of("date", "set-cookie", "connection"));
            received = answer.id() != null || answer.status() >= 400
                    ? "an error"
                    : answer.status() + " " + headers + answer.body();
        } catch (UncheckedIOException e) {
            received = "broken";
        }
        return inside.orTimeout(20, TimeUnit.SECONDS).join() + (phase == Phase.AFTER_SEND_ERROR ? "" : " " + received);
    }

    private static String describe(Object result, Object target) {
        if (result instanceof Enumeration<?> names) {
            // Shields mark a request with attributes of their own, and so does a real sendError.
            return Collections.list(names).stream()
                    .map(String::valueOf)
                    .filter(name ->
                            !name.matches(".*robustness.*|.*[._]error[._].*") && !name.equalsIgnoreCase("x-probe"))
                    .sorted()
                    .toList()
                    .toString();
        }
        if (result instanceof Collection<?> names) {
            // A container adds these as it commits, which a held close has not made it do yet.
            return names.stream()
                    .filter(name -> !Set.of("Date", "Content-Length").contains(name))
                    .toList()
                    .toString();
        }
        boolean plain =
                result == null || result instanceof CharSequence || BeanUtils.isSimpleValueType(result.getClass());
        return plain ? String.valueOf(result) : target.equals(result) ? "itself" : "an object";
    }

    private static Object sample(
            Class<?> type, Method method, HttpServletRequest request, HttpServletResponse response) {
        String name = method.getName();
        if (type == int.class) {
            return name.matches("setStatus|sendRedirect")
                    ? 301
                    : name.equals("sendError") ? 304 : name.equals("setContentLength") ? 0 : 1;
        }
        if (type == String.class) {
            return name.contains("Encoding")
                    ? "UTF-16"
                    : name.equals("setContentType")
                            ? "text/csv"
                            : name.contains("Redirect") ? "/there" : name.matches("printf|format") ? "%.1f" : "X-Text";
        }
        Supplier<Map<String, String>> trailers = () -> Map.of("X-Trailer", "yes");
        return Stream.of(
                        0L,
                        true,
                        'c',
                        1.5f,
                        2.5,
                        new byte[] {65, 66},
                        new char[] {'a', 'b'},
                        new Object[] {1.5},
                        ByteBuffer.wrap(new byte[] {67}),
                        Locale.GERMANY,
                        StandardCharsets.UTF_16,
                        new Cookie("a", "b"),
                        "text",
                        trailers,
                        request,
                        response)
                .filter(it -> ClassUtils.isAssignableValue(type, it))
                .findFirst()
                .orElse(null);
    }

    @Test
    void theStreamAndTheWriterKeepTheirIdentityAndTheResponsesLocale() {
        for (String zone : List.of("bare", "wrap")) {
            assertThat(server.get(Scripts.inFilter(
                                    zone,
                                    (request, response) -> response.getOutputStream()
                                            .print(response.getOutputStream().equals(response.getOutputStream()))))
                            .body())
                    .isEqualTo("true");
            assertThat(server.get(Scripts.inFilter(zone, (request, response) -> {
                                response.setLocale(Locale.GERMANY);
                                response.getWriter()
                                        .printf(
                                                "%.1f %s",
                                                1.5, response.getWriter().equals(response.getWriter()));
                            }))
                            .body())
                    .isEqualTo((JETTY ? "1,5" : String.format("%.1f", 1.5)) + " true");
        }
    }

    /** The heap is smaller than the file. */
    @Test
    @EnabledIfSystemProperty(named = "combination", matches = "boot4.*", disabledReason = "The method is Servlet 6.1's")
    void aMappedFileIsNotCopiedToTheHeap(@TempDir Path folder) throws Exception {
        long size = 400L << 20;
        String path = Scripts.inFilter("wrap", (request, response) -> {
            try (java.io.RandomAccessFile file =
                    new java.io.RandomAccessFile(folder.resolve("sparse").toFile(), "rw")) {
                file.setLength(size);
                ServletOutputStream.class
                        .getMethod("write", ByteBuffer.class)
                        .invoke(
                                response.getOutputStream(),
                                file.getChannel().map(java.nio.channels.FileChannel.MapMode.READ_ONLY, 0, size));
            }
        });
        try (InputStream body = URI.create(server.url(path)).toURL().openStream()) {
            assertThat(body.transferTo(OutputStream.nullOutputStream())).isEqualTo(size);
        }
    }
}
