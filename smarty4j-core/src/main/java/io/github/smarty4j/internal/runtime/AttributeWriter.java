package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.component.AttributeBag;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.internal.text.ClassList;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.internal.text.WrittenText;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Prints an element's attributes, for {@code {attrs}}. Their names and values may come from anywhere. */
public final class AttributeWriter {
    private static final String[] NO_NAMES = {};
    private static final PhpArray NO_BAG = new PhpArray();

    /** The bytes that start {@code class}, after a space, packed for {@link Output#text(long, int)}. */
    private static final long CLASS_START = ByteBuffer.wrap(Bytes.encode(" class=\""))
            .order(ByteOrder.LITTLE_ENDIAN)
            .getLong();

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

    /** Prints the attributes of one tag. */
    public static void print(
            Render render, AttributeSite site, @Nullable Object[] values, @Nullable ValuePrinter printer) {
        AttributeWriter writer = new AttributeWriter(render, printer);
        String[] defaults = site.defaults;
        if (defaults == null) {
            writer.others(gather(site, values, render.context), NO_NAMES);
            return;
        }
        PhpArray bag = values.length > defaults.length ? AttributeBag.entries(values[defaults.length]) : NO_BAG;
        render.budget.work((long) values.length * bag.size());
        for (int i = 0; i < defaults.length; i++) {
            WrittenText written = site.defaultTexts[i];
            Object value = written != null && written.toString().equals(values[i]) ? written : values[i];
            if (defaults[i].equals(AttributeBag.CLASS)) {
                writer.classes(value, bag.get(AttributeBag.CLASS));
            } else {
                writer.attribute(defaults[i], bag.containsKey(defaults[i]) ? bag.get(defaults[i]) : value);
            }
        }
        writer.others(bag, defaults);
    }

    private static PhpArray gather(AttributeSite site, @Nullable Object[] values, Context context) {
        PhpArray all = new PhpArray();
        for (int i = 0; i < values.length; i++) {
            String name = site.names[i];
            if (name == null) {
                AttributeBag.putAll(all, values[i], context);
            } else {
                AttributeBag.put(all, name, values[i], context);
            }
        }
        AttributeBag.markWritten(all, site.texts);
        return all;
    }

    private void others(PhpArray bag, String[] printed) {
        for (int i = 0; i < bag.size(); i++) {
            String name = Values.string(bag.keyAt(i));
            if (isAmong(name, printed)) {
                continue;
            }
            if (name.equals(AttributeBag.CLASS)) {
                classes(null, bag.valueAt(i));
            } else {
                attribute(name, bag.valueAt(i));
            }
        }
    }

    private static boolean isAmong(String name, String[] names) {
        for (String other : names) {
            if (other.equals(name)) {
                return true;
            }
        }
        return false;
    }

    private void classes(@Nullable Object own, @Nullable Object added) {
        String before = AttributeBag.names(own, render.context);
        String after = AttributeBag.names(added, render.context);
        if (!before.isEmpty() || !after.isEmpty()) {
            out.text(CLASS_START >>> (first ? Byte.SIZE : 0), first ? 7 : 8);
            first = false;
            out.html(before);
            out.text(' ', before.isEmpty() || after.isEmpty() ? 0 : 1);
            out.html(after);
            out.text('"', 1);
        }
    }

    private void attribute(String name, @Nullable Object given) {
        boolean usual = given instanceof WrittenText
                || given instanceof String
                || given instanceof Boolean
                || given instanceof Integer;
        Object value = usual || given instanceof CharSequence ? given : plain(name, given);
        if (value == null || (value instanceof Boolean on && !on && !AttributeBag.isAria(name)) || !name(name)) {
            return;
        }
        // HTML's own booleans are present or absent; those of ARIA, htmx and data-* are spelt out.
        if (!(value instanceof Boolean) || name.indexOf('-') >= 0) {
            out.text('=' | '"' << Byte.SIZE, 2);
            if (value instanceof WrittenText written) {
                out.text(written.escaped());
            } else if (printer == null || value instanceof Boolean) {
                value(value);
            } else {
                printer.print(new Attribute(name, value), render);
            }
            out.text('"', 1);
        }
    }

    /** Checks and prints a name in one pass. Under contextual escaping, one that is not valid is left out. */
    private boolean name(String name) {
        int mark = out.mark();
        long packed = first ? 0 : ' ';
        int count = first ? 0 : 1;
        boolean valid =
                !name.isEmpty() && !Ascii.isDigit(name.charAt(0)) && name.charAt(0) != '-' && name.charAt(0) != '.';
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            valid &= (c >= 'a' && c <= 'z')
                    || c == '-'
                    || Ascii.isLetterOrDigit(c)
                    || c == '_'
                    || c == ':'
                    || c == '@'
                    || c == '.';
            packed |= (long) c << (count * Byte.SIZE);
            if (++count == Long.BYTES) {
                out.text(packed, count);
                packed = 0;
                count = 0;
            }
        }
        out.text(packed, count);
        if (!valid) {
            out.rewind(mark);
            if (printer == null) {
                throw new SmartyException(Spelling.quote(name) + " is not a valid name for an HTML attribute");
            }
        }
        first &= !valid;
        return valid;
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
}
