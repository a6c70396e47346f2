package languages.illegalargument;

import lombok.NonNull;
import lombok.Setter;

/** The {@code lombok.config} beside this file changes how Lombok checks for null. */
public record Account(@NonNull String ownerName, Address homeAddress) {

    @Setter
    public static class Address {
        @NonNull
        String streetName = "none";
    }
}
