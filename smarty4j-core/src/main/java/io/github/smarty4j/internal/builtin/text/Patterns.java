package io.github.smarty4j.internal.builtin.text;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.builtin.regex.Regex;
import io.github.smarty4j.internal.builtin.regex.Search;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Built-ins that take regular expressions. As in PHP, a malformed pattern logs a warning and gives null or false; so,
 * without the warning, does text that is not valid UTF-8 under the {@code u} flag.
 */
public final class Patterns {
    private static final int SPLIT_NO_EMPTY = 1;
    private static final int SPLIT_DELIM_CAPTURE = 2;
    private static final int SPLIT_OFFSET_CAPTURE = 4;

    private Patterns() {}

    /** Gives 1 or 0. Templates cannot pass by reference, so {@code matches} and {@code flags} have no effect. */
    @SmartyModifier("preg_match")
    public static Object pregMatch(
            Context context,
            String pattern,
            String subject,
            @Nullable Object matches,
            @Default("0") long flags,
            @Default("0") long offset) {
        Regex regex = compile(context, pattern);
        String text = regex == null ? null : view(regex, subject);
        if (regex == null || text == null) {
            return false;
        }
        int start = offset == 0 ? 0 : index(regex, subject, offset);
        return start < 0
                ? false
                : Long.valueOf(regex.search(context, text, start).next() ? 1 : 0);
    }

    /** Turns an offset in bytes into an index of the pattern's view; -1 if it is past the end or inside a character. */
    private static int index(Regex regex, String subject, long offset) {
        String bytes = ByteText.of(subject);
        if (offset > bytes.length()) {
            return -1;
        }
        int start = (int) (offset < 0 ? Math.max(0, bytes.length() + offset) : offset);
        if (!regex.unicode()) {
            return start;
        }
        String before = ByteText.toText(bytes.substring(0, start));
        return Unicode.isValid(before) ? before.length() : -1;
    }

    /** Smarty drops the {@code e} flag, which once ran the replacement as code. */
    @SmartyModifier("regex_replace")
    public static @Nullable Object regexReplace(
            Context context,
            TextSink out,
            @Nullable Object string,
            @Nullable Object search,
            @Nullable Object replace,
            @Default("-1") long limit) {
        Object patterns = search instanceof String one
                ? withoutEvalFlag(one)
                : Subjects.mapText(context, search, Patterns::withoutEvalFlag);
        return pregReplace(context, out, patterns, replace, string, limit);
    }

    private static String withoutEvalFlag(String pattern) {
        int flags = pattern.length();
        while (flags > 0 && (Ascii.isLetter(pattern.charAt(flags - 1)) || Ascii.isSpace(pattern.charAt(flags - 1)))) {
            flags--;
        }
        return pattern.indexOf('e', flags) < 0
                ? pattern
                : pattern.substring(0, flags).concat(pattern.substring(flags).replace("e", ""));
    }

    @SmartyModifier("preg_replace")
    public static @Nullable Object pregReplace(
            Context context,
            TextSink out,
            @Nullable Object pattern,
            @Nullable Object replacement,
            @Nullable Object subject,
            @Default("-1") long limit) {
        if (pattern instanceof String one && replacement instanceof String template && subject instanceof String text) {
            return replaceOne(context, out, one, template, text, limit);
        }
        return Objects.requireNonNullElse(
                replaceAny(context, pattern, replacement, subject, limit), CollectedText.NULL);
    }

    private static @Nullable Object replaceAny(
            Context context,
            @Nullable Object pattern,
            @Nullable Object replacement,
            @Nullable Object subject,
            long limit) {
        Object patterns = Replacement.reusable(pattern);
        Object replacements = Replacement.replacementFor(patterns, replacement);
        if (replacements instanceof PhpArray && !(patterns instanceof PhpArray)) {
            throw new SmartyException("the replacement can be an array only if the pattern is one");
        }
        if (!Subjects.isSeveral(subject)) {
            return replaceEach(context, patterns, replacements, Values.string(subject), limit);
        }
        return Subjects.map(
                context, subject, text -> replaceEach(context, patterns, replacements, Values.string(text), limit));
    }

    private static @Nullable String replaceEach(
            Context context, @Nullable Object pattern, @Nullable Object replacement, String subject, long limit) {
        if (!(pattern instanceof PhpArray patterns)) {
            return replaceOne(context, Values.string(pattern), Values.string(replacement), subject, limit);
        }
        String text = subject;
        for (int i = 0; i < patterns.size() && text != null; i++) {
            text = replaceOne(
                    context, Values.string(patterns.valueAt(i)), Replacement.partner(replacement, i), text, limit);
        }
        return text;
    }

    private static @Nullable String replaceOne(
            Context context, String pattern, String replacement, String subject, long limit) {
        TextSink out = BuiltInContext.of(context).collectedText();
        return (String) CollectedText.end(replaceOne(context, out, pattern, replacement, subject, limit), out);
    }

    private static @Nullable Object replaceOne(
            Context context, TextSink out, String pattern, String replacement, String subject, long limit) {
        Regex regex = compile(context, pattern);
        String text = regex == null ? null : view(regex, subject);
        if (regex == null || text == null) {
            return CollectedText.NULL;
        }
        Search search = regex.search(context, text, 0);
        if (limit == 0 || !search.next()) {
            return subject;
        }
        boolean inBytes = !text.equals(subject);
        TextSink target = inBytes ? BuiltInContext.of(context).collectedText() : out;
        String template = inBytes ? ByteText.of(Cost.read(context, replacement)) : replacement;
        int copied = 0;
        long count = 0;
        do {
            target.append(text, copied, search.start(0));
            Substitution.write(context, target, template, text, search);
            copied = search.end(0);
        } while (++count != limit && search.next());
        target.append(text, copied, text.length());
        return inBytes ? ByteText.toText(CollectedText.text(target)) : null;
    }

    @SmartyModifier("preg_split")
    public static Object pregSplit(
            Context context, String pattern, String subject, @Default("-1") long limit, @Default("0") long flags) {
        Regex regex = compile(context, pattern);
        String text = regex == null ? null : view(regex, subject);
        if (regex == null || text == null) {
            return false;
        }
        Pieces pieces = new Pieces(context, regex, text, flags);
        Search search = regex.search(context, text, 0);
        long cutsLeft = limit == 0 || limit == -1 ? Long.MAX_VALUE : Math.max(limit, 1) - 1;
        int start = 0;
        while (cutsLeft > 0 && search.next()) {
            cutsLeft -= pieces.add(start, search.start(0)) ? 1 : 0;
            int groups = (flags & SPLIT_DELIM_CAPTURE) == 0 ? 0 : search.lastGroup();
            for (int group = 1; group <= groups; group++) {
                pieces.add(search.start(group), search.end(group));
            }
            start = search.end(0);
        }
        pieces.add(start, text.length());
        return pieces.array;
    }

    /** The result of {@code preg_split}, as its flags shape it. */
    private static final class Pieces {
        private final PhpArray array = new PhpArray();
        private final Context context;
        private final Regex regex;
        private final String text;
        private final long flags;
        private int lastIndex;
        private long lastOffset;

        Pieces(Context context, Regex regex, String text, long flags) {
            this.context = context;
            this.regex = regex;
            this.text = text;
            this.flags = flags;
        }

        /** A group that took no part has the bounds -1. */
        boolean add(int start, int end) {
            if (start == end && (flags & SPLIT_NO_EMPTY) != 0) {
                return false;
            }
            String piece = Cost.element(context, start < 0 ? "" : unview(regex, text.substring(start, end)));
            array.add(
                    (flags & SPLIT_OFFSET_CAPTURE) == 0
                            ? piece
                            : PhpArray.of(Cost.element(context, piece), offset(start)));
            return true;
        }

        /** Counts bytes from the piece before, to stay linear. */
        private long offset(int index) {
            if (index < 0 || !regex.unicode()) {
                return index;
            }
            String between = Cost.read(context, text.substring(Math.min(index, lastIndex), Math.max(index, lastIndex)));
            lastOffset += index < lastIndex ? -Bytes.length(between) : Bytes.length(between);
            lastIndex = index;
            return lastOffset;
        }
    }

    private static @Nullable Regex compile(Context context, String pattern) {
        try {
            return Regex.of(context, Cost.read(context, pattern));
        } catch (PatternSyntaxException e) {
            Warnings.PATTERNS.once(
                    context, "the pattern " + Warnings.quote(pattern) + " is malformed: " + e.getDescription());
            return null;
        }
    }

    /** What the pattern reads: characters under the {@code u} flag, and otherwise bytes. */
    private static @Nullable String view(Regex regex, String subject) {
        if (!regex.unicode()) {
            return ByteText.of(subject);
        }
        return Unicode.isValid(subject) ? subject : null;
    }

    private static String unview(Regex regex, String view) {
        return regex.unicode() ? Bytes.normalize(view) : ByteText.toText(view);
    }
}
