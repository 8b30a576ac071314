package io.github.smarty4j.cli;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the variables of a render. Whatever is wrong with a file is an {@link IllegalArgumentException} that names it. */
final class DataFile {
    static final int DEEPEST = 500;

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final Pattern LIKE_JSON = Pattern.compile("\\s*+\\{\\s*+\"");

    private DataFile() {}

    /** Chooses JSON or YAML by the name's ending or, if that tells nothing, by how the text starts. */
    static Map<String, @Nullable Object> read(String name, byte[] bytes) {
        String text = decode(name, bytes);
        if (text.isBlank()) {
            throw new IllegalArgumentException(
                    name + " is empty, as a failed export leaves it; for no variables, write {}");
        }
        String lower = name.toLowerCase(Locale.ROOT);
        boolean yaml = lower.endsWith(".yaml")
                || lower.endsWith(".yml")
                || (!lower.endsWith(".json") && !LIKE_JSON.matcher(text).lookingAt());
        Object value = yaml ? YamlData.parse(name, text) : JsonData.parse(name, text);
        Map<String, @Nullable Object> variables = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, variable) -> variables.put(String.valueOf(key), variable));
        } else if (value != null && !value.equals(List.of())) {
            // PHP's json_encode writes an empty map as [], so that alone is let through.
            throw new IllegalArgumentException(name + ": expected names with their values at the top, but found "
                    + (value instanceof List ? "a list" : "a single value"));
        }
        return variables;
    }

    /** Reads UTF-8, or the UTF-16 that a byte-order mark announces, and makes line ends LF. */
    static String decode(String name, byte[] bytes) {
        boolean wide = bytes.length >= 2 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1));
        CharsetDecoder decoder = (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).newDecoder();
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        boolean broken = decoder.decode(ByteBuffer.wrap(bytes), chars, true).isError();
        String text = chars.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        int zero = text.indexOf('\0');
        if (broken || zero >= 0) {
            long line = text.chars()
                            .limit(zero >= 0 ? zero : text.length())
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            throw new IllegalArgumentException(
                    name + ":" + line + ": this is not " + decoder.charset() + " text; save the file as UTF-8");
        }
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    }

    static IllegalArgumentException error(String name, int line, int column, String reason) {
        return new IllegalArgumentException(name + ":" + line + ":" + column + ": " + reason);
    }
}
