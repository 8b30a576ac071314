package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.Theme;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.tooling.internal.typecheck.TypeChecker;
import io.github.smarty4j.tooling.internal.types.ClassPath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks every template of an engine, on all processors, and every file that those include or extend. */
public final class TemplateCheck {
    private final Smarty smarty;
    private final String suffix;
    private Set<String> supplied = Set.of();
    private List<Theme> themes = List.of();
    private ClassPath classes = ClassPath.none();
    private @Nullable Set<String> messageKeys;
    private Progress progress = (done, total) -> {};

    /** Hears of each finished template. It is called from several threads. */
    @FunctionalInterface
    public interface Progress {
        void advanced(int done, int total);
    }

    /** Prepares a check of the templates whose names end in {@code suffix}. */
    public TemplateCheck(Smarty smarty, String suffix) {
        this.smarty = smarty;
        this.suffix = suffix;
    }

    /** Accepts names of any kind as ones that the application registers where the check cannot see. */
    public TemplateCheck supplied(Collection<String> names) {
        this.supplied = Set.copyOf(names);
        return this;
    }

    /** Checks the templates under each theme as well as under none. */
    public TemplateCheck themes(List<Theme> all) {
        this.themes = List.copyOf(all);
        return this;
    }

    /** Gives the classes that declarations name. */
    public TemplateCheck classes(ClassPath path) {
        this.classes = path;
        return this;
    }

    /** Gives all keys that {@code {message}} can find, or null if they are not known. */
    public TemplateCheck messageKeys(@Nullable Set<String> keys) {
        this.messageKeys = keys;
        return this;
    }

    public TemplateCheck progress(Progress listener) {
        this.progress = listener;
        return this;
    }

    public Report run() {
        EngineAccess plain = new EngineAccess(smarty, null);
        List<Map<Origin, Findings>> sites = new ArrayList<>();
        sites.add(examineAll(plain));
        for (Theme theme : themes) {
            sites.add(examineAll(new EngineAccess(smarty, theme)));
        }
        Set<Origin> files = new HashSet<>();
        Set<Problem> errors = new TreeSet<>();
        Needs needs = new Needs(plain.registrations(), supplied);
        for (Map<Origin, Findings> site : sites) {
            files.addAll(site.keySet());
            // Under a theme the same fault may be worded differently, as more directories were searched.
            Set<Place> reported = errors.stream().map(Problem::place).collect(Collectors.toSet());
            join(site, needs).stream()
                    .filter(error -> !reported.contains(error.place()))
                    .forEach(errors::add);
        }
        return new Report(files.size(), List.copyOf(errors), needs.list());
    }

    private Map<Origin, Findings> examineAll(EngineAccess engine) {
        TypeChecker types = new TypeChecker(engine, classes, Origin::read)
                .supplied(supplied)
                .messageKeys(messageKeys);
        Examiner examiner = new Examiner(engine, types);
        Map<Origin, Findings> site = new HashMap<>();
        Set<Origin> waiting = new LinkedHashSet<>();
        for (String name : engine.templates().list(suffix)) {
            Origin origin = engine.templates().find(name, null, false);
            if (origin != null) {
                waiting.add(origin);
            }
        }
        AtomicInteger done = new AtomicInteger();
        while (!waiting.isEmpty()) {
            int total = site.size() + waiting.size();
            List<Findings> round = List.copyOf(waiting).parallelStream()
                    .map(origin -> {
                        Findings findings = examiner.examine(origin);
                        progress.advanced(done.incrementAndGet(), total);
                        return findings;
                    })
                    .toList();
            waiting.clear();
            for (Findings findings : round) {
                site.put(findings.origin, findings);
                waiting.addAll(findings.includes);
                waiting.addAll(findings.parents.keySet());
            }
            waiting.removeIf(site::containsKey);
        }
        for (int round = 0; round < TypeChecker.ROUNDS; round++) {
            types.settle().parallelStream()
                    .map(examiner::examine)
                    .toList()
                    .forEach(findings -> site.put(findings.origin, findings));
        }
        return site;
    }

    /** Settles what no template can alone. Any template may include another, so a function of one is known to all. */
    private static List<Problem> join(Map<Origin, Findings> site, Needs needs) {
        List<Problem> errors = new ArrayList<>();
        Set<String> functions = new HashSet<>();
        site.values().forEach(findings -> functions.addAll(findings.functions));
        needs.addFunctions(functions);
        Overrides overrides = new Overrides(site);
        for (Findings findings : site.values()) {
            errors.addAll(findings.errors);
            overrides.check(findings, errors::add);
            findings.uses.forEach(needs::add);
            findings.misuses.forEach((problem, tag) -> {
                if (!functions.contains(tag)) {
                    errors.add(problem);
                }
            });
            for (Findings.Mention call : findings.calls) {
                if (!functions.contains(call.name()) && !needs.isSupplied(call.name())) {
                    errors.add(new Problem(
                            call.place(),
                            "unknown template function '" + call.name() + "'" + Spelling.hint(call.name(), functions)));
                }
            }
        }
        return errors;
    }
}
