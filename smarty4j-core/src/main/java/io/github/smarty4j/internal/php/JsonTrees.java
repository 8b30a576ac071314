package io.github.smarty4j.internal.php;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows a node of Jackson 2 or 3 as the JSON that it holds. Its children stay nodes, so their methods can be called. */
public final class JsonTrees {
    private JsonTrees() {}

    /** Tells whether a plain value was a JSON object, which its keys alone may not show. */
    public static boolean isObject(Object plain) {
        return plain instanceof Fields;
    }

    public static boolean isContainer(Object plain) {
        return plain instanceof Fields || plain instanceof Items;
    }

    static boolean isNode(Class<?> type) {
        return Libraries.isA(type, "com.fasterxml.jackson.databind.JsonNode")
                || Libraries.isA(type, "tools.jackson.databind.JsonNode");
    }

    static @Nullable Object content(Object node) {
        return switch (Libraries.get(node, "getNodeType", Object.class).toString()) {
            case "OBJECT" -> new Fields(node);
            case "ARRAY" -> new Items(node);
            case "NUMBER" -> Libraries.call(node, "numberValue");
            case "BOOLEAN" -> Libraries.call(node, "booleanValue");
            case "POJO" -> Libraries.call(node, "getPojo");
            case "NULL", "MISSING" -> null;
            default -> Libraries.call(node, "asText");
        };
    }

    private static final class Fields extends AbstractMap<String, Object> {
        private final Object node;

        Fields(Object node) {
            this.node = node;
        }

        @Override
        public @Nullable Object get(@Nullable Object key) {
            return key instanceof String ? Libraries.call(node, "get", key) : null;
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return get(key) != null;
        }

        @Override
        @SuppressWarnings("unchecked") // As both versions declare it.
        public Set<Map.Entry<String, Object>> entrySet() {
            return Libraries.get(node, "properties", Set.class);
        }

        @Override
        public String toString() {
            return node.toString();
        }
    }

    private static final class Items extends AbstractList<@Nullable Object> implements RandomAccess {
        private final Object node;

        Items(Object node) {
            this.node = node;
        }

        @Override
        public @Nullable Object get(int index) {
            return Libraries.call(node, "get", Objects.checkIndex(index, size()));
        }

        @Override
        public int size() {
            return Libraries.get(node, "size", Integer.class);
        }

        @Override
        public String toString() {
            return node.toString();
        }
    }
}
