package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.scope.Assignments;
import io.github.smarty4j.internal.runtime.scope.CapturedText;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.site.Operators;
import io.github.smarty4j.value.PhpArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Emits expressions. Each leaves one value on the stack, and says what kind of value that is. */
final class ExpressionEmitter {
    private static final Object[] NO_VALUES = {};

    private ExpressionEmitter() {}

    static ValueKind value(MethodCode code, Expr expr) {
        return value(code, expr, false);
    }

    /**
     * Emits an expression.
     *
     * @param quiet true under {@code isset}, {@code ??} and the like, where what is missing is no error
     */
    static ValueKind value(MethodCode code, Expr expr, boolean quiet) {
        if (expr instanceof Expr.Literal literal) {
            return literal(code, literal.value());
        }
        if (expr instanceof Expr.Unary && ConstantValues.isConstant(expr)) {
            return literal(code, ConstantValues.of(expr));
        }
        if (code.isFullForExpressions()) {
            return MethodSplitter.expression(code, expr, quiet);
        }
        code.checkTime();
        code.expressionDepth++;
        ValueKind kind = compound(code, expr, quiet);
        code.expressionDepth--;
        return kind;
    }

    static void as(MethodCode code, Expr expr, ValueKind kind) {
        code.convert(value(code, expr), kind);
    }

    static void object(MethodCode code, Expr expr) {
        object(code, expr, false);
    }

    /** A constant number is boxed now. */
    static void object(MethodCode code, Expr expr, boolean quiet) {
        if (expr instanceof Expr.Literal literal && literal.value() instanceof Number number) {
            code.constant(number, Object.class);
        } else {
            code.convert(value(code, expr, quiet), ValueKind.OBJECT);
        }
    }

    static void quietObject(MethodCode code, Expr expr) {
        object(code, expr, true);
    }

    static void objectOrNull(MethodCode code, @Nullable Expr expr) {
        if (expr == null) {
            code.op(Opcodes.ACONST_NULL);
        } else {
            object(code, expr);
        }
    }

    static List<Expr> values(List<Argument> arguments) {
        List<Expr> values = new ArrayList<>(arguments.size());
        for (Argument argument : arguments) {
            values.add(argument.value());
        }
        return values;
    }

    /** Pushes an {@code Object[]} of values. */
    static void array(MethodCode code, List<Expr> values) {
        array(code, Object.class, values.size(), new Operands(values));
    }

    /** Pushes an array of references, each of which {@code element} pushes. */
    static void array(MethodCode code, Class<?> type, int length, MethodSplitter.Filler element) {
        if (length == 0 && type == Object.class) {
            code.constant(NO_VALUES, Object[].class);
            return;
        }
        code.push(length);
        code.type(Opcodes.ANEWARRAY, type);
        MethodSplitter.fill(code, type.arrayType(), 0, length, new Stored(element));
    }

    /** Nearly every site has an include, and a lambda's first use would add milliseconds to the first render. */
    private record Operands(List<Expr> values) implements MethodSplitter.Filler {
        @Override
        public void add(MethodCode code, int item) {
            object(code, values.get(item));
        }
    }

    private record Stored(MethodSplitter.Filler element) implements MethodSplitter.Filler {
        @Override
        public void add(MethodCode code, int item) {
            code.op(Opcodes.DUP);
            code.push(item);
            element.add(code, item);
            code.op(Opcodes.AASTORE);
        }
    }

    /** Stands in for a call that has been reported as faulty. Its parts are compiled for the faults that they may have. */
    static ValueKind faulty(MethodCode code, List<Argument> args, @Nullable List<Node> body) {
        if (body != null) {
            code.template.section("body", body);
        }
        array(code, values(args));
        return ValueKind.OBJECT;
    }

    private static ValueKind literal(MethodCode code, @Nullable Object value) {
        if (value instanceof String text) {
            code.push(text);
            return ValueKind.STRING;
        } else if (value instanceof Long number) {
            code.push(number.longValue());
            return ValueKind.LONG;
        } else if (value instanceof Double number) {
            code.push(number.doubleValue());
            return ValueKind.DOUBLE;
        } else if (value instanceof Boolean flag) {
            code.push(flag.booleanValue());
            return ValueKind.BOOLEAN;
        }
        code.constant(value, Object.class);
        return ValueKind.OBJECT;
    }

    private static ValueKind compound(MethodCode code, Expr expr, boolean quiet) {
        if (expr instanceof Expr.Variable e) {
            return Reads.variable(code, "", e.name(), quiet);
        } else if (expr instanceof Expr.Index || expr instanceof Expr.Property) {
            return Reads.member(code, expr, quiet);
        } else if (expr instanceof Expr.Modify e) {
            return Joining.joins(code, e) ? Joining.string(code, e) : PluginCall.modifier(code, e);
        } else if (expr instanceof Expr.Binary e) {
            return Operations.binary(code, e);
        } else if (expr instanceof Expr.LoopProperty e) {
            return Reads.loopProperty(code, e);
        } else if (expr instanceof Expr.Unary e) {
            return Operations.unary(code, e);
        } else if (expr instanceof Expr.Ternary e) {
            return Conditions.ternary(code, e);
        } else if (expr instanceof Expr.Isset || expr instanceof Expr.Empty) {
            return Conditions.flag(code, expr);
        } else if (expr instanceof Expr.Concat e) {
            return Joining.string(code, e);
        } else if (expr instanceof Expr.ArrayLiteral e) {
            return arrayLiteral(code, e);
        } else if (expr instanceof Expr.Trusted e) {
            object(code, e.value());
            return code.call(Operators.class, "trusted");
        } else if (expr instanceof Expr.Rendered e) {
            return rendered(code, e);
        } else if (expr instanceof Expr.BlockContent e) {
            int mark = Stores.beginCapture(code);
            Composition.blockContent(code, e);
            Stores.endCapture(code, mark);
            code.call(CapturedText.class, "get");
            return ValueKind.OBJECT;
        } else if (expr instanceof Expr.Missing) {
            return literal(code, null);
        } else if (expr instanceof Expr.Assignment e) {
            return Stores.assignment(code, e.assign());
        } else if (expr instanceof Expr.Increment e) {
            Reads.cell(code, e.variable());
            code.variables();
            code.push(e.up());
            code.push(e.prefix());
            code.at(e.at());
            code.call(Variable.class, "increment");
            code.budget();
            return code.call(Operators.class, "charged");
        }
        return Reads.other(code, expr, quiet);
    }

    private static ValueKind rendered(MethodCode code, Expr.Rendered tags) {
        Node.Print print = Expr.Rendered.solePrint(tags);
        if (print != null && !(print.filtered() && code.template.escapeHtml)) {
            as(code, print.value(), ValueKind.STRING);
        } else {
            code.frame();
            code.push(code.template.section("text", tags.body()));
            code.call(Frame.class, "capture");
        }
        return ValueKind.STRING;
    }

    /** Each use gets an array of its own, as a plugin that is given one may change it. A copy shares the elements until then. */
    private static ValueKind arrayLiteral(MethodCode code, Expr.ArrayLiteral node) {
        List<Expr.Entry> entries = node.entries();
        code.budget();
        if (ConstantValues.isFlatArray(node)) {
            code.constant(((PhpArray) Objects.requireNonNull(ConstantValues.of(node))).copy(), PhpArray.class);
            return code.call(Assignments.class, "constant");
        }
        code.push(entries.size());
        code.call(Assignments.class, "literal");
        MethodSplitter.fill(code, PhpArray.class, 0, entries.size(), (part, i) -> {
            Expr key = entries.get(i).key();
            if (key != null) {
                object(part, key);
            }
            object(part, entries.get(i).value());
            part.call(Assignments.class, key == null ? "add" : "put");
        });
        return ValueKind.OBJECT;
    }
}
