package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Body;

/** A block plugin's body. If it fails, the plugin finds the render as it was before, and may carry on. */
record SectionBody(Frame frame, int section) implements Body {
    @Override
    public String render() {
        Render.Snapshot before = frame.render.snapshot();
        try {
            frame.render.budget.step();
            return frame.capture(section);
        } catch (SmartyException e) {
            before.restore();
            throw e;
        }
    }

    void print() {
        Render.Snapshot before = frame.render.snapshot();
        try {
            frame.render.budget.step();
            frame.run(section);
        } catch (SmartyException e) {
            before.restore();
            throw e;
        }
    }
}
