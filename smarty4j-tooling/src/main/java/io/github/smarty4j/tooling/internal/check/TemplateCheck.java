package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.Theme;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.tooling.internal.typecheck.TypeChecker;
import io.github.smarty4j.tooling.internal.types.ClassPath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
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
    private Map<String, String> beans = Map.of();
    private boolean escaping;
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

    /** Gives, for each global that is a bean, that bean's name. */
    public TemplateCheck beans(Map<String, String> names) {
        this.beans = names;
        return this;
    }

    /** Gives all keys that {@code {message}} can find, or null if they are not known. */
    public TemplateCheck messageKeys(@Nullable Set<String> keys) {
        this.messageKeys = keys;
        return this;
    }

    /** Makes an error of each print that {@code html} mode leaves unsafe. */
    public TemplateCheck escaping(boolean audited) {
        this.escaping = audited;
        return this;
    }

    public TemplateCheck progress(Progress listener) {
        this.progress = listener;
        return this;
    }

    public Report run() {
        Set<Origin> files = new HashSet<>();
        Set<Problem> errors = new TreeSet<>();
        Set<Problem> warnings = new TreeSet<>();
        Needs needs = new Needs(new EngineAccess(smarty, null), supplied);
        for (Site site : sites(Origin::read, () -> (origin, text, document, types) -> {})) {
            boolean more = true;
            while (more) {
                more = site.advance(Integer.MAX_VALUE, progress);
            }
            files.addAll(site.templates());
            needs.addFunctions(site.functions());
            // Under a theme the same fault may be worded differently, as more directories were searched.
            Set<Place> reported = errors.stream().map(Problem::place).collect(Collectors.toSet());
            for (Origin origin : site.templates()) {
                site.judge(origin, needs).stream()
                        .filter(error -> !reported.contains(error.place()))
                        .forEach(errors::add);
                errors.addAll(site.errorsElsewhere(origin));
                warnings.addAll(site.warnings(origin));
            }
        }
        return new Report(files.size(), List.copyOf(errors), List.copyOf(warnings), needs.list());
    }

    /**
     * Lists the templates under no theme and then under each, and examines none yet.
     *
     * @param texts reads a template
     * @param listeners is asked for one listener for each site, in their order
     */
    public List<Site> sites(Function<Origin, String> texts, Supplier<Site.Listener> listeners) {
        List<Site> sites = new ArrayList<>(List.of(site(null, texts, listeners.get())));
        themes.forEach(theme -> sites.add(site(theme, texts, listeners.get())));
        return sites;
    }

    private Site site(@Nullable Theme theme, Function<Origin, String> texts, Site.Listener listener) {
        EngineAccess engine = new EngineAccess(smarty, theme);
        TypeChecker types = new TypeChecker(engine, classes, texts)
                .supplied(supplied)
                .beans(beans)
                .messageKeys(messageKeys);
        return new Site(engine, suffix, supplied, types, new Examiner(engine, types, texts, listener, escaping));
    }
}
