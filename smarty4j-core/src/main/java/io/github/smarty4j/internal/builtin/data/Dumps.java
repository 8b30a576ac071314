package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.internal.php.Decimals;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Attribute;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import org.jspecify.annotations.Nullable;

/** PHP's plain-text dumps of a value. */
public final class Dumps {
    private Dumps() {}

    /** Returns the dump if {@code return} is true; otherwise prints it and returns true. */
    @SmartyModifier("print_r")
    public static Object printR(
            Context context, @Nullable Object value, @Attribute("return") @Default("false") boolean returned) {
        Walk walk = new Walk(context, "print_r");
        print(walk, value);
        if (returned) {
            return walk.text();
        }
        echo(context, walk.text());
        return true;
    }

    /** Prints each value with its type, and returns null. */
    @SmartyModifier("var_dump")
    public static @Nullable Object varDump(Context context, @Nullable Object value, @Nullable Object... values) {
        Walk walk = new Walk(context, "var_dump");
        dump(walk, value);
        for (Object other : values) {
            dump(walk, other);
        }
        echo(context, walk.text());
        return null;
    }

    private static void echo(Context context, String text) {
        BuiltInContext.of(context).echo(text);
    }

    private static void print(Walk walk, @Nullable Object value) {
        Object plain = Walk.plain(value);
        if (plain == null || Walk.isScalar(plain)) {
            walk.write(Values.string(plain));
            return;
        }
        int indent = 8 * walk.depth();
        String name = Walk.className(plain);
        PhpArray members = walk.enter(plain);
        walk.write(name == null ? "Array\n" : name + " Object\n")
                .repeat(" ", indent)
                .write("(\n");
        for (int i = 0; i < members.size(); i++) {
            walk.repeat(" ", indent + 4)
                    .write("[")
                    .write(members.keyAt(i).toString())
                    .write("] => ");
            print(walk, members.valueAt(i));
            walk.write("\n");
        }
        walk.repeat(" ", indent).write(")\n").leave();
    }

    private static void dump(Walk walk, @Nullable Object value) {
        Object plain = Walk.plain(value);
        walk.repeat("  ", walk.depth());
        if (plain == null) {
            walk.write("NULL");
        } else if (plain instanceof Boolean) {
            walk.write("bool(" + plain + ")");
        } else if (plain instanceof Double number) {
            walk.write("float(" + Decimals.shortest(number) + ")");
        } else if (plain instanceof Number) {
            walk.write(Values.typeName(plain) + "(" + Values.string(plain) + ")");
        } else if (plain instanceof String text) {
            walk.write("string(" + Bytes.length(text) + ") \"").write(text).write("\"");
        } else {
            dumpMembers(walk, plain);
        }
        walk.write("\n");
    }

    private static void dumpMembers(Walk walk, Object container) {
        String name = Walk.className(container);
        PhpArray members = walk.enter(container);
        walk.write(name == null ? "array" : "object(" + name + ") ").write("(" + members.size() + ") {\n");
        for (int i = 0; i < members.size(); i++) {
            Object key = members.keyAt(i);
            String quote = name == null && key instanceof Long ? "" : "\"";
            walk.repeat("  ", walk.depth())
                    .write("[" + quote)
                    .write(key.toString())
                    .write(quote + "]=>\n");
            dump(walk, members.valueAt(i));
        }
        walk.leave();
        walk.repeat("  ", walk.depth()).write("}");
    }
}
