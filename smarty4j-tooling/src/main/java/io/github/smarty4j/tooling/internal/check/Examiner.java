package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.compiler.tree.Diagnostic;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.tooling.internal.typecheck.Finding;
import io.github.smarty4j.tooling.internal.typecheck.TypeChecker;
import io.github.smarty4j.tooling.internal.typecheck.TypedAudit;
import io.github.smarty4j.tooling.internal.typecheck.TypedTemplate;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Takes one template through the parser and the compiler. It may be used from several threads. */
final class Examiner {
    private final EngineAccess engine;
    private final TypeChecker types;
    private final Function<Origin, String> texts;
    private final Site.Listener listener;
    private final boolean auditsEscaping;
    private DeclaredComponents components;

    private final Map<String, String> searches = new ConcurrentHashMap<>();

    Examiner(
            EngineAccess engine,
            TypeChecker types,
            Function<Origin, String> texts,
            Site.Listener listener,
            boolean auditsEscaping) {
        this.auditsEscaping = auditsEscaping;
        this.engine = engine;
        this.types = types;
        this.texts = texts;
        this.listener = listener;
        this.components = new DeclaredComponents(engine, texts);
    }

    /** Call it after an edit, while no template is being examined. */
    void forgetTexts() {
        components = new DeclaredComponents(engine, texts);
    }

    Findings examine(Origin origin) {
        Findings findings = new Findings(origin);
        try {
            String text = texts.apply(origin);
            Document document = engine.analyze(origin, text);
            new CallCheck(components, origin, document.diagnostics()).scan(document.body());
            new Inventory(engine, searches, document.diagnostics(), findings).scan(document.body());
            Set<String> needed = findings.uses.stream().map(Use::name).collect(Collectors.toSet());
            for (Diagnostic fault : document.diagnostics().list()) {
                if (fault.severity() == Diagnostic.Severity.ERROR && !needed.contains(fault.unknownName())) {
                    findings.errors.add(new Problem(Place.of(origin, fault.at()), fault.message()));
                }
            }
            TypedTemplate typed = types.check(origin, document);
            for (Finding fault : typed.findings()) {
                (fault.severity() == Diagnostic.Severity.ERROR ? findings.errors : findings.hints)
                        .add(new Problem(Place.of(origin, fault.at()), fault.message(), fault.absence()));
            }
            ByteFunctions bytes = ByteFunctions.of(
                    engine.settings(),
                    (at, message) -> findings.warnings.add(new Problem(Place.of(origin, at), message)));
            if (bytes != null) {
                bytes.scan(document.body());
            }
            if (auditsEscaping) {
                TypedAudit.run(
                        types,
                        origin,
                        document,
                        (where, at, message) -> (where.equals(origin) ? findings.errors : findings.elsewhere)
                                .add(new Problem(Place.of(where, at), message)));
            }
            listener.examined(origin, text, document, typed);
        } catch (RuntimeException | StackOverflowError e) {
            // An unreadable file, or an application's filter that fails, must not end the check of the others.
            findings.incomplete = true;
            findings.errors.add(Problem.of(
                    origin,
                    e instanceof SmartyException known ? known : new SmartyException("cannot be compiled: " + e, e)));
        }
        return findings;
    }
}
