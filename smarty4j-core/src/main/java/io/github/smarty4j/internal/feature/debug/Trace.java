package io.github.smarty4j.internal.feature.debug;

import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.RenderListener;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.scope.Variables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The templates of one render, in the order in which they began, and the variables that its page ended with. */
public final class Trace implements RenderListener {
    /** A loop may include a template a million times, and the panel has no room for that. */
    private static final int MOST_STEPS = 500;

    final List<Step> steps = new ArrayList<>();
    final Map<String, @Nullable Object> variables = new TreeMap<>();
    final Map<String, @Nullable Object> config = new TreeMap<>();
    final long started = System.nanoTime();
    long omitted;

    private final Render render;
    private final Deque<Step> open = new ArrayDeque<>();

    /** One run of a template, or one look in the cache. */
    static final class Step {
        final String name;
        final int depth;
        final String cache;
        private final long started = System.nanoTime();
        private long nanos = -1;

        Step(String name, int depth, String cache) {
            this.name = name;
            this.depth = depth;
            this.cache = cache;
        }

        /** The time that it took, or has taken so far. */
        double millis() {
            return cache.isEmpty() ? (nanos < 0 ? System.nanoTime() - started : nanos) / 1e6 : 0;
        }
    }

    public Trace(Render render) {
        this.render = render;
    }

    @Override
    public void entered(CompiledTemplate unit) {
        open.push(add(unit.origin().name(), ""));
    }

    @Override
    public void left(boolean included) {
        Step step = open.pop();
        step.nanos = System.nanoTime() - step.started;
        if (!included) {
            collect(false);
        }
    }

    /** A page or a component was looked for in the cache. */
    public void cached(String name, boolean hit) {
        add(name, hit ? "hit" : "miss");
    }

    private Step add(String name, String cache) {
        Step step = new Step(name, open.size(), cache);
        if (steps.size() < MOST_STEPS) {
            steps.add(step);
        } else {
            omitted++;
        }
        return step;
    }

    /** Notes the variables that are visible now. A parent ends before its child, and its values are the later ones. */
    void collect(boolean replace) {
        if (replace) {
            variables.clear();
            config.clear();
        }
        render.variables.visible("").forEach((name, variable) -> note(variables, name, variable));
        render.variables.visible(Variables.CONFIG).forEach((name, variable) -> note(config, name, variable));
    }

    private static void note(Map<String, @Nullable Object> values, String name, Variable variable) {
        if (!values.containsKey(name) || values.get(name) instanceof Dump.Unread) {
            values.put(name, variable.isPending() ? Dump.Unread.VALUE : variable.get());
        }
    }
}
