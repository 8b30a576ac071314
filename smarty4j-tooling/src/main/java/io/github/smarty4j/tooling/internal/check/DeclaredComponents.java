package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.bind.component.Signature;
import io.github.smarty4j.internal.compiler.tree.Diagnostic;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.source.Origin;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds what templates declare as components, reading each once. It may be used from several threads. */
final class DeclaredComponents {
    private final EngineAccess engine;
    private final Function<Origin, String> reader;
    private final Map<Origin, Optional<Declared>> known = new ConcurrentHashMap<>();

    /** A signature, and the template that holds it. */
    record Declared(Origin origin, Signature signature) {}

    DeclaredComponents(EngineAccess engine, Function<Origin, String> reader) {
        this.engine = engine;
        this.reader = reader;
    }

    /** Returns the template that a fixed name leads to, or null. Why it leads to none is reported elsewhere. */
    @Nullable
    Origin find(Expr file, Origin from, boolean extending) {
        String name = Expr.text(file);
        try {
            return name == null ? null : engine.templates().find(name, from, extending);
        } catch (SmartyException e) {
            return null;
        }
    }

    /** Returns what a template declares, or else the nearest that it extends; null if none does, or it is broken. */
    @Nullable
    Declared declared(Origin origin) {
        return declared(origin, new HashSet<>());
    }

    private @Nullable Declared declared(Origin origin, Set<Origin> children) {
        if (!known.containsKey(origin) && children.add(origin)) {
            known.put(origin, Optional.ofNullable(read(origin, children)));
        }
        return known.getOrDefault(origin, Optional.empty()).orElse(null);
    }

    private @Nullable Declared read(Origin origin, Set<Origin> children) {
        Document document;
        try {
            document = engine.parse(origin, reader.apply(origin));
        } catch (RuntimeException e) {
            // The check of that template says so.
            return null;
        }
        if (document.diagnostics().list().stream()
                .anyMatch(fault -> fault.severity() == Diagnostic.Severity.ERROR && fault.unknownName() == null)) {
            return null;
        }
        Signature own = EngineAccess.signature(document);
        if (own != null) {
            return new Declared(origin, own);
        }
        for (Node node : document.body()) {
            Origin parent = node instanceof Node.Extends tag ? find(tag.file(), origin, true) : null;
            Declared inherited = parent == null ? null : declared(parent, children);
            if (inherited != null) {
                return inherited;
            }
        }
        return null;
    }
}
