package io.github.robustness.internal.render.application;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ClassUtils;

/** Spring's converter for one line of Jackson, for where there is no MVC to lend its converters. */
enum JacksonConverter {
    JACKSON_2("MappingJackson2HttpMessageConverter", "com.fasterxml.jackson.databind.ObjectMapper"),
    JACKSON_3("JacksonJsonHttpMessageConverter", "tools.jackson.databind.json.JsonMapper");

    private final String converter;
    private final String mapper;

    JacksonConverter(String converter, String mapper) {
        this.converter = "org.springframework.http.converter.json." + converter;
        this.mapper = mapper;
    }

    /** With the application's mapper, else with a plain one. Of two beans Jackson 2's wins: Jersey writes with it. */
    static List<HttpMessageConverter<?>> find(@Nullable ApplicationContext context) {
        for (JacksonConverter line : List.of(JACKSON_2, JACKSON_3)) {
            HttpMessageConverter<?> own = context == null ? null : line.create(context);
            if (own != null) {
                return List.of(own);
            }
        }
        for (JacksonConverter line : List.of(JACKSON_3, JACKSON_2)) {
            HttpMessageConverter<?> plain = line.create(null);
            if (plain != null) {
                return List.of(plain);
            }
        }
        return List.of();
    }

    private @Nullable HttpMessageConverter<?> create(@Nullable ApplicationContext context) {
        ClassLoader loader = JacksonConverter.class.getClassLoader();
        try {
            Class<?> type = ClassUtils.forName(converter, loader);
            if (context == null) {
                return (HttpMessageConverter<?>) BeanUtils.instantiateClass(type);
            }
            Class<?> mapperType = ClassUtils.forName(mapper, loader);
            Object bean = context.getBeanProvider(mapperType).getIfUnique();
            // Jackson 2's mappers for XML, YAML and so on are ObjectMappers too.
            return bean == null || bean.getClass().getName().contains(".dataformat.")
                    ? null
                    : (HttpMessageConverter<?>) BeanUtils.instantiateClass(type.getConstructor(mapperType), bean);
        } catch (ReflectiveOperationException | LinkageError | BeanInstantiationException e) {
            return null; // That Jackson is not on the class path.
        }
    }
}
