package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.output.Printers;
import io.github.smarty4j.internal.runtime.site.CallSites;
import io.github.smarty4j.internal.text.Bytes;
import java.lang.invoke.MethodType;

/** Emits output. */
final class Prints {
    private static final MethodType PRINT_MEMBER = MethodType.methodType(void.class, Object.class, Output.class);

    private static final int MOST_WORDS = 4;

    private Prints() {}

    /** Short text is stored from constants in the code, which beats a call to copy it. */
    static void text(MethodCode code, String text) {
        byte[] bytes = Bytes.encode(text);
        code.out();
        if (bytes.length > MOST_WORDS * Long.BYTES) {
            code.constant(bytes, byte[].class);
            code.writeText(byte[].class);
            return;
        }
        int words = Math.max(1, (bytes.length + Long.BYTES - 1) / Long.BYTES);
        Class<?>[] parameters = new Class<?>[words + 1];
        for (int i = 0; i < words; i++) {
            code.push(packed(bytes, i * Long.BYTES));
            parameters[i] = long.class;
        }
        code.push(bytes.length);
        parameters[words] = int.class;
        code.writeText(parameters);
    }

    private static long packed(byte[] bytes, int from) {
        long packed = 0;
        for (int i = Math.min(bytes.length, from + Long.BYTES) - 1; i >= from; i--) {
            packed = packed << Byte.SIZE | (bytes[i] & 0xFF);
        }
        return packed;
    }

    static void value(MethodCode code, Expr value, boolean escape) {
        if (value instanceof Expr.Trusted trusted) {
            value(code, trusted.value(), false);
        } else if (value instanceof Expr.BlockContent content) {
            Composition.blockContent(code, content);
        } else if (!member(code, value, escape)
                && !(value instanceof Expr.Modify modify && PluginCall.print(code, modify, escape))) {
            ValueKind kind = ExpressionEmitter.value(code, value);
            code.at(value.at());
            top(code, kind, escape);
        }
    }

    /** Prints {@code $a.b} with one call site, so that a number is never boxed. */
    private static boolean member(MethodCode code, Expr value, boolean escape) {
        Reads.Member member = Reads.Member.of(value);
        if (member == null || Reads.skipsOnNull(value)) {
            return false;
        }
        ExpressionEmitter.object(code, member.target());
        code.out();
        code.at(value.at());
        code.dynamic(PRINT_MEMBER, member.name(), member.flags() | (escape ? CallSites.ESCAPE : 0));
        return true;
    }

    /** Prints the value on the stack. */
    static void top(MethodCode code, ValueKind kind, boolean escape) {
        ValueKind printed = kind == ValueKind.BOOLEAN ? ValueKind.OBJECT : kind;
        code.convert(kind, printed);
        code.out();
        code.call(
                Printers.class,
                printed.type.isPrimitive() ? "number" : escape ? "html" : "raw",
                printed.type,
                Output.class);
    }
}
