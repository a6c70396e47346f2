package io.github.robustness.internal.feature.input.binding;

import io.github.robustness.internal.feature.input.jackson.JacksonAdapters;
import io.github.robustness.internal.feature.input.location.PathStep;
import io.github.robustness.internal.feature.input.message.AcceptedSpellings;
import io.github.robustness.internal.feature.input.message.ExpectedValues;
import io.github.robustness.internal.feature.input.message.ValueError;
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

/** Says what was expected of text that Spring could not convert. */
public final class ConversionErrors {
    private static final String SERVICE = "mvcConversionService";
    private static final int ELEMENT_LIMIT = 1000;

    private final @Nullable ApplicationContext context;
    private final AcceptedSpellings trials;

    public ConversionErrors(@Nullable ApplicationContext context, JacksonAdapters jacksons) {
        this.context = context;
        // A converter that does not take an enum's names most likely takes what its JSON has.
        trials = new AcceptedSpellings(this::convert, constant -> {
            Class<?> type = constant.getDeclaringClass();
            return takes(constant.name(), constant)
                    ? constant.name()
                    : jacksons.reading(type, MediaType.APPLICATION_JSON).convert(constant, String.class);
        });
    }

    private boolean takes(String text, Enum<?> constant) {
        try {
            return constant.equals(convert(text, constant.getDeclaringClass()));
        } catch (ConversionException e) {
            return false;
        }
    }

    private @Nullable Object convert(Object text, Class<?> type) {
        return service().convert(text, type);
    }

    private ConversionService service() {
        ConversionService service = Beans.find(context, SERVICE, ConversionService.class);
        return service != null ? service : DefaultConversionService.getSharedInstance();
    }

    /** The step to the first element that cannot be converted, if the value is a list. Spring does not tell which. */
    public List<PathStep> elementOf(TypeMismatchException mismatch, @Nullable TypeDescriptor declared) {
        Class<?> required = mismatch.getRequiredType();
        if (declared == null || required == null || !declared.getObjectType().isAssignableFrom(required)) {
            return List.of();
        }
        ResolvableType list = declared.getResolvableType();
        list = list.toClass() == Optional.class ? list.getGeneric(0) : list;
        ResolvableType single =
                list.isArray() ? list.getComponentType() : list.asCollection().getGeneric(0);
        TypeDescriptor text = TypeDescriptor.valueOf(String.class);
        TypeDescriptor element = new TypeDescriptor(single, single.toClass(), declared.getAnnotations());
        ConversionService service = service();
        if (single.resolve() == null || !service.canConvert(text, element)) {
            return List.of();
        }
        String[] sent = mismatch.getValue() instanceof String[] many
                ? many
                : StringUtils.commaDelimitedListToStringArray(mismatch.getValue() instanceof String one ? one : null);
        for (int i = 0; i < Math.min(sent.length, ELEMENT_LIMIT); i++) {
            try {
                service.convert(sent[i].trim(), text, element);
            } catch (ConversionException e) {
                return List.of(PathStep.index(i));
            }
        }
        return List.of();
    }

    /** The declared type says what the elements of a list are, and the annotations how a date is written. */
    public ValueError of(TypeMismatchException mismatch, @Nullable TypeDescriptor declared) {
        Object value = mismatch.getValue();
        Class<?> type = mismatch.getRequiredType();
        if (value == null) {
            return ValueError.REQUIRED;
        }
        if (type == null) {
            return ValueError.INVALID;
        }
        if (declared != null && (type == Optional.class || Collection.class.isAssignableFrom(type))) {
            type = singleOf(declared.getResolvableType());
        }
        type = type.isArray() ? type.getComponentType() : type;
        if (type == String.class || Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
            return ValueError.INVALID;
        }
        ValueError range = ExpectedValues.isWholeNumber(value) ? ExpectedValues.range(type) : null;
        return range != null ? range : ExpectedValues.of(type, patternOf(declared), trials);
    }

    private static Class<?> singleOf(ResolvableType type) {
        Class<?> raw = type.toClass();
        boolean holder =
                raw == Optional.class || Collection.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw);
        return holder && type.hasGenerics() ? singleOf(type.getNested(2)) : raw;
    }

    private static @Nullable String patternOf(@Nullable TypeDescriptor declared) {
        DateTimeFormat format = declared == null ? null : declared.getAnnotation(DateTimeFormat.class);
        if (format == null || !format.pattern().isEmpty()) {
            return format == null ? null : format.pattern();
        }
        return switch (format.iso()) {
            case DATE -> "yyyy-MM-dd";
            case TIME -> "HH:mm:ss.SSSXXX";
            case DATE_TIME -> "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";
            case NONE -> "";
        };
    }
}
