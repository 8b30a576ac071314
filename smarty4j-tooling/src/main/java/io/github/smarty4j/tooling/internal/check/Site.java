package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.tooling.internal.typecheck.TypeChecker;
import io.github.smarty4j.tooling.internal.typecheck.TypedTemplate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The templates as one theme, or none, sees them, and what is known of each. A build examines them all at once. An
 * editor does so a few at a time, and between those asks about the one being typed. It is for one thread.
 */
public final class Site {
    private final EngineAccess engine;
    private final TypeChecker types;
    private final Examiner examiner;
    private final Set<String> supplied;
    private final List<String> names;
    private final Map<Origin, Findings> examined = new HashMap<>();

    /** Those that have found errors in other templates. */
    private final Map<Origin, Findings> accusers = new HashMap<>();

    private final Set<Origin> waiting = new LinkedHashSet<>();
    private final Overrides overrides = new Overrides(this::findings, this::mayShow);
    private boolean complete;
    private int rounds;

    // What all templates have together, gathered when it is first asked for after a change.
    private @Nullable Set<String> functions;
    private @Nullable Set<String> shownBlocks;

    /** Is given each template's tree, which the site does not keep. It is called from several threads. */
    @FunctionalInterface
    public interface Listener {
        void examined(Origin origin, String text, Document document, TypedTemplate types);
    }

    /** What is wrong with one template. */
    public record Verdict(List<Problem> errors, List<Problem> warnings, List<Need> needs) {}

    Site(EngineAccess engine, String suffix, Set<String> supplied, TypeChecker types, Examiner examiner) {
        this.engine = engine;
        this.types = types;
        this.examiner = examiner;
        this.supplied = supplied;
        this.names = engine.templates().list(suffix);
        for (String name : names) {
            Origin origin = engine.templates().find(name, null, false);
            if (origin != null) {
                waiting.add(origin);
            }
        }
    }

    public EngineAccess engine() {
        return engine;
    }

    public TypeChecker types() {
        return types;
    }

    /** The names by which the templates can be included. */
    public List<String> names() {
        return names;
    }

    /**
     * Examines, on all processors, some of the templates that are new or that an edit may have affected.
     *
     * @return false if there were none
     */
    public boolean advance(int most, TemplateCheck.Progress progress) {
        if (waiting.isEmpty() && rounds < TypeChecker.ROUNDS) {
            rounds++;
            complete = true;
            waiting.addAll(types.settle());
        }
        List<Origin> batch = waiting.stream().limit(most).toList();
        int total = examined.size() + waiting.size();
        AtomicInteger done = new AtomicInteger(examined.size());
        batch.parallelStream()
                .map(origin -> {
                    Findings findings = examiner.examine(origin);
                    if (!complete) {
                        progress.advanced(done.incrementAndGet(), total);
                    }
                    return findings;
                })
                .toList()
                .forEach(this::record);
        return !batch.isEmpty();
    }

    /** Examines a template again, after its text or another's has changed. */
    public void refresh(Origin origin) {
        examiner.forgetTexts();
        record(examiner.examine(origin));
        rounds = 0;
    }

    private void record(Findings findings) {
        Findings before = examined.put(findings.origin, findings);
        waiting.remove(findings.origin);
        for (Collection<Origin> links : List.of(findings.includes, findings.parents.keySet())) {
            links.stream().filter(link -> !examined.containsKey(link)).forEach(waiting::add);
        }
        if (!findings.functions.equals(before == null ? Set.of() : before.functions)) {
            functions = null;
        }
        shownBlocks = null;
        if (findings.elsewhere.isEmpty()) {
            accusers.remove(findings.origin);
        } else {
            accusers.put(findings.origin, findings);
        }
    }

    private Findings findings(Origin origin) {
        Findings findings = examined.get(origin);
        if (findings == null) {
            findings = examiner.examine(origin);
            record(findings);
        }
        return findings;
    }

    /** A template and its ancestors, the nearest first, with all that they include if that is asked for. */
    public Set<Origin> lineage(Origin origin, boolean throughIncludes) {
        return overrides.reach(origin, throughIncludes);
    }

    Set<Origin> templates() {
        return examined.keySet();
    }

    /** Any template may include another, so a function of one is known to all. */
    public Set<String> functions() {
        if (functions == null) {
            functions = gather(findings -> findings.functions);
        }
        return functions;
    }

    private boolean mayShow(String block) {
        if (shownBlocks == null) {
            shownBlocks = gather(Findings::shownBlocks);
        }
        return !complete || shownBlocks.contains(block);
    }

    private Set<String> gather(Function<Findings, Set<String>> part) {
        Set<String> all = new HashSet<>();
        examined.values().forEach(findings -> all.addAll(part.apply(findings)));
        return all;
    }

    /** Leaves out what a template that is not examined yet could excuse. */
    public Verdict verdict(Origin origin) {
        Findings findings = findings(origin);
        Needs needs = new Needs(engine, supplied);
        needs.addFunctions(functions());
        List<Problem> errors = judge(origin, needs);
        String file = Place.fileOf(origin);
        for (Findings other : accusers.values()) {
            other.elsewhere.stream()
                    .filter(error -> error.place().file().equals(file))
                    .forEach(errors::add);
        }
        List<Problem> warnings = new ArrayList<>(findings.warnings);
        warnings.addAll(findings.hints);
        return new Verdict(errors, warnings, needs.list());
    }

    List<Problem> errorsElsewhere(Origin origin) {
        return findings(origin).elsewhere;
    }

    List<Problem> warnings(Origin origin) {
        return findings(origin).warnings;
    }

    /** Settles what a template cannot alone: returns its errors, and notes its uses of unknown names. */
    List<Problem> judge(Origin origin, Needs needs) {
        Findings findings = findings(origin);
        List<Problem> errors = new ArrayList<>(findings.errors);
        overrides.check(findings, errors::add);
        findings.uses.stream()
                .filter(use -> complete || use.kind() != Need.Kind.TAG)
                .forEach(needs::add);
        if (!complete) {
            return errors;
        }
        findings.misuses.forEach((problem, tag) -> {
            if (!functions().contains(tag)) {
                errors.add(problem);
            }
        });
        for (Findings.Mention call : findings.calls) {
            if (!functions().contains(call.name()) && !needs.isSupplied(call.name())) {
                errors.add(new Problem(
                        call.place(),
                        "unknown template function '" + call.name() + "'" + Spelling.hint(call.name(), functions()),
                        true));
            }
        }
        return errors;
    }
}
