package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.PlacePrinter;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import io.github.smarty4j.value.Markup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the HTML that its body prints, and prints that in another place. */
record Reprint(ValuePrinter printer) implements Directive {
    static Node of(Escaper escaper, Node html) {
        Reprint reprint = new Reprint(new PlacePrinter(escaper, PlacePrinter.Source.PLUGIN));
        return new Node.Delegate(reprint, List.of(), List.of(html), html.at());
    }

    @Override
    public void run(Frame frame, @Nullable Object[] values, int body) {
        printer.print(Markup.of(frame.capture(body)), frame.render);
    }
}
