package io.github.robustness.internal.render.template;

import io.github.robustness.internal.engine.Text;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Cuts what an exception's getter returns to a size that fits a reply. An ellipsis stands where a collection, array,
 * map or record was too large or too deep, or held itself. The work is bounded, whatever the value is.
 */
public final class ValueCutter {

    static final String ELLIPSIS = "…";

    /** The size of a whole value, in characters. */
    private static final int SIZE_LIMIT = 65_536;

    private static final int DEPTH_LIMIT = 32;
    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    /** What any item adds to the size, beside the characters of its text. */
    private static final int ITEM_SIZE = 8;

    /** The containers from the value's root down to the one that is being read. */
    private final Set<Object> path = Collections.newSetFromMap(new IdentityHashMap<>());

    private int size;
    private int changes;

    private ValueCutter() {}

    /** Returns the value itself if nothing had to be cut, so that its own JSON annotations still apply. */
    static @Nullable Object cut(@Nullable Object value) {
        return isContainer(value) ? new ValueCutter().visit(value) : value;
    }

    static boolean isContainer(@Nullable Object value) {
        return value instanceof Collection
                || value instanceof Map
                || value instanceof Record
                || value instanceof Stream
                || value instanceof Iterator
                || (value != null && value.getClass().isArray());
    }

    /** Returns the items of a collection or of any kind of array, without copying them. For other values it is null. */
    public static @Nullable Collection<?> itemsOf(@Nullable Object value) {
        if (value == null || !value.getClass().isArray()) {
            return value instanceof Collection<?> items ? items : null;
        }
        return new AbstractList<@Nullable Object>() {
            @Override
            public @Nullable Object get(int index) {
                return Array.get(value, index);
            }

            @Override
            public int size() {
                return Array.getLength(value);
            }
        };
    }

    private @Nullable Object visit(@Nullable Object value) {
        size += ITEM_SIZE;
        if (value instanceof CharSequence text) {
            size += Math.min(text.length(), Text.BODY_LIMIT);
            return text.length() > Text.BODY_LIMIT ? changed(Placeholder.text(text)) : text;
        }
        if (value == null || !isContainer(value)) {
            return value;
        }
        if (path.size() == DEPTH_LIMIT || !path.add(value)) {
            return changed(ELLIPSIS);
        }
        int changesBefore = changes;
        Object copy = copyOf(value);
        path.remove(value);
        return changes == changesBefore ? value : copy;
    }

    private Object copyOf(Object container) {
        if (container instanceof Map<?, ?> map) {
            return copyOfMap(map);
        }
        Collection<?> items = itemsOf(container);
        if (items != null) {
            return copyOfItems(items.iterator());
        }
        if (!(container instanceof Record)) {
            changes++; // Reading a stream or an iterator uses it up, so only the copy is left.
            return copyOfItems(container instanceof Stream<?> stream ? stream.iterator() : (Iterator<?>) container);
        }
        // A record cannot be cut in part, because its components have fixed types. It fits whole or not at all.
        List<@Nullable Object> unused = copyOfItems(componentsOf(container).iterator());
        return ELLIPSIS;
    }

    private List<@Nullable Object> copyOfItems(Iterator<?> items) {
        List<@Nullable Object> copy = new ArrayList<>();
        while (items.hasNext()) {
            if (size > SIZE_LIMIT) {
                copy.add(changed(ELLIPSIS));
                break;
            }
            copy.add(visit(items.next()));
        }
        return copy;
    }

    private Map<Object, @Nullable Object> copyOfMap(Map<?, ?> map) {
        Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (size > SIZE_LIMIT) {
                copy.put(ELLIPSIS, changed(ELLIPSIS));
                break;
            }
            copy.put(visitKey(entry.getKey()), visit(entry.getValue()));
        }
        return copy;
    }

    /** Jackson refuses to write a null key. */
    private Object visitKey(@Nullable Object given) {
        Object key = visit(given);
        if (key == null) {
            return changed("null");
        }
        return key instanceof String name && !memberName(name).equals(name) ? changed(memberName(name)) : key;
    }

    /**
     * Replaces each half of a surrogate pair that stands alone. Jackson 3 refuses to read a member's name that has one.
     */
    static String memberName(String name) {
        return LONE_SURROGATE.matcher(name).replaceAll("\ufffd");
    }

    private static List<@Nullable Object> componentsOf(Object record) {
        List<@Nullable Object> values = new ArrayList<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            Method accessor = component.getAccessor();
            if (accessor.trySetAccessible()) {
                values.add(ReflectionUtils.invokeMethod(accessor, record));
            }
        }
        return values;
    }

    private String changed(String replacement) {
        changes++;
        return replacement;
    }
}
