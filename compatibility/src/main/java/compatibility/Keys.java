package compatibility;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Compares the configuration metadata of two jars. {@code MetadataTest} ties a jar's metadata to what it binds. */
public final class Keys {

    private Keys() {}

    /** Takes the released jar and today's. */
    public static void main(String[] arguments) throws IOException {
        JsonNode released = metadata(Path.of(arguments[0]));
        List<String> breaks = breaks(released, metadata(Path.of(arguments[1])));
        System.out.printf("%d keys compared.%n", released.required("properties").size());
        breaks.forEach(System.out::println);
        System.exit(breaks.isEmpty() ? 0 : 1);
    }

    private static JsonNode metadata(Path jar) throws IOException {
        try (FileSystem files = FileSystems.newFileSystem(jar)) {
            return JsonMapper.shared()
                    .readTree(Files.readString(files.getPath("META-INF/spring-configuration-metadata.json")));
        }
    }

    static List<String> breaks(JsonNode released, JsonNode today) {
        List<String> breaks = new ArrayList<>();
        Map<String, JsonNode> keys = byName(today.path("properties"));
        byName(released.path("properties")).forEach((name, was) -> {
            JsonNode is = keys.get(name);
            // Boot's metadata marks a key that is no longer bound with the level "error".
            if (is == null || is.at("/deprecation/level").asString("").equals("error")) {
                breaks.add("The key " + name + " is gone.");
                return;
            }
            for (String part : List.of("type", "defaultValue")) {
                if (!was.path(part).equals(is.path(part))) {
                    breaks.add(
                            "The %s of %s was %s, and is %s.".formatted(part, name, show(was, part), show(is, part)));
                }
            }
            List<String> values = values(today, name);
            values(released, name).stream()
                    .filter(value -> !values.contains(value))
                    .forEach(value -> breaks.add("The value " + value + " of " + name + " is gone."));
        });
        return breaks;
    }

    private static String show(JsonNode key, String part) {
        return key.has(part) ? key.path(part).toString() : "unset";
    }

    private static List<String> values(JsonNode metadata, String key) {
        JsonNode hint = byName(metadata.path("hints")).get(key);
        return hint == null ? List.of() : hint.path("values").findValuesAsString("value");
    }

    private static Map<String, JsonNode> byName(JsonNode section) {
        Map<String, JsonNode> entries = new LinkedHashMap<>();
        section.forEach(entry -> entries.put(entry.required("name").asString(), entry));
        return entries;
    }
}
