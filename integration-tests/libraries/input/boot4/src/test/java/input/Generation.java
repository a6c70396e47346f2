package input;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.util.List;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.ValueDeserializer;

/** What has to name Jackson's own packages: on Boot 4, those of Jackson 3 and of Jackson 2. */
class Generation {
    static final List<List<String>> SETTINGS = List.of(
            Strict.settings("spring.jackson"),
            Strict.settings("spring.jackson2", "--spring.http.converters.preferred-json-mapper=jackson2"));

    @Bean
    JsonMapperBuilderCustomizer jackson3() {
        return builder -> builder.addMixIn(Model.Foreign.class, Model.ForeignMixIn.class)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION);
    }

    @Bean
    @SuppressWarnings("removal")
    org.springframework.boot.jackson2.autoconfigure.Jackson2ObjectMapperBuilderCustomizer jackson2() {
        return builder -> builder.mixIn(Model.Foreign.class, Model.ForeignMixIn.class)
                .featuresToEnable(
                        JsonParser.Feature.STRICT_DUPLICATE_DETECTION,
                        DeserializationFeature.READ_ENUMS_USING_TO_STRING);
    }

    @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
    @tools.jackson.databind.annotation.JsonNaming(
            tools.jackson.databind.PropertyNamingStrategies.KebabCaseStrategy.class)
    record Kebab(@Min(1) Integer skewerCount) {}

    @JsonDeserialize(builder = Builder.class)
    @tools.jackson.databind.annotation.JsonDeserialize(builder = Builder.class)
    record Built(@Min(1) Integer roomCount) {}

    public static class Builder {
        private Integer roomCount;

        @JsonProperty("size")
        public Builder withRoomCount(Integer roomCount) {
            this.roomCount = roomCount;
            return this;
        }

        public Built build() {
            return new Built(roomCount);
        }
    }

    /** Written as a string, though it looks like an object. */
    @JsonDeserialize(using = MoneyReader.class)
    @tools.jackson.databind.annotation.JsonDeserialize(using = MoneyReader3.class)
    record Money(long wholeCents) {}

    static class MoneyReader extends JsonDeserializer<Money> {
        @Override
        public Money deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return context.reportInputMismatch(Money.class, "No Money: %s", parser.getText());
        }
    }

    static class MoneyReader3 extends ValueDeserializer<Money> {
        @Override
        public Money deserialize(
                tools.jackson.core.JsonParser parser, tools.jackson.databind.DeserializationContext context) {
            return context.reportInputMismatch(Money.class, "No Money: %s", parser.getString());
        }
    }
}
