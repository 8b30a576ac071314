package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.Location;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.php.Arithmetic;
import io.github.smarty4j.internal.registry.RegisteredObject;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Functions;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import io.github.smarty4j.internal.runtime.site.PluginCalls;
import io.github.smarty4j.plugin.CompilerTag;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits the tags that plugins and registered objects provide. */
final class TagEmitter {
    private TagEmitter() {}

    /** A tag's arguments, less one attribute that the compiler handles. */
    private record Without(List<Argument> rest, @Nullable Expr taken) {
        static Without of(List<Argument> args, String name) {
            List<Argument> rest = new ArrayList<>();
            Expr taken = null;
            for (Argument argument : args) {
                if (name.equals(argument.name())) {
                    taken = argument.value();
                } else {
                    rest.add(argument);
                }
            }
            return new Without(rest, taken);
        }
    }

    static void plugin(MethodCode code, Node.Tag node) {
        Plugin plugin = node.plugin();
        if (node.compilerTag() != null) {
            compileTime(code, node.compilerTag(), node);
        } else if (plugin == null) {
            // The parser has reported it, as it cannot know whether such a tag has a body.
            code.discard(ExpressionEmitter.faulty(code, node.args(), node.body()));
        } else if (plugin.replaceable() && node.body() == null) {
            replaceable(code, plugin, node);
        } else {
            call(code, plugin, node);
        }
    }

    private static void call(MethodCode code, Plugin plugin, Node.Tag node) {
        boolean typed = !plugin.raw();
        Without assign = typed && plugin.indexOf("assign") < 0
                ? Without.of(node.args(), "assign")
                : new Without(node.args(), null);
        Without nofilter = typed ? Without.of(assign.rest(), "nofilter") : new Without(assign.rest(), null);
        PluginCall call = PluginCall.of(code, plugin, nofilter.rest(), node.at());
        ValuePrinter printer = code.template.printer(node.at());
        if (call != null && assign.taken() == null && printer != null) {
            Prints.top(code, call.emit(node.body()), printer, node.at());
            return;
        } else if (call != null && assign.taken() == null) {
            boolean unfiltered = nofilter.taken() instanceof Expr.Literal flag && Values.truth(flag.value());
            call.print(node.body(), typed && node.body() == null && !unfiltered && code.template.escapeHtml);
            return;
        }
        ValueKind result =
                call == null ? ExpressionEmitter.faulty(code, node.args(), node.body()) : call.emit(node.body());
        if (assign.taken() == null) {
            code.discard(result);
            return;
        }

        code.convert(result, ValueKind.OBJECT);
        if (plugin.builtIn() && plugin.returnType() == Markup.class) {
            // What Smarty's own tags assign is a plain string.
            code.convert(ValueKind.OBJECT, ValueKind.STRING);
        }
        Stores.assignTo(code, assign.taken());
    }

    /** A library's tag gives way to a template function of its name, which an includer may define. */
    private static void replaceable(MethodCode code, Plugin plugin, Node.Tag node) {
        TemplateCode template = code.template;
        Without assign = Without.of(node.args(), "assign");
        Node.Call function = new Node.Call(
                new Expr.Literal(node.name(), node.at()), assign.rest(), assign.taken(), false, node.at());
        boolean named = !Argument.names(node.args()).contains(null);
        if (template.outline.functions().containsKey(node.name())) {
            Composition.call(code, function);
            return;
        }
        if (!named || template.inTwofoldTag) {
            call(code, plugin, node);
            return;
        }
        unlessDefined(code, function, () -> {
            String mismatch =
                    mismatch(plugin, Without.of(assign.rest(), "nofilter").rest());
            if (mismatch == null) {
                call(code, plugin, node);
            } else {
                code.at(node.at());
                code.push(mismatch);
                code.call(PluginCalls.class, "mismatch");
                code.op(Opcodes.ATHROW);
            }
        });
    }

    /** Emits the call of a template function for a render that has met it, and a tag's own code for any other. */
    static void unlessDefined(MethodCode code, Node.Call function, Runnable own) {
        if (code.template.inTwofoldTag) {
            own.run();
            return;
        }
        code.template.inTwofoldTag = true;
        Label undefined = new Label();
        Label end = new Label();
        code.frame();
        code.push(Objects.requireNonNull(Expr.text(function.name())));
        code.call(Functions.class, "isDefined");
        code.jump(Opcodes.IFEQ, undefined);
        Composition.call(code, function);
        code.jump(Opcodes.GOTO, end);
        code.label(undefined);
        own.run();
        code.label(end);
        code.template.inTwofoldTag = false;
    }

    private static @Nullable String mismatch(Plugin plugin, List<Argument> args) {
        try {
            plugin.bind(Argument.names(args));
            return null;
        } catch (SmartyException e) {
            return e.getReason();
        }
    }

    private static void compileTime(MethodCode code, CompilerTag tag, Node.Tag node) {
        try {
            Prints.text(code, output(code, tag, node));
        } catch (TemplateSyntaxException e) {
            code.template.diagnostics.error(e, node.at());
        }
    }

    private static String output(MethodCode code, CompilerTag tag, Node.Tag node) {
        Map<String, @Nullable Object> params = new LinkedHashMap<>();
        for (Argument argument : node.args()) {
            params.put(
                    argument.name() != null ? argument.name() : Integer.toString(params.size()),
                    constant(code, node, argument.value()));
        }
        Location where = code.template.locate(node.at());
        try {
            return Values.string(tag.compile(params, where));
        } catch (RuntimeException e) {
            throw new TemplateSyntaxException(
                    e instanceof SmartyException known ? known.getReason() : e.toString(), where, e);
        }
    }

    private static @Nullable Object constant(MethodCode code, Node.Tag tag, Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return literal.value();
        }
        if (expr instanceof Expr.Unary minus
                && minus.operator() == Expr.UnaryOperator.NEGATE
                && constant(code, tag, minus.operand()) instanceof Number number) {
            return Arithmetic.negate(number);
        }
        if (!(expr instanceof Expr.ArrayLiteral literal)) {
            throw code.template
                    .diagnostics
                    .source()
                    .error(
                            "{" + tag.name() + "} runs when the template compiles, so its attributes must be constants",
                            expr.at());
        }
        PhpArray array = new PhpArray();
        for (Expr.Entry entry : literal.entries()) {
            if (entry.key() == null) {
                array.add(constant(code, tag, entry.value()));
            } else {
                array.put(constant(code, tag, entry.key()), constant(code, tag, entry.value()));
            }
        }
        return array;
    }

    static void member(MethodCode code, Node.ObjectTag node) {
        RegisteredObject object = node.registered();
        if (object == null) {
            code.template.diagnostics.unknown(
                    node.object(), "no object is registered as '" + node.object() + "'", node.at());
        } else {
            try {
                object.check(node.member());
            } catch (SmartyException e) {
                code.template.diagnostics.error(e.getReason(), node.at());
            }
        }
        Without assign = Without.of(node.args(), "assign");
        Without nofilter = Without.of(assign.rest(), "nofilter");
        code.constant(object, RegisteredObject.class);
        code.push(node.member());
        allAttributes(code, nofilter.rest());
        if (node.body() == null) {
            code.op(Opcodes.ACONST_NULL);
        } else {
            code.frame();
            code.push(code.template.section("body_" + node.member(), node.body()));
            code.call(Frame.class, "body");
        }
        code.render();
        code.at(node.at());
        code.call(PluginCalls.class, "member");
        finish(code, node, assign.taken(), node.body() == null && nofilter.taken() == null && code.template.escapeHtml);
    }

    static void insert(MethodCode code, Node.Insert node) {
        Without assign = Without.of(node.args(), "assign");
        allAttributes(code, assign.rest());
        code.render();
        code.at(node.at());
        code.call(PluginCalls.class, "insert");
        finish(code, node, assign.taken(), false);
    }

    private static void allAttributes(MethodCode code, List<Argument> args) {
        List<Integer> all = new ArrayList<>();
        for (int i = 0; i < args.size(); i++) {
            all.add(i);
        }
        PluginCall.attributes(code, args, all);
    }

    private static void finish(MethodCode code, Node node, @Nullable Expr assign, boolean escape) {
        ValuePrinter printer = code.template.printer(node.at());
        if (assign == null && printer != null) {
            Prints.top(code, ValueKind.OBJECT, printer, node.at());
        } else if (assign == null) {
            Prints.top(code, ValueKind.OBJECT, escape);
        } else {
            Stores.assignTo(code, assign);
        }
    }
}
