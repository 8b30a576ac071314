package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.SourceText;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Guesses what an unregistered tag is: a block plugin if the template closes it.
 *
 * @param allPlugins whether any other is a function plugin, which unlike a template function takes flags and modifiers
 * @param streams the schemes that start a tag, as in <code>{$env:HOME}</code>, where they can be nothing else
 */
record GuessingVocabulary(Vocabulary known, boolean allPlugins, Set<String> streams) implements Vocabulary {
    /** Paired tags that the parser reads itself, or refuses with advice, only if no plugin has the name. */
    private static final Set<String> PAIRS =
            Set.of("switch", "case", "default", "component", "slot", "cache", "trans", "php");

    /** The single tags and the operator of which the same holds. */
    private static final Set<String> SINGLES = Set.of(
            "plural",
            "local",
            "make_nocache",
            "insert",
            "parent",
            "block_parent",
            "child",
            "block_child",
            "include_php",
            "not");

    static Set<String> streams(SourceText source, Dialect dialect) {
        return Pattern.compile(Pattern.quote(dialect.leftDelimiter()) + "\\$(\\w++):\\w")
                .matcher(source.text())
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    @Override
    public TagKind tag(String name, boolean closed) {
        TagKind kind = known.tag(name, closed);
        if (kind != TagKind.UNKNOWN
                || PAIRS.contains(name)
                || TagParser.ownNames().contains(name.toLowerCase(Locale.ROOT))) {
            return kind;
        }
        if (closed) {
            return TagKind.BLOCK;
        }
        return allPlugins && !SINGLES.contains(name) && !known.isConstant(name) ? TagKind.FUNCTION : kind;
    }

    @Override
    public void checkTag(String name) {
        known.checkTag(name);
    }

    @Override
    public Collection<String> tagNames() {
        return known.tagNames();
    }

    @Override
    public boolean isConstant(String name) {
        return known.isConstant(name);
    }

    @Override
    public boolean isStream(String scheme) {
        return streams.contains(scheme) || known.isStream(scheme);
    }

    @Override
    public boolean isBlockMethod(String object, String member, boolean closed) {
        return closed || known.isBlockMethod(object, member, false);
    }
}
