package io.github.smarty4j.internal.builtin.regex;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Context;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A compiled pattern in PHP's form: delimiters, PCRE syntax and flags. */
public final class Regex {
    /** About what PCRE itself can compile. */
    private static final int LONGEST = 32_768;

    /** The JDK's compiler reads the rest of the pattern again at each look-behind, and {@code \b} becomes two. */
    private static final int LONGEST_TRANSLATION = 200_000;

    private static final int MOST_CACHED = 512;
    private static final int LONGEST_CACHED = 1024;
    private static final int BYTES_PER_CHARACTER = 16;
    private static final String TOO_COMPLEX = "the regular expression is too complex";
    private static final Map<String, Regex> CACHE = new ConcurrentHashMap<>();

    /**
     * Matches nothing. A supplementary character after every look-behind makes the JDK step by code points, so that no
     * match starts inside a surrogate pair.
     */
    private static final String BY_CODE_POINTS = "\uD800\uDC00{0}";

    private final boolean unicode;
    private final int length;
    private final Groups groups;
    private final Pattern pattern;
    private final @Nullable ClassRun run;
    private volatile @Nullable Pattern advancing;

    private Regex(Context context, String source) {
        Delimited delimited = Delimited.parse(source);
        Translator translator = new Translator(delimited);
        String java = translator.translate();
        if (java.length() > LONGEST_TRANSLATION) {
            throw new SmartyException(TOO_COMPLEX);
        }
        context.work(java.length());
        if (source.length() > LONGEST_CACHED) {
            context.reserve((long) BYTES_PER_CHARACTER * java.length());
        }
        unicode = delimited.has('u');
        length = source.length();
        groups = translator.groups();
        pattern = compile((delimited.has('A') ? "\\G(?:" : "(?:") + java + ")");
        run = ClassRun.of(delimited, pattern);
        context.work(run == null ? 0 : ClassRun.SIZE);
    }

    /**
     * Compiles a pattern, or finds it compiled.
     *
     * @throws PatternSyntaxException if PCRE would refuse it
     * @throws SmartyException if PCRE would accept it, but the JDK has no equivalent
     */
    public static Regex of(Context context, String source) {
        Regex regex = CACHE.get(source);
        if (regex != null) {
            return regex;
        }
        if (source.length() > LONGEST) {
            throw new SmartyException("a regular expression may have at most " + LONGEST + " characters");
        }
        context.work(source.length());
        regex = new Regex(context, source);
        if (source.length() <= LONGEST_CACHED) {
            // Templates use few patterns, unless they build them from data; starting afresh is then as good as any
            // order.
            if (CACHE.size() >= MOST_CACHED) {
                CACHE.clear();
            }
            CACHE.put(source, regex);
        }
        return regex;
    }

    /** Whether the pattern reads characters. Otherwise its subject must have one {@code char} for each byte. */
    public boolean unicode() {
        return unicode;
    }

    /** Starts looking for matches at an index. */
    public Search search(Context context, String subject, int start) {
        if (run != null && (!unicode || ClassRun.covers(subject))) {
            context.work(1 + subject.length() / MeteredText.READS_PER_STEP);
            return run.search(subject, start);
        }
        return new MatcherSearch(this, new MeteredText(context, subject, length), start);
    }

    Groups groups() {
        return groups;
    }

    Pattern pattern() {
        return pattern;
    }

    /** The pattern for use after an empty match: it refuses to end where the search starts. */
    Pattern advancing() {
        Pattern known = advancing;
        if (known == null) {
            known = compile(pattern.pattern() + "(?!\\G)");
            advancing = known;
        }
        return known;
    }

    private Pattern compile(String java) {
        try {
            return unicode ? Pattern.compile(java + BY_CODE_POINTS, Pattern.UNICODE_CASE) : Pattern.compile(java);
        } catch (PatternSyntaxException | StackOverflowError e) {
            // The translation is well formed, so the JDK has run out of stack or cannot measure a look-behind.
            throw new SmartyException(TOO_COMPLEX, e);
        }
    }
}
