package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.HtmlWriter;
import io.github.smarty4j.value.Markup;
import org.jspecify.annotations.Nullable;

/** The engine's {@link HtmlWriter}. It always writes on the page, from where markup that is not printed is taken. */
public final class HtmlSink implements HtmlWriter {
    /** For built-ins, which declare this type. */
    public final Output out;

    HtmlSink(Output out) {
        this.out = out;
    }

    @Override
    public HtmlSink markup(CharSequence html) {
        out.raw(html instanceof String || html instanceof Markup ? html : html.toString());
        return this;
    }

    @Override
    public HtmlSink text(@Nullable Object value) {
        out.html(value);
        return this;
    }

    @Override
    public HtmlSink body(Body body) {
        if (body instanceof SectionBody section && section.frame().render.out == out) {
            section.print();
        } else {
            out.raw(body.render());
        }
        return this;
    }
}
