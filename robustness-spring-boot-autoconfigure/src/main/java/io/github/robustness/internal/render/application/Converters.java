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

/** Writes objects with the application's message converters, and so with its own Jackson. */
public final class Converters {

    private final List<HttpMessageConverter<?>> converters;
    private final @Nullable HttpMessageConverter<?> problemConverter;
    private final boolean writesXml;

    public Converters(List<HttpMessageConverter<?>> applications, @Nullable ApplicationContext context) {
        converters = applications.isEmpty() ? JacksonConverter.find(context) : List.copyOf(applications);
        problemConverter = find(LinkedHashMap.class, MediaType.APPLICATION_JSON);
        // Not JAXB's converter, which is there whenever JAXB is, and writes only annotated classes.
        writesXml = find(LinkedHashMap.class, MediaType.APPLICATION_XML) != null;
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

    /** Writes a problem body as JSON, whatever it is labelled as, and also where there is no JSON library. */
    public Content json(Map<String, @Nullable Object> members, MediaType label) throws IOException {
        byte[] json = problemConverter == null
                ? JsonWriter.standard().writeToString(members).getBytes(StandardCharsets.UTF_8)
                : bytes(problemConverter, members, MediaType.APPLICATION_JSON);
        return label.equals(MediaType.APPLICATION_PROBLEM_JSON)
                ? new Content(label, json)
                : Content.text(label, new String(json, StandardCharsets.UTF_8));
    }

    /** The text, number, list or map that an object is in the application's JSON. */
    @SuppressWarnings("unchecked") // canRead said so.
    @Nullable
    public Object asJsonValue(@Nullable Object value) throws IOException {
        if (problemConverter == null || !problemConverter.canRead(LinkedHashMap.class, MediaType.APPLICATION_JSON)) {
            return String.valueOf(value);
        }
        byte[] json = bytes(problemConverter, Collections.singletonMap("value", value), MediaType.APPLICATION_JSON);
        Object read = ((HttpMessageConverter<Object>) problemConverter)
                .read(LinkedHashMap.class, new FromMemory(new HttpHeaders(), new ByteArrayInputStream(json)));
        return ((Map<?, ?>) read).get("value");
    }

    public Content write(Object body, MediaType type) throws IOException {
        HttpMessageConverter<?> converter = find(body.getClass(), type);
        if (converter == null) {
            throw new IllegalStateException(
                    "No message converter writes " + body.getClass().getName() + " as " + type);
        }
        return new Content(type, bytes(converter, body, type));
    }

    @SuppressWarnings("unchecked") // canWrite said so.
    private static byte[] bytes(HttpMessageConverter<?> converter, Object body, MediaType type) throws IOException {
        InMemory message = new InMemory(new HttpHeaders(), new ByteArrayOutputStream(256));
        ((HttpMessageConverter<Object>) converter).write(body, type, message);
        return message.getBody().toByteArray();
    }

    private record FromMemory(HttpHeaders getHeaders, InputStream getBody) implements HttpInputMessage {}

    private record InMemory(HttpHeaders getHeaders, ByteArrayOutputStream getBody) implements HttpOutputMessage {}
}
