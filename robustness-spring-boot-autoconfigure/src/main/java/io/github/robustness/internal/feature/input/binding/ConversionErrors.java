package io.github.robustness.internal.feature.input.binding;

import io.github.robustness.internal.feature.input.jackson.JacksonAdapters;
import io.github.robustness.internal.feature.input.location.ArgumentSource;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.PathStep;
import io.github.robustness.internal.feature.input.message.AcceptedSpellings;
import io.github.robustness.internal.feature.input.message.ExpectedValues;
import io.github.robustness.internal.feature.input.message.ValueError;
import io.github.robustness.internal.feature.input.request.ArgumentSources;
import io.github.robustness.internal.feature.input.request.FormObject;
import io.github.robustness.internal.render.application.Beans;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.ApplicationContext;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** Says what was expected of a text value, such as a parameter or a header, that Spring could not convert. */
public final class ConversionErrors {

    private static final String SERVICE_BEAN = "mvcConversionService";
    private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

    /** How many elements of a list are converted again to find the bad one. */
    private static final int ELEMENT_LIMIT = 1000;

    private final @Nullable ApplicationContext context;
    private final AcceptedSpellings spellings;

    public ConversionErrors(@Nullable ApplicationContext context, JacksonAdapters jackson) {
        this.context = context;
        spellings = new AcceptedSpellings(this::convert, constant -> likelySpelling(constant, jackson));
    }

    /** If the application's converter does not accept a constant's name, it most likely accepts its JSON value. */
    private @Nullable Object likelySpelling(Enum<?> constant, JacksonAdapters jackson) {
        return acceptsNameOf(constant)
                ? constant.name()
                : jackson.typesFor(constant.getDeclaringClass(), MediaType.APPLICATION_JSON)
                        .convert(constant, String.class);
    }

    private boolean acceptsNameOf(Enum<?> constant) {
        try {
            return constant.equals(convert(constant.name(), constant.getDeclaringClass()));
        } catch (ConversionException e) {
            return false;
        }
    }

    private @Nullable Object convert(Object text, Class<?> type) {
        return service().convert(text, type);
    }

    private ConversionService service() {
        ConversionService service = Beans.find(context, SERVICE_BEAN, ConversionService.class);
        return service != null ? service : DefaultConversionService.getSharedInstance();
    }

    /** Makes the error for a handler's argument that could not be converted. */
    public LocatedError of(MethodArgumentTypeMismatchException mismatch, ArgumentSources sources) {
        TypeDescriptor declared = new TypeDescriptor(mismatch.getParameter());
        ArgumentSource source = sources.of(mismatch.getParameter());
        if (source instanceof FormObject) {
            // No binder throws this. A custom argument resolver read the value, and only the exception has its name.
            source = ArgumentSource.named(mismatch.getName(), null);
        }
        return source.locate(stepToBadElement(mismatch, declared), null, expected(mismatch, declared));
    }

    /**
     * Spring does not say which element of a list it could not convert, so this converts them again. Returns the step
     * to the first bad one, or no step if the value is not a list.
     */
    List<PathStep> stepToBadElement(TypeMismatchException mismatch, @Nullable TypeDescriptor declared) {
        Class<?> required = mismatch.getRequiredType();
        if (declared == null || required == null || !declared.getObjectType().isAssignableFrom(required)) {
            return List.of();
        }
        TypeDescriptor element = elementTypeOf(declared);
        ConversionService service = service();
        if (element == null || !service.canConvert(TEXT, element)) {
            return List.of();
        }
        String[] sent = elementsOf(mismatch.getValue());
        for (int i = 0; i < Math.min(sent.length, ELEMENT_LIMIT); i++) {
            try {
                service.convert(sent[i].trim(), TEXT, element);
            } catch (ConversionException e) {
                return List.of(PathStep.index(i));
            }
        }
        return List.of();
    }

    private static @Nullable TypeDescriptor elementTypeOf(TypeDescriptor declared) {
        ResolvableType type = declared.getResolvableType();
        ResolvableType list = type.toClass() == Optional.class ? type.getGeneric(0) : type;
        ResolvableType element =
                list.isArray() ? list.getComponentType() : list.asCollection().getGeneric(0);
        return element.resolve() == null
                ? null
                : new TypeDescriptor(element, element.toClass(), declared.getAnnotations());
    }

    /** A list is sent as a repeated parameter, or as one with commas. */
    private static String[] elementsOf(@Nullable Object sent) {
        return sent instanceof String[] repeated
                ? repeated
                : StringUtils.commaDelimitedListToStringArray(sent instanceof String text ? text : null);
    }

    /** Says what the value has to be. The declared type, if known, adds a list's element type and a date's pattern. */
    ValueError expected(TypeMismatchException mismatch, @Nullable TypeDescriptor declared) {
        Object value = mismatch.getValue();
        if (value == null) {
            return ValueError.REQUIRED;
        }
        Class<?> type = scalarTypeOf(mismatch.getRequiredType(), declared);
        // "Must be a string" and "must be an array" would not help someone who can send only text.
        if (type == null || type == String.class || isCollectionOrMap(type)) {
            return ValueError.INVALID;
        }
        ValueError range = ExpectedValues.isWholeNumber(value) ? ExpectedValues.rangeOf(type) : null;
        return range != null ? range : ExpectedValues.of(type, patternOf(declared), spellings);
    }

    private static @Nullable Class<?> scalarTypeOf(@Nullable Class<?> required, @Nullable TypeDescriptor declared) {
        if (required == null) {
            return null;
        }
        boolean isHolder = required == Optional.class || Collection.class.isAssignableFrom(required);
        Class<?> type = isHolder && declared != null ? innermostTypeOf(declared.getResolvableType()) : required;
        return type.isArray() ? type.getComponentType() : type;
    }

    private static Class<?> innermostTypeOf(ResolvableType type) {
        Class<?> raw = type.toClass();
        boolean isHolder = raw == Optional.class || isCollectionOrMap(raw);
        return isHolder && type.hasGenerics() ? innermostTypeOf(type.getNested(2)) : raw;
    }

    private static boolean isCollectionOrMap(Class<?> type) {
        return Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    }

    /** Returns null without a {@code @DateTimeFormat}, and an empty string for one that has only a style. */
    private static @Nullable String patternOf(@Nullable TypeDescriptor declared) {
        DateTimeFormat format = declared == null ? null : declared.getAnnotation(DateTimeFormat.class);
        if (format == null) {
            return null;
        }
        if (!format.pattern().isEmpty()) {
            return format.pattern();
        }
        return switch (format.iso()) {
            case DATE -> "yyyy-MM-dd";
            case TIME -> "HH:mm:ss.SSSXXX";
            case DATE_TIME -> "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";
            case NONE -> "";
        };
    }
}
