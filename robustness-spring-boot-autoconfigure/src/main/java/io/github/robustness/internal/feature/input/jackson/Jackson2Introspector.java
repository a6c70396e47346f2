package io.github.robustness.internal.feature.input.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.deser.AbstractDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.util.NameTransformer;
import io.github.robustness.internal.feature.input.json.JsonType;
import io.github.robustness.internal.feature.input.json.MapperIntrospector;
import io.github.robustness.internal.feature.input.json.SubtypeNaming;
import java.lang.reflect.Executable;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks a mapper of JacksonAdapter 2 how it reads a type. */
record Jackson2Introspector(ObjectMapper mapper) implements MapperIntrospector {

    private DeserializationConfig config() {
        return mapper.getDeserializationConfig();
    }

    @Override
    public JsonType describe(Type generic) {
        JavaType type = mapper.constructType(generic);
        Class<?> raw = type.getRawClass();
        if (type.isReferenceType()) {
            return JsonType.of(raw, JsonType.Form.REFERENCE, type.getContentType());
        } else if (type.isContainerType()) {
            return JsonType.of(
                    raw, type.isMapLikeType() ? JsonType.Form.MAP : JsonType.Form.ARRAY, type.getContentType());
        } else if (type.isEnumType() || raw.getPackageName().startsWith("java.")) {
            return JsonType.of(raw, JsonType.Form.OTHER, null);
        }
        BeanDescription bean = config().introspect(type);
        AnnotatedClass annotated = bean.getClassInfo();
        List<BeanPropertyDefinition> properties = new ArrayList<>(bean.findProperties());
        Class<?> builder = config().getAnnotationIntrospector().findPOJOBuilder(annotated);
        if (builder != null) {
            properties.addAll(
                    0,
                    config().introspectForBuilder(mapper.constructType(builder), bean)
                            .findProperties());
        }
        SubtypeNaming subtypes = SubtypeNaming.of(
                config().getAnnotationIntrospector().findPolymorphicTypeInfo(config(), annotated),
                raw,
                () -> known(config().getSubtypeResolver().collectAndResolveSubtypesByTypeId(config(), annotated)));
        Object reader = deserializerOf(type);
        Type delegate = reader instanceof BeanDeserializerBase it ? delegateOf(it.getValueInstantiator()) : null;
        JsonFormat.Value format = config().getAnnotationIntrospector().findFormat(annotated);
        boolean object = (reader instanceof BeanDeserializerBase || reader instanceof AbstractDeserializer)
                && (format == null || format.getShape() != JsonFormat.Shape.ARRAY);
        return new JsonType(
                raw,
                delegate != null ? JsonType.Form.DELEGATING : object ? JsonType.Form.OBJECT : JsonType.Form.OTHER,
                delegate,
                properties.stream()
                        .filter(it -> it.getPrimaryMember() != null)
                        .map(this::member)
                        .toList(),
                subtypes);
    }

    private @Nullable Object deserializerOf(JavaType type) {
        try {
            return ((DefaultDeserializationContext) mapper.getDeserializationContext())
                    .createDummyInstance(config())
                    .findNonContextualValueDeserializer(type);
        } catch (JsonMappingException | RuntimeException e) {
            return null; // The names of its members are still of use.
        }
    }

    private @Nullable Type delegateOf(ValueInstantiator creators) {
        if (creators.canCreateUsingDelegate()) {
            return creators.getDelegateType(config());
        } else if (creators.canCreateFromObjectWith() || creators.canCreateUsingDefault()) {
            return null;
        } else if (creators.canCreateUsingArrayDelegate()) {
            return creators.getArrayDelegateType(config());
        } else if (creators.canCreateFromString()) {
            return String.class;
        } else if (creators.canCreateFromDouble() || creators.canCreateFromBigDecimal()) {
            return Double.class;
        }
        return creators.canCreateFromLong() ? Long.class : creators.canCreateFromInt() ? Integer.class : null;
    }

    private JsonType.Member member(BeanPropertyDefinition property) {
        AnnotationIntrospector annotations = config().getAnnotationIntrospector();
        AnnotatedMember member = property.getPrimaryMember();
        Set<String> javaNames = new HashSet<>(Set.of(property.getInternalName()));
        if (property.hasField()) {
            javaNames.add(property.getField().getName());
        }
        if (property.hasConstructorParameter()
                && property.getConstructorParameter().getMember() instanceof Executable creator) {
            javaNames.add(
                    creator.getParameters()[property.getConstructorParameter().getIndex()].getName());
        }
        List<String> names = new ArrayList<>(List.of(property.getName()));
        Objects.requireNonNullElse(annotations.findPropertyAliases(member), List.<PropertyName>of())
                .forEach(alias -> names.add(alias.getSimpleName()));
        NameTransformer unwrapping = annotations.findUnwrappingNameTransformer(member);
        boolean custom = annotations.findDeserializer(member) != null
                || annotations.findContentDeserializer(member) != null
                || annotations.findDeserializationConverter(member) != null;
        JsonFormat.Value format = annotations.findFormat(member);
        JavaType type = property.getPrimaryType();
        JavaType base = type.getContentType() == null ? type : type.getContentType();
        return new JsonType.Member(
                javaNames,
                names,
                type,
                unwrapping == null ? null : unwrapping::transform,
                format != null && format.hasPattern() ? format.getPattern() : custom ? "" : null,
                custom,
                property.couldDeserialize(),
                SubtypeNaming.of(
                        annotations.findPolymorphicTypeInfo(config(), member),
                        base.getRawClass(),
                        () -> known(config().getSubtypeResolver()
                                .collectAndResolveSubtypesByTypeId(config(), member, base))));
    }

    private static List<SubtypeNaming.Known> known(Collection<NamedType> subtypes) {
        return subtypes.stream()
                .map(it -> new SubtypeNaming.Known(it.getType(), it.getName()))
                .toList();
    }

    @Override
    public @Nullable String rootName(Type type) {
        if (!config().useRootWrapping()) {
            return null;
        }
        return config().findRootName(mapper.constructType(type)).getSimpleName();
    }

    @Override
    public @Nullable Object convert(Object value, Class<?> type) {
        return mapper.convertValue(value, type);
    }
}
