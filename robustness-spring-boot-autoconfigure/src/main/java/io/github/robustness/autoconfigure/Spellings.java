package io.github.robustness.autoconfigure;

import io.github.robustness.Format;
import io.github.robustness.HandledExceptions;
import io.github.robustness.internal.definition.Checks;
import io.github.robustness.internal.definition.Mistake;
import io.github.robustness.internal.definition.ShieldBuilder;
import io.github.robustness.internal.definition.StatusNames;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;

/** Parses names, statuses, classes and log levels in each of the spellings that people use in configuration. */
final class Spellings {

    private Spellings() {}

    /** Returns the text in lower case, without dashes, underscores, spaces or a byte-order mark. */
    static String uniform(String text) {
        StringBuilder uniform = new StringBuilder();
        for (int i = text.startsWith("\ufeff") ? 1 : 0; i < text.length(); i++) {
            if ("-_ ".indexOf(text.charAt(i)) < 0) {
                uniform.append(Character.toLowerCase(text.charAt(i)));
            }
        }
        return uniform.toString();
    }

    /**
     * Chooses between two spellings of a shield's name. The first wins, unless it has neither capitals nor dashes: then it
     * may come from an environment variable, which cannot have them.
     */
    static String preferredSpelling(String first, String second) {
        return first.equals(uniform(first)) && !first.equals(ShieldBuilder.DEFAULT_NAME) ? second : first;
    }

    static int status(String text) {
        Integer status = StatusNames.parse(text);
        if (status == null) {
            throw new Mistake(
                    "'" + text + "' is not a status.", "Write a number such as 404, or a name such as not-found.");
        }
        return Checks.status(status);
    }

    /** Returns a status, or for a class of status such as {@code 4xx} its first digit. */
    static int statusOrClass(String text) {
        String name = uniform(text);
        return name.matches("[2-5]xx") ? name.charAt(0) - '0' : status(text);
    }

    static LogLevel level(String text) {
        // YAML reads an unquoted off as false.
        return text.equals("false") ? LogLevel.OFF : constant(LogLevel.values(), text, "log level");
    }

    static Format format(String text) {
        return constant(Format.values(), text, "format");
    }

    static HandledExceptions handledExceptions(String text) {
        return constant(HandledExceptions.values(), text, "way to treat handled exceptions");
    }

    private static <E extends Enum<E>> E constant(E[] constants, String text, String kind) {
        List<String> names = Stream.of(constants).map(it -> uniform(it.name())).toList();
        int index = names.indexOf(uniform(text));
        if (index < 0) {
            throw new Mistake("'" + text + "' is not a " + kind + ".", "Use one of " + String.join(", ", names) + ".");
        }
        return constants[index];
    }

    static Class<? extends Throwable> exception(String text, @Nullable ClassLoader loader) {
        String name = text.strip();
        Class<?> type = name.contains(".") ? null : load("java.lang." + name, loader);
        // For a nested class written as Outer.Inner, replace dots by $, from the right, until the class is found.
        for (String binary = name; type == null; binary = binary.replaceFirst("\\.([^.]*)$", "\\$$1")) {
            type = load(binary, loader);
            if (type == null && !binary.contains(".")) {
                throw new Mistake(
                        "There is no class '" + text + "'.",
                        "Write its full name, such as java.io.IOException. Only java.lang may be left out.");
            }
        }
        if (!Throwable.class.isAssignableFrom(type)) {
            throw new Mistake(type.getName() + " is not a Throwable.", "Name an exception class.");
        }
        return type.asSubclass(Throwable.class);
    }

    private static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException | LinkageError e) {
            return null;
        }
    }
}
