package com.shop;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

@JsonInclude(JsonInclude.Include.NON_EMPTY)
record Order(
        @NotBlank String item,
        @Positive int quantity,
        @Nullable List<@Valid Gift> gifts) {

    Order(String item, int quantity) {
        this(item, quantity, List.of());
    }

    record Gift(@JsonProperty("card_text") @Size(max = 20) String message, Paper paper) {}

    enum Paper {
        @JsonProperty("plain")
        PLAIN,
        @JsonProperty("gold")
        GOLD
    }
}
