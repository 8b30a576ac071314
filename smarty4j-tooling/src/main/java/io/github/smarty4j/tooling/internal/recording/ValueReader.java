package io.github.smarty4j.tooling.internal.recording;

import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.value.PhpArray;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns the recorder's JSON into the values of templates. JSON's own scalars and lists stand for themselves; an object
 * has one key: {@code map}, {@code float}, {@code bytes}, {@code object}, or {@code data} for a value in another file.
 */
final class ValueReader {
    private static final int DEEPEST = 256;

    final List<Object> objects = new ArrayList<>();

    /** That of the site, whose strings are bytes in it. */
    Charset charset = StandardCharsets.UTF_8;

    private final Path data;
    private final Map<String, @Nullable Object> shared = new HashMap<>();
    private int depth;

    /** The JSON is well-formed, but not what the recorder writes. */
    static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Malformed(String message) {
            super(message);
        }
    }

    ValueReader(Path data) {
        this.data = data;
    }

    static <T> T as(Class<T> type, @Nullable Object json, String what) {
        if (!type.isInstance(json)) {
            throw new Malformed(what + (json == null ? " is missing" : " has the wrong type"));
        }
        return type.cast(Objects.requireNonNull(json));
    }

    static List<?> list(@Nullable Object json, String what) {
        return as(List.class, json, what);
    }

    static Map<?, ?> fields(@Nullable Object json, String what) {
        return as(Map.class, json, what);
    }

    String text(@Nullable Object json, String what) {
        return as(String.class, value(json), what);
    }

    /** An absent array is an empty one. */
    PhpArray array(@Nullable Object json, String what) {
        return json == null ? new PhpArray() : as(PhpArray.class, value(json), what);
    }

    Map<String, @Nullable Object> named(@Nullable Object json, String what) {
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        array(json, what).forEach((key, value) -> named.put(key.toString(), value));
        return named;
    }

    Object object(@Nullable Object number) {
        long index = as(Long.class, number, "an object's number");
        if (index < 0 || index >= objects.size()) {
            throw new Malformed("there is no object " + index);
        }
        return objects.get((int) index);
    }

    @Nullable
    Object value(@Nullable Object json) {
        if (++depth > DEEPEST) {
            throw new Malformed("a value is nested too deeply");
        }
        Object value = json;
        if (json instanceof String text && !charset.equals(StandardCharsets.UTF_8)) {
            value = decode(text.getBytes(StandardCharsets.UTF_8));
        } else if (json instanceof List<?> items) {
            PhpArray array = new PhpArray();
            items.forEach(item -> array.add(value(item)));
            value = array;
        } else if (json instanceof Map<?, ?> tagged) {
            value = tagged(tagged);
        }
        depth--;
        return value;
    }

    private @Nullable Object tagged(Map<?, ?> json) {
        String tag = json.size() == 1 ? String.valueOf(json.keySet().iterator().next()) : "";
        Object content = json.get(tag);
        return switch (tag) {
            case "map" -> map(list(content, "a map"));
            case "float" ->
                Double.longBitsToDouble(HexFormat.fromHexDigitsToLong(matching(content, "\\p{XDigit}{16}")));
            case "bytes" ->
                decode(Base64.getDecoder().decode(matching(content, "(?:[A-Za-z0-9+/]{4})*+[\\w+/=]{0,4}")));
            case "object" -> object(content);
            case "data" -> shared(matching(content, "[0-9a-f]{32}"));
            default -> throw new Malformed("a value has the unknown form " + json.keySet());
        };
    }

    private static String matching(@Nullable Object json, String pattern) {
        if (json instanceof String text && text.matches(pattern)) {
            return text;
        }
        throw new Malformed(ValueText.brief(json) + " is not a digest, a number or Base64");
    }

    private PhpArray map(List<?> entries) {
        PhpArray map = new PhpArray();
        for (Object entry : entries) {
            if (!(entry instanceof List<?> pair) || pair.size() != 2 || pair.get(0) instanceof List) {
                throw new Malformed("an entry of a map is not a key and a value");
            }
            map.put(value(pair.get(0)), value(pair.get(1)));
        }
        return map;
    }

    private @Nullable Object shared(String digest) {
        if (!shared.containsKey(digest)) {
            Path file = data.resolve(digest + ".json");
            if (!Files.exists(file)) {
                throw new Malformed(file + " is missing; copy the whole directory, with 'data'");
            }
            shared.put(digest, JsonFile.read(file));
        }
        return value(shared.get(digest));
    }

    private String decode(byte[] bytes) {
        return charset.equals(StandardCharsets.UTF_8)
                ? Bytes.decode(bytes, 0, bytes.length)
                : new String(bytes, charset);
    }
}
