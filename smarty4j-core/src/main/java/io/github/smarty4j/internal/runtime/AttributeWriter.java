package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.component.AttributeBag;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.ClassList;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** Prints an element's attributes, for {@code {attrs}}. Their names and values may come from anywhere. */
public final class AttributeWriter {
    private final Render render;
    private final Output out;
    private final @Nullable ValuePrinter printer;
    private boolean first = true;

    /** What a printer gets, which escapes each value for its attribute. */
    public record Attribute(String name, Object value) {}

    private AttributeWriter(Render render, @Nullable ValuePrinter printer) {
        this.render = render;
        this.out = render.out;
        this.printer = printer;
    }

    /**
     * Prints the attributes of one tag.
     *
     * @param names null where the value is an array of attributes
     */
    public static void print(
            Render render, @Nullable String[] names, @Nullable Object[] values, @Nullable ValuePrinter printer) {
        PhpArray all = new PhpArray();
        for (int i = 0; i < names.length; i++) {
            String name = names[i];
            if (name == null) {
                AttributeBag.putAll(all, values[i], render.context);
            } else {
                AttributeBag.put(all, name, values[i], render.context);
            }
        }
        AttributeWriter writer = new AttributeWriter(render, printer);
        for (int i = 0; i < all.size(); i++) {
            writer.attribute(Values.string(all.keyAt(i)), all.valueAt(i));
        }
    }

    private void attribute(String name, @Nullable Object given) {
        Object value = given instanceof CharSequence ? given : plain(name, given);
        if (value == null || (Boolean.FALSE.equals(value) && !AttributeBag.isAria(name))) {
            return;
        }
        if (!isName(name) && printer != null) {
            return;
        } else if (!isName(name)) {
            throw new SmartyException(Spelling.quote(name) + " is not a valid name for an HTML attribute");
        }
        out.text(' ', first ? 0 : 1);
        first = false;
        out.raw(name);
        // HTML's own booleans are present or absent; those of ARIA, htmx and data-* are spelt out.
        if (!(value instanceof Boolean) || name.indexOf('-') >= 0) {
            out.text('=' | '"' << Byte.SIZE, 2);
            if (printer == null || value instanceof Boolean || value instanceof ClassList) {
                value(value);
            } else {
                printer.print(new Attribute(name, value), render);
            }
            out.text('"', 1);
        }
    }

    private static @Nullable Object plain(String name, @Nullable Object given) {
        Object plain = Values.plain(given);
        if (Values.isArray(plain)) {
            throw new SmartyException(
                    "the attribute " + Spelling.quote(name) + " cannot print an array; use |json_encode or |join");
        }
        return plain;
    }

    /** Markup is not escaped again, but its quotes must not end the attribute. */
    private void value(Object value) {
        if (value instanceof Markup markup) {
            out.raw(markup.toString().replace("\"", "&quot;"));
        } else if (value instanceof Boolean || value instanceof ClassList) {
            out.html(value.toString());
        } else {
            out.html(value);
        }
    }

    private static boolean isName(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean starts = Ascii.isLetter(c) || c == '_' || c == ':' || c == '@';
            if (!starts && (i == 0 || !(Ascii.isDigit(c) || c == '-' || c == '.'))) {
                return false;
            }
        }
        return !name.isEmpty();
    }
}
