package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Diagnostics;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** A vocabulary for parsing without an engine. */
record Plugins(Set<String> functions, Set<String> blocks) implements Vocabulary {
    static final Plugins SOME = new Plugins(Set.of("counter"), Set.of("box"));

    Document parse(String source) {
        return Parser.parse(
                Diagnostics.throwing(new SourceText("test.tpl", source)),
                new Dialect("{", "}", true, List.of(), 200),
                this);
    }

    @Override
    public TagKind tag(String name, boolean closed) {
        if (blocks.contains(name)) {
            return TagKind.BLOCK;
        }
        return functions.contains(name) ? TagKind.FUNCTION : TagKind.UNKNOWN;
    }

    @Override
    public Collection<String> tagNames() {
        return functions;
    }

    @Override
    public boolean isConstant(String name) {
        return name.equals("LIMIT");
    }

    @Override
    public boolean isStream(String scheme) {
        return scheme.equals("env");
    }

    @Override
    public boolean isBlockMethod(String object, String member, boolean closed) {
        return closed;
    }
}
