package input;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Checked by a proxy, not by MVC. */
@Validated
@RestController
@RequestMapping("/proxied")
class Proxied {
    private final Stock stock;
    private final ApplicationContext context;

    Proxied(Stock stock, ApplicationContext context) {
        this.stock = stock;
        this.context = context;
    }

    @ModelAttribute("zone")
    public Integer zone(@RequestHeader(name = "X-Zone", required = false) @Min(1) Integer zoneNumber) {
        return zoneNumber;
    }

    @GetMapping("/search")
    public void search(@RequestParam("per_page") @Max(100) int perPage) {}

    @PostMapping("/list")
    public void list(@RequestBody List<Model.@Valid Item> items) {}

    @GetMapping("/days")
    @Ascending
    public void days(@RequestParam int from, @RequestParam int to) {}

    @GetMapping("/service")
    public void service() {
        stock.reserve(0);
    }

    @GetMapping("/itself")
    public void itself() {
        context.getBean(Proxied.class).search(101);
    }

    @GetMapping("/result")
    public @Min(1) int result() {
        return 0;
    }

    @Validated
    static class Stock {
        public void reserve(@Min(1) int quantity) {}
    }
}
