package io.github.robustness.internal.feature.input.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.github.robustness.internal.feature.input.json.JsonProperty;
import io.github.robustness.internal.feature.input.json.JsonType;
import io.github.robustness.internal.feature.input.json.MapperIntrospector;
import io.github.robustness.internal.feature.input.json.SubtypeNaming;
import io.github.robustness.internal.feature.input.library.KotlinTypes;
import java.lang.reflect.Executable;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.jsontype.NamedType;
import tools.jackson.databind.util.NameTransformer;

/** Asks a Jackson 3 mapper how it reads a type. A change here usually belongs in Jackson2Introspector too. */
record Jackson3Introspector(ObjectMapper mapper) implements MapperIntrospector {

    private DeserializationConfig config() {
        return mapper.deserializationConfig();
    }

    private AnnotationIntrospector annotations() {
        return config().getAnnotationIntrospector();
    }

    @Override
    public JsonType describe(Type generic) {
        JavaType type = mapper.constructType(generic);
        Class<?> raw = type.getRawClass();
        if (type.isReferenceType()) {
            return JsonType.of(raw, JsonType.Kind.REFERENCE, type.getContentType());
        } else if (type.isContainerType()) {
            return JsonType.of(
                    raw, type.isMapLikeType() ? JsonType.Kind.MAP : JsonType.Kind.ARRAY, type.getContentType());
        } else if (type.isEnumType() || raw.getPackageName().startsWith("java.")) {
            return JsonType.of(raw, JsonType.Kind.OTHER, null);
        }
        return describeBean(type);
    }

    private JsonType describeBean(JavaType type) {
        ClassIntrospector classes = config().classIntrospectorInstance();
        BeanDescription bean = classes.introspectForDeserialization(type, classes.introspectClassAnnotations(type));
        AnnotatedClass annotated = bean.getClassInfo();
        Class<?> builder = annotations().findPOJOBuilder(config(), annotated);
        SubtypeNaming naming = SubtypeNaming.of(
                annotations().findPolymorphicTypeInfo(config(), annotated),
                type.getRawClass(),
                () -> subtypes(config().getSubtypeResolver().collectAndResolveSubtypesByTypeId(config(), annotated)));
        Object deserializer = deserializerOf(type);
        Type delegate = deserializer instanceof BeanDeserializerBase it ? delegateOf(it.getValueInstantiator()) : null;
        JsonType.Kind kind = delegate != null ? JsonType.Kind.DELEGATING : kindOf(deserializer, annotated);
        return new JsonType(type.getRawClass(), kind, delegate, propertiesOf(bean, builder), builder, naming);
    }

    /** Only Jackson's own bean deserializers are known to read an object. A custom one may read anything. */
    private JsonType.Kind kindOf(@Nullable Object deserializer, AnnotatedClass annotated) {
        boolean isBean = deserializer instanceof BeanDeserializerBase || deserializer instanceof AbstractDeserializer;
        JsonFormat.Value format = annotations().findFormat(config(), annotated);
        boolean isWrittenAsArray = format != null && format.getShape() == JsonFormat.Shape.ARRAY;
        return isBean && !isWrittenAsArray ? JsonType.Kind.OBJECT : JsonType.Kind.OTHER;
    }

    /** A builder's properties come first, because they decide the names that are read. */
    private List<JsonProperty> propertiesOf(BeanDescription bean, @Nullable Class<?> builder) {
        List<BeanPropertyDefinition> definitions = new ArrayList<>();
        if (builder != null) {
            definitions.addAll(config().classIntrospectorInstance()
                    .introspectForDeserializationWithBuilder(mapper.constructType(builder), bean)
                    .findProperties());
        }
        definitions.addAll(bean.findProperties());
        return definitions.stream()
                .filter(it -> it.getPrimaryMember() != null)
                .map(this::describeProperty)
                .toList();
    }

    /**
     * Jackson 3.1 offers no supported way to get a deserializer. {@code _deserializationContext()} is public but meant
     * for its tests. If it goes, we catch the {@code LinkageError}, and {@code BodyTest} fails on vaguer messages.
     */
    private @Nullable Object deserializerOf(JavaType type) {
        try {
            return mapper._deserializationContext().findNonContextualValueDeserializer(type);
        } catch (RuntimeException | LinkageError e) {
            return null; // The type cannot be read, but the names of its properties are still useful.
        }
    }

    /** The type of the single value that the class is created from; null if it is created from properties. */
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

    private JsonProperty describeProperty(BeanPropertyDefinition property) {
        AnnotatedMember member = property.getPrimaryMember();
        NameTransformer unwrapping = annotations().findUnwrappingNameTransformer(config(), member);
        return new JsonProperty(
                javaNamesOf(property),
                jsonNamesOf(property),
                typeOf(property),
                unwrapping == null ? null : unwrapping::transform,
                patternOf(member),
                hasCustomReader(member),
                property.couldDeserialize(),
                subtypeNamingOf(member, property.getPrimaryType()));
    }

    /** Kotlin compiles an unsigned type to the signed primitive. Jackson's Kotlin module knows the real type. */
    private JavaType typeOf(BeanPropertyDefinition property) {
        JavaType declared = property.getPrimaryType();
        if (!declared.isPrimitive()) {
            return declared;
        }
        JavaType refined = annotations().refineDeserializationType(config(), property.getPrimaryMember(), declared);
        return KotlinTypes.isUnsigned(refined.getRawClass()) ? refined : declared;
    }

    private static Set<String> javaNamesOf(BeanPropertyDefinition property) {
        Set<String> names = new HashSet<>(Set.of(property.getInternalName()));
        if (property.hasField()) {
            names.add(property.getField().getName());
        }
        if (property.hasConstructorParameter()
                && property.getConstructorParameter().getMember() instanceof Executable creator) {
            names.add(creator.getParameters()[property.getConstructorParameter().getIndex()].getName());
        }
        return names;
    }

    private List<String> jsonNamesOf(BeanPropertyDefinition property) {
        List<String> names = new ArrayList<>(List.of(property.getName()));
        List<PropertyName> aliases = annotations().findPropertyAliases(config(), property.getPrimaryMember());
        if (aliases != null) {
            aliases.forEach(alias -> names.add(alias.getSimpleName()));
        }
        return names;
    }

    private @Nullable String patternOf(AnnotatedMember member) {
        JsonFormat.Value format = annotations().findFormat(config(), member);
        if (format != null && format.hasPattern()) {
            return format.getPattern();
        }
        return hasCustomReader(member) ? "" : null;
    }

    private boolean hasCustomReader(AnnotatedMember member) {
        return annotations().findDeserializer(config(), member) != null
                || annotations().findContentDeserializer(config(), member) != null
                || annotations().findDeserializationConverter(config(), member) != null;
    }

    /** On a list or a map, {@code @JsonTypeInfo} is about the elements. */
    private @Nullable SubtypeNaming subtypeNamingOf(AnnotatedMember member, JavaType type) {
        JavaType base = type.getContentType() == null ? type : type.getContentType();
        return SubtypeNaming.of(
                annotations().findPolymorphicTypeInfo(config(), member),
                base.getRawClass(),
                () -> subtypes(
                        config().getSubtypeResolver().collectAndResolveSubtypesByTypeId(config(), member, base)));
    }

    private static List<SubtypeNaming.Subtype> subtypes(Collection<NamedType> subtypes) {
        return subtypes.stream()
                .map(it -> new SubtypeNaming.Subtype(it.getType(), it.getName()))
                .toList();
    }

    @Override
    public @Nullable String rootName(Type type) {
        if (!config().useRootWrapping()) {
            return null;
        }
        return mapper._deserializationContext()
                .findRootName(mapper.constructType(type))
                .getSimpleName();
    }

    @Override
    public @Nullable Object convert(Object value, Class<?> type) {
        return mapper.convertValue(value, type);
    }
}
