package input;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.json.JsonWriter;
import support.Server;

/** Makes a valid document at random, spoils one place in it, and follows the reply's pointer. */
class SpoiltDocumentTest {
    private static final List<String> KEYS =
            List.of("a", "a/b", "~0", "~1/", "a b", "é€😀", "100%", "a.b", "#", "0", "\"", "a+b");

    private final List<Place> places = new ArrayList<>();
    private Random random;

    /** Somewhere in the document, with values that would be wrong there. */
    private record Place(Consumer<Object> set, List<Object> wrong) {}

    private static List<Object> wrong(Object... more) {
        List<Object> wrong = new ArrayList<>(List.of(more));
        wrong.add(new ArrayList<>(List.of(new ArrayList<>(List.of(Listed.SENT)))));
        return wrong;
    }

    private void put(Map<String, Object> object, String name, Supplier<Object> valid, List<Object> wrong) {
        if (random.nextInt(4) > 0) {
            object.put(name, valid.get());
            places.add(new Place(value -> object.put(name, value), wrong));
        }
    }

    private List<Object> list(Supplier<Object> valid, Supplier<List<Object>> wrong) {
        List<Object> list = new ArrayList<>();
        IntStream.range(0, random.nextInt(4)).forEach(i -> {
            list.add(valid.get());
            places.add(new Place(value -> list.set(i, value), wrong.get()));
        });
        return list;
    }

    private Map<String, Object> object() {
        Map<String, Object> object = new LinkedHashMap<>();
        places.add(new Place(
                value -> object.put("extra " + KEYS.get(random.nextInt(KEYS.size())), value), wrong(Listed.SENT)));
        return object;
    }

    private Object item() {
        Map<String, Object> item = object();
        put(item, "unit_price", () -> 1 + random.nextInt(99), wrong(Listed.SENT, -77777, false));
        put(item, "main_colour", () -> "red", wrong(Listed.SENT));
        return item;
    }

    private Object items() {
        return list(this::item, () -> wrong(Listed.SENT));
    }

    private Object payment() {
        Map<String, Object> payment = object();
        if (random.nextBoolean()) {
            payment.put("method", "card"); // Otherwise it comes last, and the mapper has to buffer.
        }
        put(payment, "last_digits", () -> 1234, wrong(Listed.SENT, -77777, 77777777777L));
        put(payment, "paid_items", this::items, List.of(Listed.SENT));
        payment.put("method", "card");
        places.add(new Place(value -> payment.put("method", value), List.of(Listed.SENT)));
        return payment;
    }

    private Object byName() {
        Map<String, Object> map = new LinkedHashMap<>();
        int first = random.nextInt(KEYS.size() - 2);
        KEYS.subList(first, first + 3).forEach(key -> put(map, key, this::item, wrong(Listed.SENT)));
        return map;
    }

    private Object scalars() {
        Map<String, Object> some = object();
        put(some, "id", () -> new UUID(random.nextLong(), 1).toString(), wrong(Listed.SENT));
        put(some, "day", () -> "2024-02-29", wrong(Listed.SENT, "7777-02-30"));
        put(some, "flag", () -> true, wrong(Listed.SENT));
        put(some, "mail", () -> "a@example.com", wrong(Listed.SENT));
        return some;
    }

    private Object order(int depth) {
        Map<String, Object> order = object();
        put(order, "ref", () -> "abc", wrong(Listed.SENT));
        put(order, "a/b~c é%", () -> 1, wrong(Listed.SENT, -77777));
        put(order, "line_items", this::items, List.of(Listed.SENT, false));
        put(order, "spare_items", this::items, List.of(Listed.SENT));
        put(order, "lucky_numbers", () -> list(() -> 7, () -> wrong(Listed.SENT)), List.of(Listed.SENT));
        put(
                order,
                "number_grid",
                () -> list(() -> list(() -> 1, () -> wrong(-77777)), () -> List.of(Listed.SENT)),
                List.of(false));
        put(order, "by_name", this::byName, wrong(Listed.SENT));
        put(order, "gift_item", this::item, wrong(Listed.SENT));
        put(order, "some", this::scalars, wrong(Listed.SENT));
        put(order, "kinds", () -> Map.of("payments", list(this::payment, () -> List.of(Listed.SENT))), wrong(false));
        if (depth > 0) {
            put(order, "next_order", () -> order(depth - 1), wrong(Listed.SENT));
        }
        return order;
    }

    /** RFC 6901, section 6. */
    private static Object resolve(Object document, String pointer) {
        Object value = document;
        for (String token : URI.create(pointer).getFragment().substring(1).split("/", -1)) {
            String name = token.replace("~1", "/").replace("~0", "~");
            value = value instanceof List<?> list ? list.get(Integer.parseInt(name)) : ((Map<?, ?>) value).get(name);
        }
        return value;
    }

    @Test
    void thePointerLeadsToThePlaceThatWasSpoilt() {
        for (int seed = 0; seed < 300; seed++) {
            random = new Random(seed);
            places.clear();
            Server server = App.SERVERS.get(seed % App.SERVERS.size());
            Object document = order(2);
            assertThat(server.post("/order", JsonWriter.standard().writeToString(document))
                            .status())
                    .isEqualTo(200);

            Place place = places.get(random.nextInt(places.size()));
            Object bad = place.wrong.get(random.nextInt(place.wrong.size()));
            // No valid place holds such a value, so a pointer that leads to it is the right one.
            place.set.accept(bad);
            String json = JsonWriter.standard().writeToString(document);
            Map<String, Object> error = Listed.only(server.post("/order", json));
            assertThat(resolve(document, (String) error.get("pointer")))
                    .as("seed %d: %s in %s", seed, error, json)
                    .isEqualTo(bad);
            assertThat(error.toString()).doesNotContain("7777");
        }
    }
}
