package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.builtin.text.Needle;
import io.github.smarty4j.internal.feature.escape.print.PlacePrinter;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Prints the result of a block plugin outside HTML text. The body has been escaped for this place already, so only what
 * the plugin has added or changed is escaped, as markup. As a directive it stands around the body, and notes its output.
 */
final class BlockPrinter implements ValuePrinter, Directive {
    private final PlacePrinter printer;

    BlockPrinter(PlacePrinter printer) {
        this.printer = printer;
    }

    private static final class Outputs {
        final Map<BlockPrinter, List<String>> byTag = new HashMap<>();
    }

    private static Map<BlockPrinter, List<String>> outputs(Render render) {
        return render.context.state(Outputs.class, Outputs::new).byTag;
    }

    @Override
    public void run(Frame frame, @Nullable Object[] values, int body) {
        String output = frame.capture(body);
        outputs(frame.render).computeIfAbsent(this, tag -> new ArrayList<>()).add(output);
        frame.render.out.raw(output);
    }

    @Override
    public void print(@Nullable Object result, Render render) {
        List<String> bodies = Objects.requireNonNullElse(outputs(render).remove(this), List.of());
        String text = Values.string(result);
        int done = 0;
        for (String output : bodies) {
            render.budget.checkTime();
            String body = new Needle(output).firstIn(text, done) >= 0 ? output : output.strip();
            Needle needle = new Needle(body);
            for (int at = needle.firstIn(text, done); at >= 0 && !body.isEmpty(); at = needle.firstIn(text, done)) {
                added(text.substring(done, at), render);
                render.out.raw(body);
                done = at + body.length();
            }
        }
        if (done == 0 && !text.isEmpty()) {
            printer.print(result, render);
        } else {
            added(text.substring(done), render);
        }
    }

    private void added(String markup, Render render) {
        if (!markup.isEmpty()) {
            printer.print(markup, render);
        }
    }
}
