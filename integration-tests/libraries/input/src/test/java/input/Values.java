package input;

import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class Values {

    @RequestMapping("/search")
    void search(
            @RequestParam(name = "per_page", required = false) @Max(100) Integer perPage,
            @RequestParam(name = "id", required = false) List<@Min(1) Long> someIds,
            @RequestParam(required = false) int[] sizes,
            @RequestParam Optional<BigDecimal> price,
            @RequestParam(required = false) LocalDate day,
            @RequestParam(required = false) @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate tag,
            @RequestParam(required = false) Model.Colour colour,
            @RequestParam(required = false) Model.Mood mood,
            Boolean bare) {}

    @RequestMapping("/needs")
    void needs(@RequestParam("per_page") int perPage) {}

    @GetMapping("/orders/{order_id}")
    void path(@PathVariable("order_id") UUID orderId) {}

    @GetMapping("/cars/{car}")
    void matrix(@PathVariable @Size(max = 3) String car, @MatrixVariable("door_count") @Max(5) int doorCount) {}

    @GetMapping("/header")
    void header(@RequestHeader("${tenant.header}") @Min(1) long tenantId) {}

    @GetMapping("/cookie")
    void cookie(@CookieValue("visit_count") @Min(1) int visitCount) {}

    @GetMapping(
            path = "/conditions",
            params = {"api_key", "mode=fast", "!debug"})
    void conditions() {}

    @GetMapping("/days")
    @Ascending
    void days(@RequestParam @Min(1) int from, @RequestParam int to) {}

    @GetMapping("/span")
    void span(@Valid Model.Span span) {}

    @RequestMapping({"/filter", "/filter/{page}"})
    void filter(@Valid Filter filter) {}

    @GetMapping("/filter-and-more")
    void filterAndMore(@Valid Filter filter, @RequestParam @Min(1) int more) {}

    @RequestMapping({"/basket", "/mapped/basket"})
    void basket(@Valid Basket basket) {}

    @GetMapping({"/primitive", "/mapped/primitive"})
    void primitive(int count) {}

    @GetMapping("/rows/{id}")
    void rowInPath(@PathVariable("id") Row row) {}

    @GetMapping("/row")
    void rowInQuery(@RequestParam("id") Row row) {}

    @GetMapping({"/stay", "/mapped/stay"})
    void stay(@Valid Stay stay) {}

    @RequestMapping("/stays")
    void stays(@RequestBody List<@Valid Stay> stays) {}

    /** Its converter never finds one. */
    record Row() {}

    public record Stay(int from, int to) {
        public Stay {
            if (from < 0) {
                throw new IllegalArgumentException("from");
            }
        }

        @AssertTrue
        public boolean isDateRangeValid() {
            return from <= to;
        }
    }

    record Filter(
            int page,
            @BindParam("sort_by") @Size(max = 4) String sortBy,
            @BindParam("price_range") @Valid Range priceRange,
            List<@Valid Range> ranges,
            List<UUID> ids) {}

    record Range(
            @BindParam("at_least") @Min(1) Integer atLeast,
            @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate until) {}

    public static class Basket {
        private final List<@Valid Line> lines = new ArrayList<>();
        private final Map<String, Integer> counts = new HashMap<>();

        public List<Line> getLines() {
            return lines;
        }

        public Map<String, Integer> getCounts() {
            return counts;
        }
    }

    public static class Line {
        @Min(1)
        private int quantity;

        public int getQuantity() {
            return quantity;
        }

        public void setQuantity(int quantity) {
            this.quantity = quantity;
        }
    }
}
