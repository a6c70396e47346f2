package input;

import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Handlers whose arguments make Spring's data binder throw, where it would usually collect an error. */
@RestController
@RequestMapping("/forms")
class Forms {

    @RequestMapping("/bean")
    void bean(@Valid Cart cart) {}

    @InitBinder("strict")
    void refuseUnknownFields(WebDataBinder binder) {
        binder.setIgnoreUnknownFields(false);
    }

    @RequestMapping("/strict")
    void strict(@ModelAttribute("strict") Cart cart) {}

    @RequestMapping("/record")
    void record(@Valid Order order) {}

    @RequestMapping("/guest")
    void guest(Guest guest) {}

    @RequestMapping("/booking")
    void booking(Booking booking) {}

    @RequestMapping("/unbuildable")
    void unbuildable(Unbuildable unbuildable) {}

    /** Spring takes a parameter without an annotation for optional, which a primitive cannot be. */
    @RequestMapping("/primitive")
    void primitive(int count) {}

    @PostMapping("/cart")
    void cart(@Valid @RequestBody Cart cart) {}

    @PostMapping("/shelves")
    void shelves(@RequestBody @Size(min = 1) List<@Valid Shelf> shelves) {}

    @PostMapping("/shelf")
    void shelf(@Valid @RequestBody Shelf shelf) {}

    /** The handler itself makes the calls that the binder would. */
    @RequestMapping("/by-hand")
    void byHand(Cart cart, @RequestParam String call) {
        switch (call) {
            case "index" -> new BeanWrapperImpl(cart).setPropertyValue("lines[x].quantity", 1);
            case "constructor" ->
                BeanUtils.instantiateClass(BeanUtils.getResolvableConstructor(Guest.class), "a", -1, 1, null);
            default -> cart.getLines().add(Integer.parseInt(call), null);
        }
    }

    public static class Cart {
        private final List<Values.@Valid Line> lines = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private final Set<String> tags = new HashSet<>();
        private Map<String, Values.@Valid Line> byName = new HashMap<>();
        private final Map<Integer, Values.Line> byNumber = new HashMap<>();
        private int[] sizes = {};
        private String title = "";

        public List<Values.Line> getLines() {
            return lines;
        }

        public List<String> getNotes() {
            return notes;
        }

        public Set<String> getTags() {
            return tags;
        }

        public Map<String, Values.Line> getByName() {
            return byName;
        }

        public void setByName(Map<String, Values.Line> byName) {
            this.byName = byName;
        }

        public Map<Integer, Values.Line> getByNumber() {
            return byNumber;
        }

        public int[] getSizes() {
            return sizes;
        }

        public void setSizes(int[] sizes) {
            this.sizes = sizes;
        }

        public String getTitle() {
            return title;
        }

        public void setTitle(String title) {
            this.title = title;
        }

        public List<Values.Line> getBroken() {
            throw new IndexOutOfBoundsException("a bug in a getter");
        }
    }

    record Order(@BindParam("line") List<@Valid Part> lines, Map<String, @Valid Part> parts) {}

    record Part(@Min(1) Integer quantity) {}

    record Shelf(Map<String, @Valid Part> byName, Map<String, @Min(1) Integer> counts, List<@Valid Shelf> inner) {}

    record Guest(@BindParam("full_name") String fullName, Integer age, Integer month, String bug) {
        Guest {
            Objects.requireNonNull(fullName, "fullName");
            if (age != null && age < 0) {
                throw new IllegalArgumentException("age is " + age);
            }
            if (month != null) {
                Objects.requireNonNull(LocalDate.of(2001, month, 1));
            }
            if (bug != null) {
                throw switch (bug) {
                    case "null" -> new NullPointerException("something else");
                    case "index" -> new IndexOutOfBoundsException();
                    case "violation" -> new ConstraintViolationException(Set.of());
                    case "declared" -> new Taken();
                    default -> new IllegalStateException(bug);
                };
            }
        }
    }

    record Booking(@BindParam("main_guest") Guest mainGuest, List<Guest> others) {}

    @ResponseStatus(HttpStatus.CONFLICT)
    static class Taken extends IllegalArgumentException {}

    /** Its constructor takes nothing from the request. */
    public static class Unbuildable {
        public Unbuildable() {
            throw new IllegalArgumentException("a bug in a constructor");
        }
    }
}
