package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Inheritance;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.scope.CapturedText;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs the holes of one entry in order, each among the scopes, variables and blocks that it was recorded in. */
final class HoleRunner {
    private final Render render;
    private final @Nullable CompiledTemplate[] units;
    private final CachedScopes scopes;
    private @Nullable ValueReader values;
    private boolean functionsDeclared;

    HoleRunner(Render render, @Nullable CompiledTemplate[] units) {
        this.render = render;
        this.units = units;
        this.scopes = new CachedScopes(render.variables);
    }

    void run(Hole hole) {
        if (hole.opaque() && !functionsDeclared) {
            functionsDeclared = true;
            for (CompiledTemplate unit : units) {
                if (unit != null && !unit.functions.isEmpty()) {
                    render.functions().declare(render.frame(unit));
                }
            }
        }
        Frame frame = frame(hole.unit());
        scopes.keep(hole.kept());
        for (int i = 0; i < hole.opened().size(); i++) {
            render.variables.enter(hole.opened().get(i), frame);
        }
        List<Runnable> undo = hole.saved().length == 0 ? List.of() : restore(hole, frame);
        if (hole.section() != Hole.NO_SECTION) {
            int mark = render.out.mark();
            frame.run(hole.section());
            if (!hole.prints()) {
                render.out.rewind(mark);
            }
        }
        for (int i = 0; i < undo.size(); i++) {
            undo.get(i).run();
        }
    }

    void end() {
        scopes.keep(0);
    }

    private Frame frame(int unit) {
        return render.frame(Objects.requireNonNull(units[unit]));
    }

    private List<Runnable> restore(Hole hole, Frame frame) {
        values = values != null ? values : new ValueReader();
        List<Runnable> undo = new ArrayList<>();
        for (SavedVariable saved : values.read(hole.saved())) {
            if (saved.name().equals(SavedVariable.CAPTURES)) {
                Values.array(saved.value())
                        .forEach((capture, text) -> render.captured(
                                capture, new CapturedText(Bytes.encode(Values.string(text)), text instanceof Markup)));
            } else if (saved.name().equals(SavedVariable.BLOCKS)) {
                // An inline template gets a new frame each time that one is asked for, and blocks compare frames.
                Map<Integer, Frame> frames = new HashMap<>(Map.of(hole.unit(), frame));
                Inheritance before = render.inheritance;
                render.inheritance = Inheritance.restore(SavedBlocks.read(
                        Values.array(saved.value()), unit -> frames.computeIfAbsent(unit, this::frame)));
                undo.add(() -> render.inheritance = before);
            } else {
                Runnable unbind = scopes.restore(saved);
                if (!saved.lasting()) {
                    undo.add(unbind);
                }
            }
        }
        return undo;
    }
}
