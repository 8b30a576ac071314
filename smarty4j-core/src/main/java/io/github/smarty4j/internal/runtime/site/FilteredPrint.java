package io.github.smarty4j.internal.runtime.site;

import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.plugin.VariableFilter;
import io.github.smarty4j.value.Markup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints a value after the variable filters. Markup that they turn into a string is still markup. */
public record FilteredPrint(List<VariableFilter> filters, boolean escape) implements Directive {
    @Override
    public void run(Frame frame, @Nullable Object[] values, int body) {
        Object value = values[0];
        for (VariableFilter filter : filters) {
            value = filter.filter(value, frame.render.context);
        }
        if (escape && !(values[0] instanceof Markup)) {
            frame.render.out.html(value);
        } else {
            frame.render.out.raw(value);
        }
    }
}
