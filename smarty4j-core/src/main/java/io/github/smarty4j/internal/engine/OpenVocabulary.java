package io.github.smarty4j.internal.engine;

import io.github.smarty4j.internal.syntax.Vocabulary;
import java.util.Collection;
import java.util.Set;

/** Takes any paired tag for a block plugin, so that messages can be extracted without the application's plugins. */
final class OpenVocabulary implements Vocabulary {
    /** The parser asks about these before it reads them as the language's own. */
    private static final Set<String> ADDED_TAGS = Set.of("switch", "case", "default", "component", "slot", "cache", "trans");

    private final Vocabulary known;

    OpenVocabulary(Vocabulary known) {
        this.known = known;
    }

    @Override
    public TagKind tag(String name, boolean closed) {
        TagKind kind = known.tag(name, closed);
        return kind == TagKind.UNKNOWN && closed && !ADDED_TAGS.contains(name) ? TagKind.BLOCK : kind;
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
        return known.isStream(scheme);
    }

    @Override
    public boolean isBlockMethod(String object, String member, boolean closed) {
        return closed || known.isBlockMethod(object, member, false);
    }
}
