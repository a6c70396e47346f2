package io.github.robustness.internal.render.application;

import io.github.robustness.internal.render.model.Content;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.json.JsonWriter;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** Writes objects with the application's message converters, so that its Jackson settings apply. */
public final class Converters {

    private final List<HttpMessageConverter<?>> converters;
    private final @Nullable HttpMessageConverter<?> jsonConverter;
    private final boolean writesXml;

    public Converters(List<HttpMessageConverter<?>> fromMvc, @Nullable ApplicationContext context) {
        converters = fromMvc.isEmpty() ? JacksonConverter.find(context) : List.copyOf(fromMvc);
        jsonConverter = find(LinkedHashMap.class, MediaType.APPLICATION_JSON);
        // Asking about a map rules out JAXB's converter, which is often present but writes only annotated classes.
        writesXml = find(LinkedHashMap.class, MediaType.APPLICATION_XML) != null;
    }

    public boolean writesJson() {
        return jsonConverter != null;
    }

    public boolean writesXml() {
        return writesXml;
    }

    /** The converters in the order in which the application tries them. */
    public List<HttpMessageConverter<?>> all() {
        return converters;
    }

    private @Nullable HttpMessageConverter<?> find(Class<?> bodyType, MediaType type) {
        for (HttpMessageConverter<?> converter : converters) {
            if (converter.canWrite(bodyType, type)) {
                return converter;
            }
        }
        return null;
    }

    /** Writes the members as JSON, and gives the result the media type {@code label}. Without a JSON library, Boot's {@code JsonWriter} does the writing. */
    public Content json(Map<String, @Nullable Object> members, MediaType label) throws IOException {
        byte[] json = jsonConverter == null
                ? JsonWriter.standard().writeToString(members).getBytes(StandardCharsets.UTF_8)
                : bytes(jsonConverter, members, MediaType.APPLICATION_JSON);
        return label.equals(MediaType.APPLICATION_PROBLEM_JSON)
                ? new Content(label, json)
                : Content.text(label, new String(json, StandardCharsets.UTF_8));
    }

    /** Writes the value as the application's JSON and reads it back, as a string, number, boolean, list or map. */
    @SuppressWarnings("unchecked") // The converter has confirmed the type through canRead.
    @Nullable
    public Object asJsonValue(@Nullable Object value) throws IOException {
        if (jsonConverter == null || !jsonConverter.canRead(LinkedHashMap.class, MediaType.APPLICATION_JSON)) {
            return String.valueOf(value);
        }
        byte[] json = bytes(jsonConverter, Collections.singletonMap("value", value), MediaType.APPLICATION_JSON);
        Object read = ((HttpMessageConverter<Object>) jsonConverter)
                .read(LinkedHashMap.class, new InMemoryInput(new HttpHeaders(), new ByteArrayInputStream(json)));
        return ((Map<?, ?>) read).get("value");
    }

    /** Returns the value as JSON, or null as soon as that grows past the limit. */
    @SuppressWarnings("unchecked") // A converter that writes a map as JSON writes any object.
    public @Nullable String jsonWithin(int byteLimit, Object value) {
        if (jsonConverter == null) {
            String json = JsonWriter.standard().writeToString(value);
            return json.length() > byteLimit ? null : json;
        }
        LimitedBuffer buffer = new LimitedBuffer(byteLimit);
        try {
            ((HttpMessageConverter<Object>) jsonConverter)
                    .write(value, MediaType.APPLICATION_JSON, new InMemoryOutput(new HttpHeaders(), buffer));
            return buffer.toString(StandardCharsets.UTF_8);
        } catch (IOException | RuntimeException e) {
            // Each JSON library wraps the buffer's exception in one of its own.
            if (buffer.overflowed) {
                return null;
            }
            throw new IllegalStateException(value.getClass().getName() + " cannot be written as JSON", e);
        }
    }

    public Content write(Object body, MediaType type) throws IOException {
        HttpMessageConverter<?> converter = find(body.getClass(), type);
        if (converter == null) {
            throw new IllegalStateException(
                    "No message converter writes " + body.getClass().getName() + " as " + type);
        }
        return new Content(type, bytes(converter, body, type));
    }

    @SuppressWarnings("unchecked") // The converter has confirmed the type through canWrite.
    private static byte[] bytes(HttpMessageConverter<?> converter, Object body, MediaType type) throws IOException {
        InMemoryOutput message = new InMemoryOutput(new HttpHeaders(), new ByteArrayOutputStream(256));
        ((HttpMessageConverter<Object>) converter).write(body, type, message);
        return message.getBody().toByteArray();
    }

    private static final class LimitedBuffer extends ByteArrayOutputStream {
        private final int limit;
        private boolean overflowed;

        LimitedBuffer(int limit) {
            super(256);
            this.limit = limit;
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            if (size() + length > limit) {
                overflowed = true;
                throw new IllegalStateException("The JSON is larger than " + limit + " bytes");
            }
            super.write(bytes, offset, length);
        }
    }

    private record InMemoryInput(HttpHeaders getHeaders, InputStream getBody) implements HttpInputMessage {}

    private record InMemoryOutput(HttpHeaders getHeaders, ByteArrayOutputStream getBody) implements HttpOutputMessage {}
}
