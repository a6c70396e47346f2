package io.github.robustness.internal.render.application;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ClassUtils;

/**
 * Creates Spring's JSON converter for Jackson 2 or 3. It is used where there is no Spring MVC to take converters from.
 */
enum JacksonConverter {
    JACKSON_2("MappingJackson2HttpMessageConverter", "com.fasterxml.jackson.databind.ObjectMapper"),
    JACKSON_3("JacksonJsonHttpMessageConverter", "tools.jackson.databind.json.JsonMapper");

    private final String converter;
    private final String mapper;

    JacksonConverter(String converter, String mapper) {
        this.converter = "org.springframework.http.converter.json." + converter;
        this.mapper = mapper;
    }

    /**
     * Returns a converter with the application's mapper bean, else one with a default mapper, else none. If both
     * Jackson versions have a bean, Jackson 2's is used, because Jersey writes with that one.
     */
    static List<HttpMessageConverter<?>> find(@Nullable ApplicationContext context) {
        for (JacksonConverter version : List.of(JACKSON_2, JACKSON_3)) {
            HttpMessageConverter<?> configured = context == null ? null : version.create(context);
            if (configured != null) {
                return List.of(configured);
            }
        }
        for (JacksonConverter version : List.of(JACKSON_3, JACKSON_2)) {
            HttpMessageConverter<?> plain = version.create(null);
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
