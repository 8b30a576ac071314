package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.output.Printers;
import io.github.smarty4j.internal.runtime.scope.CapturedText;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.site.CallSites;
import io.github.smarty4j.internal.runtime.site.PluginCalls;
import io.github.smarty4j.internal.text.Bytes;
import java.lang.invoke.MethodType;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits output. */
final class Prints {
    private static final MethodType PRINT_MEMBER = MethodType.methodType(void.class, Object.class, Output.class);

    private Prints() {}

    static void text(MethodCode code, String text) {
        code.writeText(Bytes.encode(text));
    }

    /** Lets a streamed page send what it has. This stands wherever code repeats: in loops, and before calls. */
    static void drain(MethodCode code) {
        if (code.template.linkage.streams()) {
            code.out();
            code.call(Output.class, "drain");
        }
    }

    static void print(MethodCode code, Node.Print print) {
        ValuePrinter printer = code.template.printer(print.at());
        if (printer == null) {
            value(code, print.value(), print.filtered() && code.template.escapeHtml);
        } else {
            top(code, ExpressionEmitter.value(code, print.value()), printer, print.at());
        }
    }

    /** Prints the value on the stack in a place that is not HTML text. */
    static void top(MethodCode code, ValueKind kind, ValuePrinter printer, Position at) {
        code.convert(kind, ValueKind.OBJECT);
        code.checkTime();
        code.constant(printer, ValuePrinter.class);
        code.render();
        code.at(at);
        code.call(PluginCalls.class, "print");
    }

    static void value(MethodCode code, Expr value, boolean escape) {
        if (value instanceof Expr.Trusted trusted) {
            value(code, trusted.value(), false);
        } else if (value instanceof Expr.BlockContent content) {
            Composition.blockContent(code, content);
        } else if (!direct(code, value, escape)) {
            ValueKind kind = ExpressionEmitter.value(code, value);
            code.at(value.at());
            top(code, kind, escape);
        }
    }

    /** Prints an expression without making its value, if it is of a kind that allows that. */
    private static boolean direct(MethodCode code, Expr value, boolean escape) {
        if (value instanceof Expr.Variable variable) {
            code.checkTime();
            Reads.readCell(code, "", variable.name());
            code.out();
            code.at(value.at());
            code.call(Variable.class, escape ? "html" : "raw");
            return true;
        }
        if (Joining.joins(code, value)) {
            return Joining.print(code, value, escape);
        }
        if (value instanceof Expr.Modify modify) {
            return PluginCall.print(code, modify, escape);
        }
        String capture = Reads.captureName(value);
        if (capture == null) {
            return member(code, value, escape);
        }
        Label whole = new Label();
        Label end = new Label();
        code.checkTime();
        Reads.recentCapture(code, capture, whole);
        code.out();
        code.push(escape);
        code.call(CapturedText.class, "print");
        code.jump(Opcodes.GOTO, end);
        code.label(whole);
        code.op(Opcodes.POP);
        top(code, ExpressionEmitter.value(code, value), escape);
        code.label(end);
        return true;
    }

    /** Prints {@code $a.b} with one call site, so that a number is never boxed. */
    private static boolean member(MethodCode code, Expr value, boolean escape) {
        Reads.Member member = Reads.Member.of(value);
        if (member == null || Reads.skipsOnNull(value)) {
            return false;
        }
        ExpressionEmitter.object(code, member.target());
        MemberWatches.emit(code, member.name(), value.at());
        code.out();
        code.at(value.at());
        code.member(PRINT_MEMBER, member.name(), member.flags() | (escape ? CallSites.ESCAPE : 0));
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
