package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.feature.cache.Usage.Trait;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Render;
import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stands before one tag, and while a page is recorded decides whether the tag runs or becomes a hole.
 *
 * @param own what decides whether it is a hole
 * @param whole what it needs if it is one
 * @param collects whether it must become the hole for any that it meets
 * @param handed the variables of the slots around it, which count as a function's parameters do
 */
record Guard(Usage own, Usage whole, boolean collects, Set<String> handed) implements Directive {
    @Override
    public boolean wrapsTag() {
        return true;
    }

    @Override
    public void run(Frame frame, @Nullable Object[] values, int body) {
        if (!(frame.render.listener instanceof Recording recording)) {
            frame.run(body);
            return;
        }
        recording.handed.push(handed);
        try {
            record(frame, body, recording);
        } finally {
            recording.handed.pop();
        }
    }

    private void record(Frame frame, int body, Recording recording) {
        if (own.has(Trait.MARKED) || own.has(Trait.LIVE) || recording.withholds(own)) {
            hole(frame, body, recording, recording.needs(frame, whole, own.has(Trait.MARKED), handed));
        } else if (collects) {
            attempt(frame, body, recording);
        } else {
            frame.run(body);
        }
    }

    /** A hole cannot stand inside a string, so a tag that meets one while it collects output becomes the hole. */
    private void attempt(Frame frame, int body, Recording recording) {
        Recording.Needs needs = recording.needs(frame, whole, false, handed);
        Render.Snapshot before = frame.render.snapshot();
        Recording.Mark mark = recording.mark();
        long spent = frame.render.budget.timeSpent();
        try {
            frame.run(body);
        } catch (Recording.Live live) {
            before.restore();
            frame.render.budget.refundTime(spent);
            recording.rewind(mark, needs);
            hole(frame, body, recording, needs);
        }
    }

    /** Only the call gives a slot's variables their earlier values back. */
    private void hole(Frame frame, int body, Recording recording, Recording.Needs needs) {
        if (!Collections.disjoint(handed, whole.writes())
                || recording.handed.stream().anyMatch(names -> !Collections.disjoint(names, needs.spill().names))) {
            throw recording.live("a hole in a slot assigns one of the slot's variables");
        }
        recording.hole(frame, body, needs);
    }
}
