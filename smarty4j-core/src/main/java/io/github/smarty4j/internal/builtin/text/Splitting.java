package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text cut into pieces at plain separators. */
public final class Splitting {
    private Splitting() {}

    /** What {@code strtok} has yet to read in this render. */
    private static final class Tokens {
        private String bytes = "";
        private int at;
    }

    @SmartyModifier
    public static PhpArray split(Context context, String string, String separator, @Nullable Long limit) {
        return explode(context, separator, string, limit);
    }

    /** A positive limit leaves the rest in the last piece; a negative one drops that many pieces from the end. */
    @SmartyModifier
    public static PhpArray explode(Context context, String separator, String string, @Nullable Long limit) {
        long most = limit == null ? Long.MAX_VALUE : limit;
        if (separator.isEmpty()) {
            throw new SmartyException("cannot split text at an empty separator");
        }
        String bytes = ByteText.of(Cost.read(context, string));
        String mark = ByteText.of(Cost.read(context, separator));
        Needle needle = new Needle(mark);
        List<String> pieces = new ArrayList<>();
        int start = 0;
        while (most < 0 || pieces.size() + 1 < most) {
            int found = needle.firstIn(bytes, start);
            if (found < 0) {
                break;
            }
            pieces.add(Cost.element(context, bytes.substring(start, found)));
            start = found + mark.length();
        }
        pieces.add(Cost.element(context, bytes.substring(start)));
        PhpArray result = new PhpArray();
        for (int i = 0; i < pieces.size() + Math.min(most, 0); i++) {
            result.add(ByteText.toText(pieces.get(i)));
        }
        return result;
    }

    /** With two arguments, starts on a text. With one, goes on in it. Gives false at the end. */
    @SmartyModifier
    public static Object strtok(Context context, String string, @Nullable String token) {
        Tokens tokens = context.state(Tokens.class, Tokens::new);
        if (token != null) {
            tokens.bytes = ByteText.of(Cost.read(context, string));
            tokens.at = 0;
        }
        ByteSet separators = ByteSet.of(Cost.read(context, token == null ? string : token));
        String bytes = tokens.bytes;
        int start = tokens.at;
        while (start < bytes.length() && separators.contains(bytes.charAt(start))) {
            start++;
        }
        int end = start;
        while (end < bytes.length() && !separators.contains(bytes.charAt(end))) {
            end++;
        }
        tokens.at = Math.min(end + 1, bytes.length());
        return start == end ? false : Cost.made(context, ByteText.toText(bytes.substring(start, end)));
    }
}
