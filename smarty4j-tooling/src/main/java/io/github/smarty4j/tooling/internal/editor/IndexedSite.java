package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.bind.component.Signature;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.tooling.internal.check.Site;
import io.github.smarty4j.tooling.internal.editor.Proposals.Proposal;
import io.github.smarty4j.tooling.internal.typecheck.DeclaredVariable;
import io.github.smarty4j.tooling.internal.typecheck.TypeChecker;
import io.github.smarty4j.tooling.internal.types.MemberLookup;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A site with its index: what is written where, and what each template and function takes. */
final class IndexedSite {
    /** A request that arrives during background work waits for this many templates. */
    private static final int SLICE = 4;

    private final Site site;
    private final SiteIndex index;
    private @Nullable List<String> components;

    IndexedSite(Site site, SiteIndex index) {
        this.site = site;
        this.index = index;
    }

    TypeChecker types() {
        return site.types();
    }

    EngineAccess engine() {
        return site.engine();
    }

    MemberLookup members() {
        return site.types().members();
    }

    List<String> names() {
        return site.names();
    }

    Set<String> functions() {
        return site.functions();
    }

    List<String> components() {
        if (components == null) {
            components = engine().templates().componentNames();
        }
        return components;
    }

    /** Does a little of the work that is waiting, and returns false if there was none. */
    boolean advance() {
        return site.advance(SLICE, (done, total) -> {});
    }

    /** Finishes all work, and returns the templates. */
    Set<Origin> all() {
        boolean more = true;
        while (more) {
            more = site.advance(Integer.MAX_VALUE, (done, total) -> {});
        }
        return Set.copyOf(index.entries.keySet());
    }

    boolean knows(Origin origin) {
        return index.entries.containsKey(origin);
    }

    void refresh(Origin origin) {
        index.open.remove(origin);
        index.entries.remove(origin);
        site.refresh(origin);
    }

    Site.Verdict verdict(Origin origin) {
        return site.verdict(origin);
    }

    /** Null if the template is not open, or a pre-filter fails on it. */
    @Nullable
    Analysis analysis(Origin origin) {
        return index.open.get(origin);
    }

    List<Occurrence> occurrences(Origin origin) {
        return entry(origin).occurrences();
    }

    @Nullable
    Signature signature(Origin component) {
        return entry(component).signature();
    }

    private SiteIndex.Entry entry(Origin origin) {
        if (!knows(origin)) {
            site.refresh(origin);
        }
        return index.entries.getOrDefault(origin, new SiteIndex.Entry(List.of(), null, Map.of()));
    }

    @Nullable
    Origin find(Subject.TemplateName template, Origin from) {
        try {
            return engine().templates().find(template.name(), from, template.extending());
        } catch (SmartyException e) {
            return null;
        }
    }

    /** A template and those that it extends, the nearest first. */
    Set<Origin> lineage(Origin origin) {
        return site.lineage(origin, false);
    }

    /** The templates that one extends, the nearest first, and then those that they include. */
    Set<Origin> ancestors(Origin origin) {
        Set<Origin> parents = lineage(origin);
        parents.remove(origin);
        Set<Origin> all = new LinkedHashSet<>(parents);
        parents.forEach(parent -> all.addAll(site.lineage(parent, true)));
        all.remove(origin);
        return all;
    }

    /** What a template declares that its caller gives it. */
    List<Proposal> parameters(Origin origin) {
        Map<String, String> all = new LinkedHashMap<>();
        declared(site.types().contract(origin).signature().variables().values(), all);
        Signature signature = signature(origin);
        if (signature != null) {
            all.keySet().removeAll(signature.variables());
            signature.parameters().forEach(parameter -> all.put(parameter.name(), Signatures.of(parameter)));
        }
        return attributes(all);
    }

    List<Proposal> functionParameters(String function) {
        Map<String, String> all = new LinkedHashMap<>();
        index.entries.forEach((origin, entry) -> {
            if (entry.defaults().containsKey(function)) {
                all.putAll(entry.defaults().get(function));
                Stream.ofNullable(site.types().contract(origin).functions().get(function))
                        .forEach(signature -> declared(signature.variables().values(), all));
            }
        });
        return attributes(all);
    }

    private static void declared(Collection<DeclaredVariable> variables, Map<String, String> all) {
        variables.stream()
                .filter(variable -> !variable.local())
                .forEach(variable -> all.put(variable.name(), Signatures.of(variable)));
    }

    private static List<Proposal> attributes(Map<String, String> details) {
        return details.entrySet().stream()
                .map(each -> new Proposal(each.getKey(), Category.ATTRIBUTE, each.getValue()))
                .toList();
    }
}
