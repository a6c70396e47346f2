package io.github.robustness.internal.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks that a template gives well-formed JSON for any values, and finds its structure. A JSON library cannot do this:
 * each is optional, and none knows placeholders.
 */
final class JsonShapeParser {

    /** Stands for a placeholder in {@link #text}. Well-formed JSON never has this character unescaped. */
    private static final char PLACEHOLDER = '\0';

    private static final int DEPTH_LIMIT = 100;
    private static final Pattern LITERAL =
            Pattern.compile("true|false|null|-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?(?:[eE][+-]?[0-9]+)?");
    private static final Pattern ESCAPE = Pattern.compile("[\"\\\\/bfnrt]|u\\p{XDigit}{4}");

    private final String text;
    private int position;
    private int placeholdersSeen;

    private JsonShapeParser(List<String> literals) {
        // A NUL of the template's own becomes another control character, and is refused as one.
        text = String.join(
                String.valueOf(PLACEHOLDER),
                literals.stream().map(it -> it.replace(PLACEHOLDER, '\1')).toList());
    }

    /** @throws Mistake if some values would make the template's result malformed */
    static JsonShape parse(ReadableTemplate template) {
        JsonShapeParser parser = new JsonShapeParser(template.literals());
        JsonShape shape = parser.value(0);
        parser.skipWhitespace();
        if (parser.position < parser.text.length()) {
            throw parser.expected("nothing more");
        }
        return shape;
    }

    private JsonShape value(int depth) {
        if (depth > DEPTH_LIMIT) {
            throw expected("at most " + DEPTH_LIMIT + " levels of nesting");
        }
        if (take('{')) {
            return object(depth);
        }
        if (take('[')) {
            return array(depth);
        }
        if (take('"')) {
            restOfString();
            return new JsonShape.Quoted();
        }
        if (take(PLACEHOLDER)) {
            return new JsonShape.Placeholder(placeholdersSeen++);
        }
        return new JsonShape.Literal(match(LITERAL, "a value"));
    }

    private JsonShape object(int depth) {
        Map<String, JsonShape> members = new LinkedHashMap<>();
        if (!take('}')) {
            do {
                String name = memberName();
                require(':', "':'");
                if (members.put(name, value(depth + 1)) != null) {
                    throw new Mistake("The envelope has the member '" + name + "' twice.", "Remove one of them.");
                }
            } while (take(','));
            require('}', "',' or '}'");
        }
        return new JsonShape.ObjectOf(Collections.unmodifiableMap(members));
    }

    private String memberName() {
        require('"', "a member's name in double quotes");
        int seenBefore = placeholdersSeen;
        String name = restOfString();
        if (placeholdersSeen > seenBefore) {
            throw new Mistake(
                    "A placeholder is in the name of one of the envelope's members.",
                    "Write the name out. For an object keyed by field, use {errors.byField} as a value.");
        }
        return name;
    }

    private JsonShape array(int depth) {
        List<JsonShape> items = new ArrayList<>();
        if (!take(']')) {
            do {
                items.add(value(depth + 1));
            } while (take(','));
            require(']', "',' or ']'");
        }
        return new JsonShape.ArrayOf(List.copyOf(items));
    }

    /** Reads up to and including the closing quote, and returns the string's content. */
    private String restOfString() {
        StringBuilder content = new StringBuilder();
        while (position < text.length() && (text.charAt(position) >= ' ' || text.charAt(position) == PLACEHOLDER)) {
            char c = text.charAt(position++);
            if (c == '"') {
                return content.toString();
            }
            if (c == PLACEHOLDER) {
                placeholdersSeen++;
            }
            content.append(c == '\\' ? unescape(match(ESCAPE, "a JSON escape")) : c);
        }
        throw expected("a closing double quote");
    }

    private static char unescape(String escape) {
        return escape.length() > 1
                ? (char) HexFormat.fromHexDigits(escape, 1, escape.length())
                : "\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(escape));
    }

    private String match(Pattern pattern, String description) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            throw expected(description);
        }
        position = matcher.end();
        return matcher.group();
    }

    private void require(char c, String description) {
        if (!take(c)) {
            throw expected(description);
        }
    }

    /** Skips whitespace, and then the character if it comes next. */
    private boolean take(char c) {
        skipWhitespace();
        boolean found = position < text.length() && text.charAt(position) == c;
        if (found) {
            position++;
        }
        return found;
    }

    private void skipWhitespace() {
        while (position < text.length() && " \t\r\n".indexOf(text.charAt(position)) >= 0) {
            position++;
        }
    }

    /** Names a character that the reader may not see or tell apart, such as a no-break space or a curly quote. */
    private String unusualCharacterHere() {
        int c = position < text.length() ? text.codePointAt(position) : ' ';
        return c > '~' || c == '\t' || c == '\n' ? " Found U+%04X (%s).".formatted(c, Character.getName(c)) : "";
    }

    private Mistake expected(String description) {
        String before =
                text.substring(Math.max(0, position - 30), position).replace(String.valueOf(PLACEHOLDER), "{...}");
        return new Mistake(
                "The envelope is not well-formed JSON: expected " + description
                        + (before.isEmpty() ? " at its start." : " after '" + before + "'.") + unusualCharacterHere(),
                "Write JSON in which each placeholder is a whole value or is inside a string, as in"
                        + " '{\"code\": {code}, \"msg\": \"{detail}\"}'.");
    }
}
