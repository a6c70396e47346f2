package io.github.robustness.autoconfigure;

import io.github.robustness.Failure;
import io.github.robustness.Reply;
import io.github.robustness.internal.definition.Computed;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.origin.PropertySourceOrigin;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.io.Resource;

/**
 * An empty list, an empty map or null under a reply's {@code properties}. Boot's {@code OriginTrackedYamlLoader} (3.5 and
 * 4) turns each that it keeps into an empty string, but the JSON member should be what the user wrote.
 */
enum EmptyYamlValue implements Computed {
    LIST,
    MAP,
    NULL;

    @Override
    public @Nullable Object value(Failure<?> failure, Reply reply) {
        return switch (this) {
            case LIST -> List.of();
            case MAP -> Map.of();
            case NULL -> null;
        };
    }

    /** Looks up in the YAML file what an empty setting was. Returns the empty string if it was one, or if that is unknown. */
    static Object asWritten(Setting setting) {
        if (!(setting.origin() instanceof PropertySourceOrigin property)) {
            return setting.value();
        }
        if (property.getOrigin() instanceof TextResourceOrigin place) {
            String written = textAt(place).replaceFirst("^&\\S+\\s+", "");
            return written.startsWith("[") ? LIST : written.matches("(?i)(null|~).*") ? NULL : setting.value();
        }
        // Boot 4 records the line of every YAML value except an empty map. It names a file's source as matched here.
        boolean fromYamlFile = property.getPropertySource().getName().matches("Config resource '.*\\.ya?ml.*");
        return fromYamlFile
                        && property.getOrigin() == null
                        && property.getPropertySource() instanceof OriginTrackedMapPropertySource
                ? MAP
                : setting.value();
    }

    /** Returns the rest of the line, from the column at which the value starts. */
    private static String textAt(TextResourceOrigin origin) {
        Resource file = origin.getResource();
        TextResourceOrigin.Location at = origin.getLocation();
        try {
            return file == null || at == null
                    ? ""
                    : file.getContentAsString(StandardCharsets.UTF_8)
                            .lines()
                            .skip(at.getLine())
                            .limit(1)
                            .flatMapToInt(String::codePoints)
                            .skip(at.getColumn())
                            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                            .toString();
        } catch (IOException e) {
            return "";
        }
    }
}
