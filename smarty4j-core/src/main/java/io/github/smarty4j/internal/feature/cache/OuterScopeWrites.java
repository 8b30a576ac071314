package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.feature.cache.Usage.Trait;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Render;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a tag may change beyond its own scope, itself or through the templates, functions and blocks that it runs. A hole does not
 * run while its page is recorded, so this is read from the sources. A template whose name is computed cannot be followed.
 */
final class OuterScopeWrites {
    /** The variables that it may assign in any scope. */
    final Set<String> names = new LinkedHashSet<>();

    final Set<String> captures = new HashSet<>();
    boolean loadsConfig;

    /** The names of the blocks that it may show; "" stands for a computed one. */
    final Set<String> blocks = new HashSet<>();

    boolean runsUnknown;

    /** Why one of those blocks cannot run apart from its page, if so. */
    @Nullable
    String inseparable;

    private final Render render;
    private final Function<CompiledTemplate, Usage> sources;
    private final Set<ReachableCode> seen = new HashSet<>();
    private final Deque<ReachableCode> pending = new ArrayDeque<>();

    /**
     * Some code that may run.
     *
     * @param scoped whether even its plain assignments land outside it, as under {@code {include scope=parent}}
     */
    private record ReachableCode(Usage usage, CompiledTemplate unit, boolean scoped) {}

    /**
     * Follows a tag.
     *
     * @param known the templates whose functions it may call
     */
    OuterScopeWrites(
            Usage tag,
            Frame frame,
            boolean scoped,
            Collection<CompiledTemplate> known,
            Function<CompiledTemplate, Usage> sources) {
        this.render = frame.render;
        this.sources = sources;
        Set<CompiledTemplate> units = new LinkedHashSet<>(known);
        units.add(frame.unit());
        Set<Boolean> calls = new HashSet<>();
        reach(new ReachableCode(tag, frame.unit(), scoped));
        for (ReachableCode step = pending.poll(); step != null; step = pending.poll()) {
            Usage usage = step.usage();
            names.addAll(usage.spills());
            names.addAll(step.scoped() ? usage.writes() : Set.of());
            captures.addAll(usage.captures());
            loadsConfig |= usage.has(Trait.SPILLS_CONFIG) || (step.scoped() && usage.has(Trait.LOADS_CONFIG));
            for (Map.Entry<String, Boolean> include : usage.includes().entrySet()) {
                follow(include.getKey(), step.unit(), include.getValue(), units);
            }
            runsUnknown |= usage.has(Trait.RUNS_UNKNOWN);
            blocks.addAll(usage.blockNames());
            String shown = render.inheritance().shownName();
            if (usage.has(Trait.PRINTS_RELATIVE) && shown != null) {
                blocks.add(shown);
            }
            if (usage.has(Trait.CALLS_FUNCTIONS)) {
                calls.add(step.scoped());
            }
            if (pending.isEmpty()) {
                // A function may be defined in any template that has been reached.
                calls.forEach(outward -> units.forEach(unit -> callInto(unit, outward)));
                if (!blocks.isEmpty()) {
                    units.forEach(this::override);
                }
            }
        }
    }

    private void reach(ReachableCode step) {
        if (seen.add(step)) {
            pending.add(step);
        }
    }

    private void follow(String name, CompiledTemplate from, boolean scoped, Set<CompiledTemplate> units) {
        try {
            CompiledTemplate unit = render.host.template(name, from, false);
            units.add(unit);
            reach(new ReachableCode(sources.apply(unit), unit, scoped));
        } catch (SmartyException missing) {
            // The tag may never include it. If it does, it fails then, with its position.
        }
    }

    /** Any block of the same name may run in a block's place, and it has no scope of its own. */
    private void override(CompiledTemplate unit) {
        for (Usage.Block block : sources.apply(unit).blocks()) {
            if (mayShow(block.name())) {
                inseparable = inseparable != null ? inseparable : block.usage().inseparable();
                reach(new ReachableCode(block.usage(), unit, true));
            }
        }
    }

    boolean mayShow(String block) {
        return block.isEmpty() || blocks.contains("") || blocks.contains(block);
    }

    private void callInto(CompiledTemplate unit, boolean scoped) {
        if (!unit.functionNames().isEmpty()) {
            for (Usage function : sources.apply(unit).functions()) {
                reach(new ReachableCode(function, unit, scoped));
            }
        }
    }
}
