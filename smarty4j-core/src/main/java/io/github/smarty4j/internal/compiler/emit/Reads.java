package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.bind.member.Optionals;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.runtime.Includes;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.scope.CapturedText;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.internal.runtime.site.CallSites;
import io.github.smarty4j.internal.runtime.site.Lookups;
import io.github.smarty4j.value.Values;
import java.lang.invoke.MethodType;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits the expressions that look something up: variables, members, loops and {@code $smarty}. */
final class Reads {
    private static final MethodType READ_MEMBER = MethodType.genericMethodType(1);

    /** A call with more arguments than this goes through an array. */
    private static final int MOST_ARGUMENTS = 16;

    private Reads() {}

    /** {@code $a.name} or {@code $a->name} with a constant name, which gets a call site of its own. */
    record Member(Expr target, String name, int flags) {
        static @Nullable Member of(Expr expr) {
            if (expr instanceof Expr.Index index) {
                String name = name(index.key());
                return name != null && Values.key(name) instanceof String ? new Member(index.target(), name, 0) : null;
            }
            String name = expr instanceof Expr.Property property ? name(property.name()) : null;
            return name == null ? null : new Member(((Expr.Property) expr).target(), name, CallSites.ARROW);
        }

        private static @Nullable String name(Expr expr) {
            return expr instanceof Expr.Literal literal
                            && literal.value() instanceof String name
                            && MethodCode.isShort(name)
                    ? name
                    : null;
        }
    }

    /** Pushes the {@link Variable} itself. */
    static void cell(MethodCode code, Expr.Variable variable) {
        cell(code, "", variable.name());
    }

    private static void cell(MethodCode code, String prefix, Expr name) {
        if (name instanceof Expr.Literal literal) {
            code.variable(prefix.concat(Values.string(literal.value())));
        } else {
            code.variables();
            code.push(prefix);
            ExpressionEmitter.object(code, name);
            code.call(Variables.class, "computed");
        }
    }

    static ValueKind variable(MethodCode code, String prefix, Expr name, boolean quiet) {
        if (quiet) {
            cell(code, prefix, name);
        } else {
            readCell(code, prefix, name);
        }
        return code.call(Variable.class, "get");
    }

    /** Pushes the {@link Variable} that is about to be read. */
    static void readCell(MethodCode code, String prefix, Expr name) {
        if (code.template.strict) {
            code.variables();
            cell(code, prefix, name);
            code.at(name.at());
            code.call(Variables.class, "defined");
        } else {
            cell(code, prefix, name);
        }
    }

    static ValueKind loopProperty(MethodCode code, Expr.LoopProperty node) {
        ValueKind known = Loops.property(code, node);
        if (known != null) {
            return known;
        }
        cell(code, node.item());
        code.push(node.property());
        code.at(node.at());
        return code.call(Variable.class, "loopProperty");
    }

    /** Tells whether a {@code ?->} at or before this link makes it give null for a null target. */
    static boolean skipsOnNull(Expr link) {
        if (link instanceof Expr.Property property) {
            return property.nullSafe() || skipsOnNull(property.target());
        }
        if (link instanceof Expr.MethodCall call) {
            return call.nullSafe() || skipsOnNull(call.target());
        }
        return link instanceof Expr.Index index && skipsOnNull(index.target());
    }

    /** Pushes a link's target, and returns the label to place after the link. */
    private static Label target(MethodCode code, Expr link, Expr target, boolean quiet) {
        Label end = new Label();
        code.convert(ExpressionEmitter.value(code, target, quiet), ValueKind.OBJECT);
        if (link instanceof Expr.MethodCall call && call.nullSafe()) {
            code.call(Optionals.class, "orNull");
        }
        if (skipsOnNull(link)) {
            code.op(Opcodes.DUP);
            code.jump(Opcodes.IFNULL, end);
        }
        return end;
    }

    static ValueKind member(MethodCode code, Expr expr, boolean quiet) {
        String capture = captureName(expr);
        if (capture == null) {
            return link(code, expr, quiet);
        }
        Label whole = new Label();
        Label end = new Label();
        recentCapture(code, capture, whole);
        code.call(CapturedText.class, "get");
        code.jump(Opcodes.GOTO, end);
        code.label(whole);
        code.op(Opcodes.POP);
        link(code, expr, quiet);
        code.label(end);
        return ValueKind.OBJECT;
    }

    /** The name in {@code $smarty.capture.name}; null for any other expression. */
    static @Nullable String captureName(Expr expr) {
        return expr instanceof Expr.Index index
                        && index.target() instanceof Expr.Reserved reserved
                        && reserved.name() == Expr.Special.CAPTURE
                ? Expr.text(index.key())
                : null;
    }

    /** Pushes a capture's {@link CapturedText}, or pushes null and jumps. */
    static void recentCapture(MethodCode code, String name, Label otherwise) {
        code.render();
        code.push(name);
        code.call(Render.class, "recentCapture");
        code.op(Opcodes.DUP);
        code.jump(Opcodes.IFNULL, otherwise);
    }

    private static ValueKind link(MethodCode code, Expr expr, boolean quiet) {
        Member member = Member.of(expr);
        Label end = target(
                code, expr, expr instanceof Expr.Index index ? index.target() : ((Expr.Property) expr).target(), quiet);
        if (member != null) {
            if (!quiet) {
                MemberWatches.emit(code, member.name(), expr.at());
            }
            code.at(expr.at());
            code.member(READ_MEMBER, member.name(), member.flags() | (quiet ? CallSites.QUIET : 0));
        } else {
            code.access();
            code.op(Opcodes.SWAP);
            if (expr instanceof Expr.Index index) {
                code.convert(ExpressionEmitter.value(code, index.key(), quiet), ValueKind.OBJECT);
            } else {
                ExpressionEmitter.as(code, ((Expr.Property) expr).name(), ValueKind.STRING);
            }
            code.push(quiet);
            code.at(expr.at());
            code.call(
                    Access.class,
                    expr instanceof Expr.Index ? "index" : "property",
                    Object.class,
                    expr instanceof Expr.Index ? Object.class : String.class,
                    boolean.class);
            code.step();
        }
        code.label(end);
        return ValueKind.OBJECT;
    }

    private static ValueKind method(MethodCode code, Expr.MethodCall node, boolean quiet) {
        Label end = target(code, node, node.target(), quiet);
        String name = Member.name(node.name());
        if (name != null && node.args().size() <= MOST_ARGUMENTS) {
            for (Expr argument : node.args()) {
                ExpressionEmitter.object(code, argument);
            }
            code.at(node.at());
            code.dynamic(MethodType.genericMethodType(1 + node.args().size()), name, CallSites.CALL);
        } else {
            code.access();
            code.op(Opcodes.SWAP);
            ExpressionEmitter.as(code, node.name(), ValueKind.STRING);
            ExpressionEmitter.array(code, node.args());
            code.at(node.at());
            code.call(Access.class, "call", Object.class, String.class, Object[].class);
        }
        code.step();
        code.label(end);
        return ValueKind.OBJECT;
    }

    static ValueKind other(MethodCode code, Expr expr, boolean quiet) {
        if (expr instanceof Expr.MethodCall e) {
            return method(code, e, quiet);
        } else if (expr instanceof Expr.ConfigValue e) {
            return variable(code, Variables.CONFIG, e.name(), quiet);
        } else if (expr instanceof Expr.NamedLoop e) {
            cell(code, Variables.loopPrefix(e.section()), e.name());
            if ("index".equals(Expr.text(e.property()))) {
                return code.call(Variable.class, "loopIndex");
            }
            ExpressionEmitter.object(code, e.property());
            code.at(e.at());
            return code.call(Variable.class, "loopProperty");
        } else if (expr instanceof Expr.Reserved e) {
            return reserved(code, e.name());
        }
        code.render();
        String lookup = registered(code, expr, quiet);
        code.at(expr.at());
        code.step();
        return code.call(Lookups.class, lookup);
    }

    /** Pushes the arguments for something that the application registered, and names the method that reads it. */
    private static String registered(MethodCode code, Expr expr, boolean quiet) {
        if (expr instanceof Expr.Constant e) {
            ExpressionEmitter.object(code, e.name());
            code.push(quiet);
            return "constant";
        } else if (expr instanceof Expr.StaticField e) {
            ExpressionEmitter.object(code, e.alias());
            ExpressionEmitter.as(code, e.name(), ValueKind.STRING);
            return "staticField";
        } else if (expr instanceof Expr.StaticCall e) {
            ExpressionEmitter.object(code, e.alias());
            ExpressionEmitter.as(code, e.name(), ValueKind.STRING);
            ExpressionEmitter.array(code, e.args());
            return "staticCall";
        } else if (expr instanceof Expr.InstanceOf e) {
            ExpressionEmitter.object(code, e.value());
            ExpressionEmitter.object(code, e.alias());
            return "isInstance";
        }
        Expr.Stream stream = (Expr.Stream) expr;
        code.push(stream.scheme());
        code.push(stream.name());
        return "stream";
    }

    private static ValueKind reserved(MethodCode code, Expr.Special name) {
        Settings settings = code.template.linkage.settings();
        return switch (name) {
            case NOW -> code.call(Lookups.class, "now");
            case VERSION -> text(code, settings.get(Option.SMARTY_VERSION));
            case LDELIM -> text(code, settings.get(Option.LEFT_DELIMITER));
            case RDELIM -> text(code, settings.get(Option.RIGHT_DELIMITER));
            case TEMPLATE, CURRENT_DIR -> {
                code.frame();
                yield code.call(Lookups.class, name == Expr.Special.TEMPLATE ? "template" : "directory");
            }
            case CAPTURE -> {
                code.render();
                yield code.call(Render.class, "captures");
            }
            case INCLUDE -> {
                code.render();
                yield code.call(Includes.class, "parameters");
            }
            case GET, POST, REQUEST, COOKIES, SESSION, SERVER, ENV -> {
                code.render();
                code.push(name.name().toLowerCase(Locale.ROOT));
                yield code.call(Lookups.class, "request");
            }
        };
    }

    private static ValueKind text(MethodCode code, String text) {
        code.push(text);
        return ValueKind.STRING;
    }
}
