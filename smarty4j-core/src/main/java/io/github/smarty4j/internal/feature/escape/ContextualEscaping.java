package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.compiler.pass.Placement;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import io.github.smarty4j.internal.feature.escape.state.State;
import io.github.smarty4j.internal.feature.escape.state.TextState;
import io.github.smarty4j.internal.options.Escapes;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.plugin.VariableFilter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Escaping by context, as the compiler of one environment uses it. */
public final class ContextualEscaping {
    private final Escapes escapes;
    private final Stages stages;
    private final List<Pattern> patterns = new ArrayList<>();
    private final Map<String, OutputFormat> blockFormats = new HashMap<>();

    /** The stages of the compiler around this one. */
    public interface Stages {
        /** Returns the origin of a template that another one names, or null. */
        @Nullable
        Origin find(String name, Origin from, boolean extending);

        /** Takes a template through the stages before this one, ignoring its faults. */
        Document read(Origin origin, boolean covered);

        /** Takes a text, which the pre-filters have had, through the stages before this one. */
        Document prepare(Origin origin, SourceText source);

        /** Takes a tree through the stages after this one. */
        CompiledTemplate finish(Origin origin, Document document, Placement placement);

        List<VariableFilter> variableFilters();
    }

    /** A tree after the pass. */
    public record Placed(Document document, Placement placement) {}

    public ContextualEscaping(Escapes escapes, Stages stages) {
        this.escapes = escapes;
        this.stages = stages;
        for (String glob : escapes.templates()) {
            String quoted = Pattern.quote(glob.endsWith("/") ? glob + "**" : glob);
            patterns.add(Pattern.compile(quoted.replace("**/", "\\E(?:.+/)?\\Q")
                    .replace("**", "\\E.{0,}\\Q")
                    .replace("*", "\\E[^/]*\\Q")));
        }
        escapes.scriptBlocks().forEach(name -> blockFormats.put(name, OutputFormat.SCRIPT));
        escapes.styleBlocks().forEach(name -> blockFormats.put(name, OutputFormat.STYLE));
    }

    /** Tells whether a template's prints are escaped by context. In any other the context is only followed. */
    public boolean covers(Origin origin) {
        return escapes.everywhere()
                || patterns.stream()
                        .anyMatch(glob -> glob.matcher(origin.name()).matches());
    }

    boolean escapesHtml() {
        return escapes.html();
    }

    List<String> schemes() {
        return escapes.schemes();
    }

    Stages stages() {
        return stages;
    }

    /** The format of a block plugin's body, if the plugin takes that somewhere else. */
    @Nullable
    OutputFormat bodyFormat(String block) {
        return blockFormats.get(block);
    }

    State start(Origin origin, boolean covered) {
        OutputFormat format =
                escapes.format().isEmpty() ? OutputFormat.named(origin) : OutputFormat.of(escapes.format());
        return format == null || !covered ? TextState.HTML : format.start;
    }

    /** Compiles a template as a page. Its other versions follow when they are needed. */
    public CompiledTemplate compile(Origin origin, SourceText source) {
        State start = start(origin, covers(origin));
        Versions.Compiler compiler = (versions, id, states) -> {
            Document document = stages.prepare(origin, source);
            Plan plan = new Plan(covers(origin), id, versions);
            return stages.finish(origin, pass(origin, document, plan).apply(id, states), plan);
        };
        OutputFormat declared = covers(origin) && escapes.format().isEmpty() ? OutputFormat.named(origin) : null;
        return compiler.compile(new Versions(start, declared, compiler), Part.WHOLE, Set.of(start));
    }

    /** Places a template as a page, and reports each print whose place depends on the path. */
    public Placed check(Origin origin, Document document) {
        Plan plan = Foresight.scratchPlan(covers(origin));
        Document placed = pass(origin, document, plan).apply(Part.WHOLE, Set.of(start(origin, covers(origin))));
        plan.reported.values().forEach(fault -> document.diagnostics().error(fault.message(), fault.at()));
        return new Placed(placed, plan);
    }

    private PlacePass pass(Origin origin, Document document, Plan plan) {
        Foresight foresight = new Foresight(this, null);
        foresight.allowFor(document);
        return new PlacePass(foresight, origin, document, plan);
    }
}
