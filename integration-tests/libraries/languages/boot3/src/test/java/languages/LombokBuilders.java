package languages;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.constraints.Min;
import java.util.List;
import lombok.Builder;
import lombok.NonNull;
import lombok.Value;
import lombok.experimental.SuperBuilder;
import lombok.extern.jackson.Jacksonized;

/** Each Boot line has a copy of this file, because its {@code lombok.config} says which Jacksons to annotate for. */
final class LombokBuilders {
    private LombokBuilders() {}

    @Value
    @Builder
    @Jacksonized
    public static class Built {
        @NonNull
        String fullName;

        @NonNull
        @JsonProperty("town")
        String homeTown;

        @Min(1)
        Integer roomCount;

        Built nextDoor;
        List<Built> otherHomes;
    }

    @SuperBuilder
    public static class Parent {
        @NonNull
        public final String familyName;
    }

    @SuperBuilder
    @Jacksonized
    public static class Child extends Parent {
        @NonNull
        public final String givenName;
    }
}
