package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.compiler.syntax.Dialect;
import io.github.smarty4j.internal.compiler.syntax.Parser;
import io.github.smarty4j.internal.compiler.syntax.Vocabulary;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a template whose plugins are unknown, and goes on after a broken tag where that is safe. */
final class TolerantParser {
    static final int MOST_ERRORS = 20;

    /** For a tag that must stay to keep the nesting, a short form that parses. */
    private static final Map<String, String> SOUND_FORMS =
            Map.of("if", "if 1", "elseif", "elseif 1", "while", "while 1", "foreach", "foreach $a as $b");

    /** Tags without which what follows them would be out of place, even if nothing closes them. */
    private static final Set<String> STRUCTURAL =
            Set.of("section", "for", "block", "function", "literal", "switch", "case", "default", "component", "trans");

    private static final Pattern HEAD = Pattern.compile("\\s*(/?\\w*(?:->\\w+)?)");

    private final Dialect dialect;
    private final Vocabulary vocabulary;

    TolerantParser(EngineAccess engine) {
        this.dialect = engine.dialect();
        this.vocabulary = engine.vocabulary();
    }

    /** Returns the tree, less the broken tags, or null if the rest cannot be understood. */
    @Nullable
    Document parse(SourceText original, Consumer<SmartyException> errors) {
        SourceText source = original;
        Set<Position> failed = new HashSet<>();
        while (source != null && failed.size() < MOST_ERRORS) {
            try {
                return Parser.parseWithoutPlugins(source, dialect, vocabulary);
            } catch (SmartyException e) {
                Position at = Problem.position(e);
                if (!failed.add(at)) {
                    return null;
                }
                errors.accept(e);
                source = withoutTag(source, at);
            }
        }
        return null;
    }

    /**
     * Overwrites the tag around a position, so that all else stays where it is. Returns null unless the tag's extent
     * and its part in the nesting are beyond doubt, since a wrong guess would report errors that are not there.
     */
    private @Nullable SourceText withoutTag(SourceText source, Position at) {
        String text = source.text();
        String left = dialect.leftDelimiter();
        String right = dialect.rightDelimiter();
        int offset = offset(source, at);
        int start = text.lastIndexOf(left, offset - left.length());
        int end = start < 0 ? -1 : text.indexOf(right, start + left.length());
        if (end < offset) {
            return null;
        }
        String content = text.substring(start + left.length(), end);
        if (content.contains("\n") || content.contains(left) || hasOpenQuote(content) || liesInString(text, start)) {
            return null;
        }
        String form = soundForm(content, text);
        if (form == null || form.length() > content.length()) {
            return null;
        }
        String padded = form + " ".repeat(content.length() - form.length());
        return new SourceText(source.name(), text.substring(0, start + left.length()) + padded + text.substring(end));
    }

    private @Nullable String soundForm(String content, String text) {
        Matcher head = HEAD.matcher(content);
        String name = head.lookingAt() ? head.group(1) : "";
        String lower = name.toLowerCase(Locale.ROOT);
        if (SOUND_FORMS.containsKey(lower)) {
            return SOUND_FORMS.get(lower);
        }
        boolean paired = !name.isEmpty() && text.contains(dialect.leftDelimiter() + "/" + name);
        boolean nests = paired || name.startsWith("/") || lower.endsWith("else") || STRUCTURAL.contains(lower);
        return nests || content.startsWith("*") ? null : "1";
    }

    private static boolean hasOpenQuote(String content) {
        return content.chars().filter(c -> c == '"').count() % 2 != 0
                || content.chars().filter(c -> c == '\'').count() % 2 != 0;
    }

    /** Tells whether another tag is still open where this one starts. */
    private boolean liesInString(String text, int start) {
        return text.lastIndexOf(dialect.leftDelimiter(), start - 1)
                > text.lastIndexOf(dialect.rightDelimiter(), start - 1);
    }

    private static int offset(SourceText source, Position at) {
        int start = 0;
        for (int line = 1; line < at.line(); line++) {
            start = source.text().indexOf('\n', start) + 1;
        }
        return start + at.column() - 1;
    }
}
