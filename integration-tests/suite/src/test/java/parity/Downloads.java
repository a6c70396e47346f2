package parity;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** The ways in which applications send a file. */
@RestController
@RequestMapping("/download")
class Downloads {
    private static final String ATTACHMENT = "attachment; filename=rows.csv";

    static byte[] rows(int count) {
        return "1,two,3.0\n".repeat(count).getBytes(StandardCharsets.UTF_8);
    }

    static void attach(HttpServletResponse response) {
        response.setContentType("text/csv");
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, ATTACHMENT);
    }

    static void export(HttpServletResponse response, int rows) throws IOException {
        attach(response);
        try (OutputStream out = response.getOutputStream()) {
            out.write(rows(rows));
        }
    }

    private static <T> ResponseEntity<T> attachment(T body) {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType("text/csv"))
                .header(HttpHeaders.CONTENT_DISPOSITION, ATTACHMENT)
                .body(body);
    }

    @GetMapping("/bytes")
    ResponseEntity<byte[]> bytes() {
        return attachment(rows(5000));
    }

    @GetMapping("/resource")
    ResponseEntity<Resource> resource() {
        return attachment(new ByteArrayResource(rows(5000)));
    }

    @GetMapping("/input-stream")
    ResponseEntity<InputStreamResource> inputStream() {
        return attachment(new InputStreamResource(new ByteArrayInputStream(rows(5000))));
    }

    @GetMapping("/closed")
    void closed(@RequestParam int rows, HttpServletResponse response) throws IOException {
        export(response, rows);
    }

    @GetMapping("/with-length")
    void withLength(HttpServletResponse response) throws IOException {
        response.setContentLength(rows(3).length);
        export(response, 3);
    }

    @GetMapping("/form-data")
    void formData(HttpServletResponse response) throws IOException {
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "form-data; name=\"attachment\"; filename=\"rows.csv\"");
        try (OutputStream out = response.getOutputStream()) {
            out.write(rows(3));
        }
    }

    @GetMapping("/writer")
    void writer(HttpServletResponse response) throws IOException {
        attach(response);
        response.setCharacterEncoding("UTF-16");
        try (PrintWriter out = response.getWriter()) {
            out.println((Object) "é");
            out.printf("%d%n", 1).append('x').println(2.5);
        }
    }

    @GetMapping("/zip")
    void zip(HttpServletResponse response) throws IOException {
        attach(response);
        try (ZipOutputStream zip = new ZipOutputStream(response.getOutputStream())) {
            ZipEntry entry = new ZipEntry("rows.csv");
            entry.setTimeLocal(LocalDateTime.of(2020, 1, 2, 3, 4));
            zip.putNextEntry(entry);
            zip.write(rows(5000));
        }
        response.flushBuffer();
    }

    @GetMapping("/closed-twice")
    void closedTwice(HttpServletResponse response) throws IOException {
        export(response, 3);
        response.getOutputStream().close();
    }

    @GetMapping("/late-header")
    void lateHeader(HttpServletResponse response) throws IOException {
        export(response, 3);
        response.setHeader("X-Rows", "3");
        response.setStatus(201);
    }

    @GetMapping("/returns-a-value")
    Map<String, String> returnsAValue(HttpServletResponse response) throws IOException {
        export(response, 3);
        return Map.of("result", "ok");
    }

    @GetMapping("/returns-text")
    String returnsText(HttpServletResponse response) throws IOException {
        export(response, 3);
        return "ok";
    }

    @GetMapping("/returns-a-missing-view")
    ModelAndView returnsAMissingView(HttpServletResponse response) throws IOException {
        export(response, 3);
        return new ModelAndView("no-such-view");
    }

    @GetMapping("/returns-a-redirect")
    ModelAndView returnsARedirect(HttpServletResponse response) throws IOException {
        export(response, 3);
        return new ModelAndView("redirect:/page/text");
    }

    @GetMapping("/view")
    ModelAndView view() {
        View spreadsheet = (model, request, response) -> export(response, 3);
        return new ModelAndView(spreadsheet);
    }

    /** An import that answers with a report of the rows that it refused. */
    @GetMapping("/error-report")
    void errorReport(HttpServletResponse response) throws IOException {
        response.setStatus(422);
        export(response, 3);
    }

    @GetMapping("/second-thoughts")
    Map<String, String> secondThoughts(HttpServletResponse response) throws IOException {
        attach(response);
        response.getOutputStream().write(rows(3));
        response.reset();
        return Map.of("result", "nothing to export");
    }

    @GetMapping("/streaming")
    ResponseEntity<StreamingResponseBody> streaming(@RequestParam int rows, HttpServletRequest request) {
        Visit visit = Visit.of(request);
        return attachment(out -> {
            Visit.await(visit.firstDispatchReturned);
            try (out) {
                out.write(rows(rows));
            }
        });
    }

    @GetMapping("/streaming-unclosed")
    ResponseEntity<StreamingResponseBody> streamingUnclosed(HttpServletRequest request) {
        Visit visit = Visit.of(request);
        return attachment(out -> {
            Visit.await(visit.firstDispatchReturned);
            out.write(rows(20_000));
        });
    }

    @GetMapping("/streaming-to-response")
    StreamingResponseBody streamingToResponse(HttpServletRequest request, HttpServletResponse response) {
        Visit visit = Visit.of(request);
        return unused -> {
            Visit.await(visit.firstDispatchReturned);
            export(response, 3);
        };
    }

    @GetMapping("/callable")
    Callable<Void> callable(HttpServletRequest request, HttpServletResponse response) {
        Visit visit = Visit.of(request);
        return () -> {
            Visit.await(visit.firstDispatchReturned);
            export(response, 3);
            return null;
        };
    }

    @GetMapping("/deferred")
    DeferredResult<Void> deferred(HttpServletRequest request, HttpServletResponse response) {
        DeferredResult<Void> result = new DeferredResult<>();
        Visit.of(request).later(() -> {
            export(response, 3);
            result.setResult(null);
        });
        return result;
    }
}
