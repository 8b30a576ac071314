package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.feature.escape.state.FixedState;
import io.github.smarty4j.internal.feature.escape.state.State;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Locator;
import io.github.smarty4j.internal.runtime.Parts;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.scope.VariableScope;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One source, compiled for each place in which one of its bodies has been shown. They are dropped with the first. */
final class Versions {
    /** Only a body that nests itself ever deeper needs so many. */
    private static final int MOST = 256;

    private static final BodySite MARKUP = BodySite.open(BodySite.TEXT);

    private final BodySite page;
    private final @Nullable BodySite declared;
    private final Compiler compiler;
    private final Map<String, CompiledTemplate> compiled = new ConcurrentHashMap<>();
    private @Nullable CompiledTemplate whole;
    private LongConsumer footprints = bytes -> {};

    /** Set once the first version has been found to rest on an include that has changed. */
    private volatile boolean outdated;

    /** Compiles one body for one place. */
    interface Compiler {
        CompiledTemplate compile(Versions versions, int id, Set<State> start);
    }

    /**
     * Prepares for a source.
     *
     * @param declared the format that its name gives, which counts even where plain text includes it
     */
    Versions(State start, @Nullable OutputFormat declared, Compiler compiler) {
        this.page = BodySite.open(Set.of(start));
        this.declared = declared == null ? null : BodySite.open(Set.of(declared.start));
        this.compiler = compiler;
    }

    Parts adopt(CompiledTemplate unit, @Nullable Part[] bySection, boolean escapes) {
        whole = whole == null ? unit : whole;
        return new Version(bySection, escapes);
    }

    private CompiledTemplate find(int id, String key) {
        String name = id + " " + key;
        CompiledTemplate known = compiled.get(name);
        if (known == null) {
            if (compiled.size() >= MOST) {
                throw new SmartyException("the template is shown in more than " + MOST + " kinds of places");
            }
            CompiledTemplate made =
                    compiler.compile(this, id, BodySite.states(key)).foundBy(Locator.Way.VERSION, name, whole);
            footprints.accept(made.footprint() + made.sourceLength());
            known = Objects.requireNonNullElse(compiled.putIfAbsent(name, made), made);
        }
        return known;
    }

    private final class Version implements Parts {
        private final @Nullable Part[] bySection;
        private final boolean escapes;

        Version(@Nullable Part[] bySection, boolean escapes) {
            this.bySection = bySection;
            this.escapes = escapes;
        }

        @Override
        public boolean escapes() {
            return escapes;
        }

        @Override
        public void run(Frame frame, int section) {
            Render render = frame.render;
            BodySite site = (BodySite) render.place;
            Part part = bySection[section];
            if (site == null || part == null || (site.plain && part.plain() && !outdated)) {
                frame.run(section);
            } else {
                runElsewhere(frame, section, site, part);
            }
            render.place = site;
        }

        private void runElsewhere(Frame frame, int section, BodySite site, Part part) {
            Render render = frame.render;
            boolean ownFormat = declared != null && part.id() == Part.WHOLE && site.start.contains(FixedState.PLAIN);
            BodySite place = ownFormat ? Objects.requireNonNull(declared) : site;
            CompiledTemplate other = place.key().equals(part.key()) && !outdated ? null : find(part.id(), place.key());
            Part chosen = other == null ? part : ((Version) Objects.requireNonNull(other.parts)).root();
            if (!(place.last && render.variables.level.site == null) && !place.accepts(chosen)) {
                if (place.foreseen) {
                    outdateCallers(render);
                }
                throw place.refusal(chosen, frame.unit.origin().name());
            }
            if (other == null) {
                frame.run(section);
            } else {
                render.frame(other).run(0);
            }
        }

        private Part root() {
            return Objects.requireNonNull(bySection[0]);
        }

        /** Any template that is running, or whose block is, may have foreseen where the changed one ends. */
        private void outdateCallers(Render render) {
            for (VariableScope level = render.variables.level; level != null; level = level.template.outer) {
                Frame frame = Frame.of(level);
                if (frame != null && frame.unit.parts instanceof Version caller) {
                    caller.outdate();
                }
            }
        }

        private void outdate() {
            compiled.clear();
            outdated = true;
        }

        @Override
        public CompiledTemplate whole() {
            return Objects.requireNonNull(whole);
        }

        @Override
        public CompiledTemplate version(String name) {
            int space = name.indexOf(' ');
            return find(Integer.parseInt(name.substring(0, space)), name.substring(space + 1));
        }

        @Override
        public void reportVersions(LongConsumer to) {
            footprints = to;
        }

        @Override
        public Place page() {
            return page;
        }

        @Override
        public Place markup() {
            return MARKUP;
        }
    }
}
