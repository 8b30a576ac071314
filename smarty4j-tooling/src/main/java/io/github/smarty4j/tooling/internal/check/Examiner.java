package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import io.github.smarty4j.internal.source.Origin;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Takes one template through the parser and the compiler. It may be used from several threads. */
final class Examiner {
    private final EngineAccess engine;
    private final TolerantParser parser;
    private final Map<String, String> searches = new ConcurrentHashMap<>();
    private final Pattern definition;

    Examiner(EngineAccess engine) {
        this.engine = engine;
        this.parser = new TolerantParser(engine);
        this.definition = Pattern.compile(Pattern.quote(engine.dialect().leftDelimiter())
                + "\\s*+function\\s++(?:name\\s*+=\\s*+)?['\"]?(\\w++)");
    }

    Findings examine(Origin origin) {
        Findings findings = new Findings(origin);
        Consumer<SmartyException> errors = failure -> findings.errors.add(Problem.of(origin, failure));
        try {
            SourceText source = engine.read(origin);
            Document document = parser.parse(source, errors);
            findings.incomplete = !findings.errors.isEmpty();
            if (document == null) {
                // Its functions are looked for in the text, or else each of their callers would be reported too.
                definition.matcher(source.text()).results().forEach(match -> findings.functions.add(match.group(1)));
            } else {
                new Inventory(engine, searches, findings).rewrite(document);
                compile(document, origin, errors);
            }
        } catch (RuntimeException | StackOverflowError e) {
            // An unreadable file, or an application's filter that fails, must not end the check of the others.
            findings.incomplete = true;
            errors.accept(
                    e instanceof SmartyException known ? known : new SmartyException("cannot be compiled: " + e, e));
        }
        return findings;
    }

    /** The compiler stops at the first error, so it runs again without the part that failed. */
    private void compile(Document document, Origin origin, Consumer<SmartyException> errors) {
        Set<Position> failed = new HashSet<>();
        while (failed.size() < TolerantParser.MOST_ERRORS) {
            try {
                engine.compile(new StandIns(engine.registrations(), failed).rewrite(document), origin);
                return;
            } catch (SmartyException e) {
                if (!failed.add(Problem.position(e))) {
                    return;
                }
                errors.accept(e);
            }
        }
    }
}
