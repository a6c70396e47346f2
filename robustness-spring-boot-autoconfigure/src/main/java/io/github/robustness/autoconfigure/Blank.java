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

/** The YAML values that Boot reads as empty text, though a JSON member should be what was written. */
enum Blank implements Computed {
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

    /** What an empty setting was in its file, or the empty text where it was that or there is no telling. */
    static Object asWritten(Setting setting) {
        if (!(setting.origin() instanceof PropertySourceOrigin property)) {
            return setting.value();
        }
        if (property.getOrigin() instanceof TextResourceOrigin place) {
            String written = textAt(place).replaceFirst("^&\\S+\\s+", "");
            return written.startsWith("[") ? LIST : written.matches("(?i)(null|~).*") ? NULL : setting.value();
        }
        // An empty map is the one value of a YAML file whose place Boot does not note.
        boolean yaml = property.getPropertySource().getName().matches("Config resource '.*\\.ya?ml.*");
        return yaml
                        && property.getOrigin() == null
                        && property.getPropertySource() instanceof OriginTrackedMapPropertySource
                ? MAP
                : setting.value();
    }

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
