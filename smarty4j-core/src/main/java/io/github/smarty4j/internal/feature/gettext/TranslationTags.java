package io.github.smarty4j.internal.feature.gettext;

import io.github.smarty4j.internal.builtin.text.PercentEncoding;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.OtherAttributes;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The block {@code {t}} of the smarty-gettext plugin, and the modifier {@code trans}. */
public final class TranslationTags {
    private static final int LONGEST_NUMBER = 9;

    private TranslationTags() {}

    /** Translates its body, fills in {@code %1}, {@code %2}… from the other attributes, and escapes the whole. */
    @SmartyBlock
    public static String t(Map<String, @Nullable Object> params, Body body, Context context) {
        Map<String, @Nullable Object> rest = new LinkedHashMap<>(params);
        Object escape = take(rest, "escape");
        Object plural = take(rest, "plural");
        // Without a plural, count is an argument like any other.
        Object count = plural == null ? null : take(rest, "count");
        Message message = new Message(
                text(take(rest, "domain")),
                text(take(rest, "context")),
                body.render(),
                count == null ? null : text(plural));
        String sentence = message.translate(Values.integer(count), context);
        return escape(fill(sentence, new ArrayList<>(rest.values()), context), escape, context);
    }

    /** Translates a sentence and fills in its placeholders. The result is text, so auto-escaping covers all of it. */
    @SmartyModifier
    public static String trans(
            Context context,
            String message,
            @OtherAttributes Map<String, @Nullable Object> named,
            @Nullable Object... args) {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < args.length; i++) {
            values.put(Integer.toString(i + 1), Values.string(args[i]));
        }
        Map<String, @Nullable Object> rest = new LinkedHashMap<>(named);
        Message asked = new Message(
                text(rest.remove("domain")), text(rest.remove("context")), message, text(rest.remove("plural")));
        rest.forEach((name, value) -> values.put(name, Values.string(value)));
        return asked.format(Values.integer(rest.getOrDefault("count", 1L)), values, context);
    }

    /** An attribute whose value is null stays, and counts as an argument. */
    private static @Nullable Object take(Map<String, @Nullable Object> params, String name) {
        return params.get(name) == null ? null : params.remove(name);
    }

    static @Nullable String text(@Nullable Object value) {
        return value == null ? null : Values.string(value);
    }

    /** The longest number that has an argument wins: with two arguments, {@code %10} is the first and a zero. */
    private static String fill(String sentence, List<@Nullable Object> args, Context context) {
        StringBuilder out = new StringBuilder(sentence.length());
        int done = 0;
        for (int at = sentence.indexOf('%'); at >= 0; at = sentence.indexOf('%', at + 1)) {
            int number = 0;
            int end = at + 1;
            while (end < sentence.length() && end <= at + LONGEST_NUMBER) {
                int digit = sentence.charAt(end) - '0';
                int longer = number * 10 + digit;
                if (digit < 0 || digit > 9 || longer == 0 || longer > args.size()) {
                    break;
                }
                number = longer;
                end++;
            }
            if (number > 0) {
                String value = Values.string(args.get(number - 1));
                context.reserve(value.length());
                out.append(sentence, done, at).append(value);
                done = end;
            }
        }
        return out.append(sentence, done, sentence.length()).toString();
    }

    private static String escape(String sentence, @Nullable Object type, Context context) {
        return switch (type == null || Boolean.TRUE.equals(type) ? "html" : Values.string(type)) {
            case "html" -> Values.string(context.modify("nl2br", context.escape(sentence)));
            case "js", "javascript" ->
                sentence.replace("\\", "\\\\")
                        .replace("'", "\\'")
                        .replace("\"", "\\\"")
                        .replace("\r", "\\r")
                        .replace("\n", "\\n")
                        .replace("</", "<\\/");
            case "url" -> PercentEncoding.urlencode(context, sentence);
            default -> sentence;
        };
    }
}
