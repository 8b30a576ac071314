package io.github.smarty4j.internal.engine;

import io.github.smarty4j.Observer;
import io.github.smarty4j.Smarty;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.Theme;
import io.github.smarty4j.internal.compiler.emit.TemplateCode;
import io.github.smarty4j.internal.compiler.pass.AutoEscaping;
import io.github.smarty4j.internal.compiler.pass.DefaultModifiers;
import io.github.smarty4j.internal.compiler.pass.Filtering;
import io.github.smarty4j.internal.compiler.pass.ParameterDefaults;
import io.github.smarty4j.internal.compiler.pass.Placement;
import io.github.smarty4j.internal.compiler.pass.PrintedSlots;
import io.github.smarty4j.internal.compiler.pass.Sandbox;
import io.github.smarty4j.internal.compiler.resolve.Resolver;
import io.github.smarty4j.internal.compiler.syntax.Dialect;
import io.github.smarty4j.internal.compiler.syntax.Parser;
import io.github.smarty4j.internal.compiler.syntax.Vocabulary;
import io.github.smarty4j.internal.compiler.tree.Diagnostic;
import io.github.smarty4j.internal.compiler.tree.Diagnostics;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import io.github.smarty4j.internal.feature.cache.CachingPass;
import io.github.smarty4j.internal.feature.debug.DebugPass;
import io.github.smarty4j.internal.feature.escape.Audit;
import io.github.smarty4j.internal.feature.gettext.TransPass;
import io.github.smarty4j.internal.feature.streaming.LayoutPass;
import io.github.smarty4j.internal.feature.types.TypeRecording;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.source.Sources;
import io.github.smarty4j.plugin.PreFilter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way of a template: pre-filters, the parser, the resolver, the passes over its tree, and code generation. */
public final class TemplateCompiler {
    private final Environment environment;
    private final List<Observer> observers;
    private final Settings settings;
    private final Registrations registrations;
    private final Dialect dialect;
    private final Vocabulary vocabulary;

    TemplateCompiler(Environment environment) {
        this(environment, List.of());
    }

    TemplateCompiler(Environment environment, List<Observer> observers) {
        this.observers = observers;
        this.environment = environment;
        this.settings = environment.settings;
        this.registrations = environment.linkage.registrations();
        this.dialect = new Dialect(
                settings.get(Option.LEFT_DELIMITER),
                settings.get(Option.RIGHT_DELIMITER),
                settings.get(Option.AUTO_LITERAL),
                settings.get(Option.LITERALS),
                settings.get(Option.MAX_NESTING_DEPTH));
        this.vocabulary =
                new RegisteredNames(registrations, environment.linkage.access().permissions(), environment.templates);
    }

    /** The compiler that a render with this theme, or with none, would use. */
    public static TemplateCompiler of(Smarty smarty, @Nullable Theme theme) {
        Engine engine = (Engine) smarty;
        return new TemplateCompiler(engine.environment(engine.settings, theme, engine.filters));
    }

    public Settings settings() {
        return settings;
    }

    public Registrations registrations() {
        return registrations;
    }

    public Sources templates() {
        return environment.templates;
    }

    public Sources configs() {
        return environment.configs;
    }

    CompiledTemplate compile(Origin origin, String source) {
        try {
            if (environment.key.escapes().isContextual()) {
                return new ContextualStages(this, environment).escaping.compile(origin, filter(origin, source));
            }
            return TemplateCode.compile(
                    passes(resolve(Diagnostics.throwing(filter(origin, source)))), origin, environment.linkage, null);
        } catch (StackOverflowError e) {
            throw new SourceText(origin.name(), source)
                    .error(
                            "the template is nested too deeply for this thread's stack (option max_nesting_depth)",
                            Position.START);
        } catch (OutOfMemoryError e) {
            throw new SmartyException(
                    "'" + origin.name() + "' is too large to compile in this heap (option max_source_bytes)", e);
        }
    }

    /** Tells whether a component has appeared for a tag that was unknown when a template compiled. */
    boolean knowsMoreTags(CompiledTemplate unit) {
        for (CompiledTemplate.LateTag tag : unit.lateTags) {
            if (vocabulary.component(tag.name()) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns the resolved tree of a template whose plugins need not be registered, or throws at any other fault. */
    Document read(Origin origin) {
        Document document = parse(origin, origin.read());
        for (Diagnostic fault : document.diagnostics().list()) {
            if (fault.severity() == Diagnostic.Severity.ERROR && fault.unknownName() == null) {
                throw document.source().error(fault.message(), fault.at());
            }
        }
        return document;
    }

    /** Returns the resolved tree of a text, however faulty. */
    public Document parse(Origin origin, String source) {
        return resolve(Diagnostics.collecting(filter(origin, source)));
    }

    /** Takes a text through all stages but loading, and returns its resolved tree with what they found. */
    public Document analyze(Origin origin, String source) {
        Document document = parse(origin, source);
        if (environment.key.escapes().isContextual()) {
            new ContextualStages(this, environment).check(origin, document);
        } else {
            TemplateCode.check(passes(document), origin, environment.linkage, null);
        }
        return document;
    }

    /** Lists the prints that are unsafe in a resolved tree and in all that it shows, unless it is escaped by context. */
    public List<Audit.Finding> audit(Origin origin, Document parsed) {
        return new ContextualStages(this, environment).audit(origin, parsed);
    }

    private SourceText filter(Origin origin, String source) {
        String text = source;
        for (PreFilter filter : environment.filters.pre()) {
            text = filter instanceof PreFilter.WithCompileId told
                    ? told.filter(text, origin.name(), environment.key.compileId())
                    : filter.filter(text, origin.name());
        }
        return new SourceText(origin.name(), text);
    }

    Document resolve(Diagnostics diagnostics) {
        return new Resolver(registrations, diagnostics).rewrite(Parser.parse(diagnostics, dialect, vocabulary));
    }

    private Document passes(Document parsed) {
        return latePasses(earlyPasses(parsed, false), null);
    }

    /** The passes up to escaping, which a template that is escaped by context is still to get. */
    Document earlyPasses(Document parsed, boolean contextual) {
        if (settings.sandboxed()) {
            new Sandbox(environment.linkage.access().permissions(), parsed.diagnostics()).scan(parsed.body());
        }
        PrintedSlots.check(parsed);
        Document document = new TransPass(parsed.source()).rewrite(ParameterDefaults.apply(parsed));
        document = new DefaultModifiers(defaultModifiers()).rewrite(document);
        boolean escape = settings.get(Option.ESCAPE_HTML);
        document = contextual ? document : new AutoEscaping(escape).rewrite(document);
        Filters filters = environment.filters;
        if (!filters.post().isEmpty() || !filters.variable().isEmpty()) {
            document = new Filtering(
                            filters.post(),
                            contextual ? List.of() : filters.variable(),
                            escape,
                            document.source().name())
                    .rewrite(document);
        }
        return document;
    }

    /** The passes after escaping. Only a whole template, and no block or function of it, can be a page. */
    Document latePasses(Document escaped, @Nullable Placement placement) {
        Document document = escaped;
        if (document.source().text().contains("debug")) {
            document = new DebugPass(document.source().name(), () -> environment.hasDebugTag = true).rewrite(document);
        }
        if (!settings.get(Option.RECORD_TYPES).isEmpty() && !settings.sandboxed()) {
            document = TypeRecording.apply(document, settings.get(Option.RECORD_TYPES));
        }
        for (Observer observer : observers) {
            if (observer instanceof TreeObserver probes) {
                document = probes.instrument(document);
            }
        }
        document = CachingPass.apply(document, environment.key.cachesPages());
        boolean whole = placement == null || !placement.isPart();
        return environment.key.streams() && whole ? LayoutPass.apply(document, placement) : document;
    }

    private List<Expr.Modify> defaultModifiers() {
        List<Expr.Modify> modifiers = new ArrayList<>();
        for (String chain : settings.get(Option.DEFAULT_MODIFIERS)) {
            Resolver resolver =
                    new Resolver(registrations, Diagnostics.throwing(new SourceText("default_modifiers", chain)));
            for (Expr.Modify modifier : Parser.modifiers(chain, dialect, vocabulary)) {
                modifiers.add(resolver.filter(modifier));
            }
        }
        return modifiers;
    }
}
