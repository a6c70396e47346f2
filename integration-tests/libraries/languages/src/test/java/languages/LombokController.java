package languages;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import lombok.Data;
import lombok.NoArgsConstructor;
import lombok.NonNull;
import lombok.Value;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/lombok")
class LombokController {

    @PostMapping
    void body(@Valid @RequestBody Body body) {}

    @PostMapping("/built")
    void built(@RequestBody LombokBuilders.Built built) {}

    @GetMapping("/search")
    void search(Search search) {}

    @GetMapping("/bean")
    void bean(Bean bean) {}

    record Body(
            @Valid LombokBuilders.Built built,
            LombokBuilders.Child child,
            @Valid Bean bean,
            Checked checked,
            languages.illegalargument.Account account,
            languages.jdk.Account jdkAccount) {}

    @Data
    @NoArgsConstructor
    public static class Bean {
        @NonNull
        private String fullName = "none";

        @NonNull
        @JsonProperty("town")
        private String homeTown = "Paris";

        @NonNull
        private Integer roomCount = 1;

        @AssertTrue
        private boolean isOpen = true;

        @Min(0)
        private int stockLevel;
    }

    record Checked(@NonNull String fullName) {}

    @Value
    public static class Search {
        @NonNull
        String text;

        Integer page;
    }
}
