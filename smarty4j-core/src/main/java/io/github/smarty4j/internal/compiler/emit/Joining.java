package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.compiler.pass.Effects;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.output.PrintedText;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.internal.text.HtmlSpecials;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** Emits double-quoted strings and chains of {@code cat}, whose parts are written one after the other to a {@link TextSink}. */
final class Joining implements MethodSplitter.Filler {
    /** Where the parts go. */
    private enum Target {
        STRING,
        PAGE,
        ESCAPED_PAGE
    }

    private final List<Expr> parts;
    private final Target target;

    private Joining(List<Expr> parts, Target target) {
        this.parts = parts;
        this.target = target;
    }

    /** The operands of an expression that joins strings, or none. */
    static List<Expr> operands(MethodCode code, Expr expr) {
        if (expr instanceof Expr.Concat concat) {
            return concat.parts();
        }
        if (expr instanceof Expr.Modify modify && PluginCall.isPlainBuiltIn(code, modify, "cat")) {
            return ExpressionEmitter.values(modify.args());
        }
        return List.of();
    }

    static boolean joins(MethodCode code, Expr expr) {
        return !operands(code, expr).isEmpty();
    }

    /** Lists what is joined, however it is nested. {@code emitting} is false for a look ahead. */
    private static List<Expr> parts(MethodCode code, Expr whole, boolean emitting) {
        List<Expr> parts = new ArrayList<>();
        Deque<Expr> waiting = new ArrayDeque<>();
        waiting.push(whole);
        while (!waiting.isEmpty()) {
            Expr next = waiting.pop();
            Node.Print print = Expr.Rendered.solePrint(next);
            if (emitting && print != null && print.filtered() && code.template.escapeHtml) {
                code.template.skipSection();
            }
            if (print != null && print.value() instanceof Expr.Trusted trusted) {
                next = trusted.value();
            } else if (print != null && !(print.filtered() && code.template.escapeHtml)) {
                next = print.value();
            }
            List<Expr> operands = operands(code, next);
            for (int i = operands.size() - 1; i >= 0; i--) {
                waiting.push(operands.get(i));
            }
            if (operands.isEmpty()) {
                parts.add(next);
            }
        }
        return parts;
    }

    /** Pushes the joined string. */
    static ValueKind string(MethodCode code, Expr whole) {
        List<Expr> parts = parts(code, whole, true);
        if (parts.size() == 1 && Expr.Rendered.solePrint(parts.get(0)) == null) {
            ExpressionEmitter.as(code, parts.get(0), ValueKind.STRING);
            return ValueKind.STRING;
        }
        code.out();
        code.context();
        code.call(Output.class, "collectedText");
        MethodSplitter.fill(code, TextSink.class, 0, parts.size(), new Joining(parts, Target.STRING));
        code.call(CollectedText.class, "text");
        code.step();
        return ValueKind.STRING;
    }

    /** Prints the parts without joining them, unless one may itself print, which it must do ahead of them all. */
    static boolean print(MethodCode code, Expr whole, boolean escape) {
        List<Expr> ahead = parts(code, whole, false);
        if (Effects.mayPrint(ahead.subList(1, ahead.size()))) {
            return false;
        }
        List<Expr> parts = parts(code, whole, true);
        int mark = Stores.beginCapture(code);
        code.op(Opcodes.ACONST_NULL);
        code.out();
        code.push(escape);
        code.call(Output.class, "printedText");
        MethodSplitter.fill(
                code, TextSink.class, 0, parts.size(), new Joining(parts, escape ? Target.ESCAPED_PAGE : Target.PAGE));
        code.loadInt(mark);
        code.call(PrintedText.class, "end");
        Stores.freeMark(code, mark);
        code.step();
        return true;
    }

    @Override
    public void add(MethodCode code, int item) {
        Expr part = parts.get(item);
        String text = Expr.text(part);
        Node.Print escaped = Expr.Rendered.solePrint(part);
        if (text != null && target != Target.STRING && !Bytes.hasRaw(text)) {
            Prints.text(code, target == Target.PAGE ? text : HtmlSpecials.escape(text));
        } else if (escaped != null) {
            ExpressionEmitter.object(code, escaped.value());
            code.context();
            code.at(escaped.value().at());
            code.call(TextSink.class, "escapedValue");
        } else if (!(part instanceof Expr.Modify modify && PluginCall.append(code, modify))) {
            ValueKind kind = ExpressionEmitter.value(code, part);
            code.at(part.at());
            if (kind == ValueKind.LONG || kind == ValueKind.STRING) {
                code.call(TextSink.class, "append", kind == ValueKind.LONG ? long.class : String.class);
            } else {
                code.convert(kind, ValueKind.OBJECT);
                code.call(TextSink.class, "value");
            }
        }
    }
}
