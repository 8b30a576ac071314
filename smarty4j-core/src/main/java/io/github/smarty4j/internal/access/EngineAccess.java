package io.github.smarty4j.internal.access;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.Theme;
import io.github.smarty4j.internal.compiler.syntax.Dialect;
import io.github.smarty4j.internal.compiler.syntax.Vocabulary;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import io.github.smarty4j.internal.engine.TemplateCompiler;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.source.Sources;
import org.jspecify.annotations.Nullable;

/** An engine's compiler, stage by stage, for tools that examine templates and do not render them. It keeps nothing. */
public final class EngineAccess {
    private final TemplateCompiler compiler;

    /** Opens an engine as a render with this theme, or with none, would see it. */
    public EngineAccess(Smarty smarty, @Nullable Theme theme) {
        this.compiler = TemplateCompiler.of(smarty, theme);
    }

    public Settings settings() {
        return compiler.settings();
    }

    public Registrations registrations() {
        return compiler.registrations();
    }

    public Sources templates() {
        return compiler.templates();
    }

    public Sources configs() {
        return compiler.configs();
    }

    public Dialect dialect() {
        return compiler.dialect();
    }

    /** What the parser is told when a template is compiled to be rendered. */
    public Vocabulary vocabulary() {
        return compiler.vocabulary();
    }

    /** Reads a template and applies the pre-filters. */
    public SourceText read(Origin origin) {
        return compiler.filter(origin, origin.read());
    }

    /** Runs the passes and the code generator over a tree, for the failure that they may throw. */
    public void compile(Document document, Origin origin) {
        compiler.compile(document, origin);
    }
}
