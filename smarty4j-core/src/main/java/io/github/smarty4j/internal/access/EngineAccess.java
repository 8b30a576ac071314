package io.github.smarty4j.internal.access;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.Theme;
import io.github.smarty4j.internal.bind.component.Signature;
import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.compiler.pass.Outline;
import io.github.smarty4j.internal.compiler.syntax.Parser;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.engine.TemplateCompiler;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.source.Sources;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An engine's compiler, for tools that examine templates and do not render them. It keeps nothing. */
public final class EngineAccess {
    private final TemplateCompiler compiler;

    /** Opens an engine as a render with this theme, or with none, would see it. */
    public EngineAccess(Smarty smarty, @Nullable Theme theme) {
        this.compiler = TemplateCompiler.of(smarty, theme);
    }

    /** The names of Smarty's own tags, which no plugin replaces. */
    public static Set<String> ownTags() {
        return Parser.ownTags();
    }

    /** What a template declares as a component, or null if it has neither {@code {params}} nor {@code {slots}}. */
    public static @Nullable Signature signature(Document document) {
        return Outline.of(document).signature();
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

    /**
     * Compiles a text as if it were a template's, and returns its resolved tree, with the diagnostics of all stages. The
     * text may be half typed. Offsets refer to {@link Document#source()}, which is the text after the pre-filters.
     *
     * @param text with LF for its line ends, as {@link Origin#read()} gives it
     */
    public Document analyze(Origin origin, String text) {
        return compiler.analyze(origin, text);
    }

    /** Hears of a print that is unsafe where it stands. */
    public interface UnsafePrints {
        void found(Origin origin, Position at, String message);
    }

    /** Reports what {@code html} mode leaves unsafe in a resolved tree, and in the templates that it includes or extends. */
    public void auditEscaping(Origin origin, Document document, UnsafePrints listener) {
        compiler.audit(origin, document)
                .forEach(unsafe -> listener.found(unsafe.origin(), unsafe.at(), unsafe.message()));
    }

    /** Like {@link #analyze}, but quicker: it ends once the tree is resolved. */
    public Document parse(Origin origin, String text) {
        return compiler.parse(origin, text);
    }

    /** The rules by which a render without a security policy reaches members. */
    public Access members() {
        return Access.of(null, false, registrations().adapters());
    }
}
