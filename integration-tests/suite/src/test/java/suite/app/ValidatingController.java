package suite.app;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/{zone}/valid")
class ValidatingController {

    private final Stock stock;

    ValidatingController(Stock stock) {
        this.stock = stock;
    }

    @PostMapping("/body")
    void body(@Valid @RequestBody Purchase purchase) {}

    @GetMapping("/form")
    void form(@Valid Line line) {}

    @GetMapping("/parameters/{shelf}")
    void parameters(@PathVariable @Size(max = 2) String shelf, @RequestParam("page_size") @Min(1) int size) {}

    @GetMapping("/service")
    void service() {
        stock.reserve(-77);
    }

    record Purchase(@NotBlank String name, @Size(max = 3) String coupon, List<@Valid Line> lines) {}

    record Line(@Min(1) Integer quantity) {}

    @Validated
    public static class Stock {
        public void reserve(@Min(1) int quantity) {}
    }
}
