package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import org.jspecify.annotations.Nullable;

/** {@code {make_nocache}}: stores a variable's value with the page, for the holes that follow. */
record Saver(String name) implements Directive {
    @Override
    public void run(Frame frame, @Nullable Object[] values, int body) {
        if (frame.render.listener instanceof Recording recording) {
            recording.makeNocache(frame, name);
        }
    }
}
