package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.bind.component.Signature;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.tooling.internal.check.Site;
import io.github.smarty4j.tooling.internal.typecheck.TypedTemplate;
import io.github.smarty4j.tooling.internal.types.ClassPath;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps what navigation needs of each template that a site examines, and the trees of those that are open. */
final class SiteIndex implements Site.Listener {
    final Map<Origin, Entry> entries = new ConcurrentHashMap<>();
    final Map<Origin, Analysis> open = new ConcurrentHashMap<>();

    private final Function<Origin, @Nullable String> edited;
    private final ClassPath classes;

    /**
     * One template.
     *
     * @param signature what it declares as a component
     * @param defaults for each of its functions, the parameters that have one, with that value as written
     */
    record Entry(
            List<Occurrence> occurrences, @Nullable Signature signature, Map<String, Map<String, String>> defaults) {}

    /** Takes the editor's text of a template, which is null if it is not open. */
    SiteIndex(Function<Origin, @Nullable String> edited, ClassPath classes) {
        this.edited = edited;
        this.classes = classes;
    }

    @Override
    public void examined(Origin origin, String text, Document document, TypedTemplate types) {
        String unsaved = edited.apply(origin);
        SourceMap map = new SourceMap(
                unsaved == null ? text : unsaved, document.source().text());
        Analysis analysis = new Analysis(origin, map, document, types);
        entries.put(
                origin,
                new Entry(
                        OccurrenceScanner.scan(analysis, classes),
                        EngineAccess.signature(document),
                        defaults(document)));
        if (unsaved != null) {
            open.put(origin, analysis);
        }
    }

    private static Map<String, Map<String, String>> defaults(Document document) {
        Map<String, Map<String, String>> all = new HashMap<>();
        new TreeScanner() {
            @Override
            protected void node(Node node) {
                if (node instanceof Node.FunctionDefinition function) {
                    Map<String, String> own = new LinkedHashMap<>();
                    for (Argument parameter : function.defaults()) {
                        Position at = parameter.at();
                        own.put(
                                String.valueOf(parameter.name()),
                                document.source().text().substring(at.start(), at.end()));
                    }
                    all.put(function.name(), own);
                }
                super.node(node);
            }
        }.scan(document.body());
        return all;
    }
}
