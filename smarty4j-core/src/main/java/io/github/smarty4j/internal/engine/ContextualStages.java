package io.github.smarty4j.internal.engine;

import io.github.smarty4j.internal.compiler.emit.TemplateCode;
import io.github.smarty4j.internal.compiler.pass.AutoEscaping;
import io.github.smarty4j.internal.compiler.pass.Placement;
import io.github.smarty4j.internal.compiler.tree.Diagnostics;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import io.github.smarty4j.internal.feature.escape.Audit;
import io.github.smarty4j.internal.feature.escape.ContextualEscaping;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.plugin.VariableFilter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The compiler's stages as escaping by context uses them. Nothing loads this class in {@code html} mode. */
final class ContextualStages implements ContextualEscaping.Stages {
    final ContextualEscaping escaping;

    private final TemplateCompiler compiler;
    private final Environment environment;

    ContextualStages(TemplateCompiler compiler, Environment environment) {
        this.compiler = compiler;
        this.environment = environment;
        this.escaping = new ContextualEscaping(environment.key.escapes(), this);
    }

    void check(Origin origin, Document parsed) {
        ContextualEscaping.Placed placed =
                escaping.check(origin, compiler.earlyPasses(parsed, escaping.covers(origin)));
        TemplateCode.check(
                late(placed.document(), placed.placement()), origin, environment.linkage, placed.placement());
    }

    List<Audit.Finding> audit(Origin origin, Document parsed) {
        return Audit.of(escaping, origin, compiler.earlyPasses(parsed, true));
    }

    @Override
    public @Nullable Origin find(String name, Origin from, boolean extending) {
        return environment.templates.find(name, from, extending);
    }

    @Override
    public Document read(Origin origin, boolean covered) {
        return compiler.earlyPasses(compiler.parse(origin, origin.read(environment.key.maxSourceBytes())), covered);
    }

    @Override
    public Document prepare(Origin origin, SourceText source) {
        return compiler.earlyPasses(compiler.resolve(Diagnostics.throwing(source)), escaping.covers(origin));
    }

    @Override
    public CompiledTemplate finish(Origin origin, Document document, Placement placement) {
        return TemplateCode.compile(late(document, placement), origin, environment.linkage, placement);
    }

    private Document late(Document placed, Placement placement) {
        Document withoutRaw = placement.escapes() ? new AutoEscaping(false).rewrite(placed) : placed;
        return compiler.latePasses(withoutRaw, placement);
    }

    @Override
    public List<VariableFilter> variableFilters() {
        return environment.filters.variable();
    }
}
