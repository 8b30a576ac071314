package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.plugin.Arity;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** PHP's {@code strtr}, which unlike {@code str_replace} never looks again at what it has put in. */
public final class Transliteration {
    private Transliteration() {}

    /** With two texts, swaps byte for byte. With an array, replaces its keys by their values, the longest first. */
    @SmartyModifier
    @Arity(min = 2)
    public static String strtr(Context context, String string, @Nullable Object from, @Nullable String to) {
        if (Values.isArray(from) != (to == null)) {
            throw new SmartyException("strtr takes the text and either an array of pairs or two more texts");
        }
        String bytes = Cost.readBytes(context, string);
        return ByteText.toText(
                to == null
                        ? replacePairs(context, bytes, Values.array(from))
                        : swapBytes(
                                context,
                                bytes,
                                Cost.readBytes(context, Values.string(from)),
                                Cost.readBytes(context, to)));
    }

    private static String swapBytes(Context context, String bytes, String from, String to) {
        char[] change = new char[256];
        for (int i = 0; i < Math.min(from.length(), to.length()); i++) {
            change[from.charAt(i)] = (char) (from.charAt(i) ^ to.charAt(i));
        }
        char[] result = Cost.made(context, bytes).toCharArray();
        for (int i = 0; i < result.length; i++) {
            result[i] ^= change[result[i]];
        }
        return new String(result);
    }

    private static String replacePairs(Context context, String bytes, PhpArray pairs) {
        Map<String, String> replacements = new HashMap<>();
        NavigableSet<Integer> lengths = new TreeSet<>(Comparator.reverseOrder());
        boolean[] starts = new boolean[256];
        for (int i = 0; i < pairs.size(); i++) {
            String key = Cost.element(context, Cost.readBytes(context, Values.string(pairs.keyAt(i))));
            if (!key.isEmpty()) {
                replacements.put(key, Cost.made(context, Cost.readBytes(context, Values.string(pairs.valueAt(i)))));
                lengths.add(key.length());
                starts[key.charAt(0)] = true;
            }
        }
        TextBuilder out = new TextBuilder(context, bytes.length());
        int at = 0;
        while (at < bytes.length()) {
            String key = starts[bytes.charAt(at)] ? longestKey(context, bytes, at, lengths, replacements) : null;
            if (key == null) {
                out.append(bytes.charAt(at++));
            } else {
                out.append(replacements.getOrDefault(key, key));
                at += key.length();
            }
        }
        return out.toString();
    }

    private static @Nullable String longestKey(
            Context context, String bytes, int at, NavigableSet<Integer> lengths, Map<String, String> replacements) {
        for (int length : lengths.tailSet(bytes.length() - at, true)) {
            context.work(1L + length / Cost.CHARACTERS_PER_STEP);
            String candidate = bytes.substring(at, at + length);
            if (replacements.containsKey(candidate)) {
                return candidate;
            }
        }
        return null;
    }
}
