package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.member.Parameter;
import io.github.smarty4j.internal.bind.member.Preparation;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.output.PrintedText;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.internal.runtime.site.AttributeKeys;
import io.github.smarty4j.internal.runtime.site.PluginCalls;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.value.Values;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Emits one call of a plugin. Arguments are matched to parameters now, and constants converted now, so the call is
 * direct: no reflection, and no map unless the plugin asks for one.
 */
final class PluginCall {
    private static final List<Object> NO_ARGUMENTS = Arrays.asList();

    private final MethodCode code;
    private final Plugin plugin;
    private final List<Argument> args;
    private final int[] targets;
    private final Position at;

    /** Under {@code default}, a missing value is no error. */
    private final boolean quiet;

    /** The local that holds the {@link TextSink}, for a plugin that writes text. */
    private int sink;

    private PluginCall(MethodCode code, Plugin plugin, List<Argument> args, int[] targets, Position at) {
        this.targets = targets;
        this.code = code;
        this.plugin = plugin;
        this.args = args;
        this.at = at;
        this.quiet = plugin.kind() == Plugin.Kind.MODIFIER && plugin.name().equals("default");
    }

    /** Matches arguments to parameters. If they do not fit, it reports that and returns null. */
    static @Nullable PluginCall of(MethodCode code, Plugin plugin, List<Argument> args, Position at) {
        try {
            return new PluginCall(code, plugin, args, plugin.bind(Argument.names(args)), at);
        } catch (SmartyException e) {
            code.template.diagnostics.error(e.getReason(), at);
            return null;
        }
    }

    static ValueKind modifier(MethodCode code, Expr.Modify node) {
        Plugin plugin = node.plugin();
        if (plugin == null) {
            String what = node.form() == Expr.Form.CALL ? "function" : "modifier";
            String hint = Spelling.hint(
                    node.name(), code.template.linkage.registrations().modifierNames());
            code.template.diagnostics.unknown(
                    node.name(), "unknown " + what + " '" + node.name() + "'" + hint, node.at());
        }
        PluginCall call = plugin == null ? null : of(code, plugin, node.args(), node.at());
        if (call == null) {
            return ExpressionEmitter.faulty(code, node.args(), null);
        }
        if (!mapsOverArrays(code, node)) {
            return call.emit(null);
        }
        code.constant(call.plugin, Plugin.class);
        ExpressionEmitter.array(
                code,
                Object.class,
                node.args().size(),
                (part, i) -> part.convert(
                        ExpressionEmitter.value(part, node.args().get(i).value(), call.quiet), ValueKind.OBJECT));
        code.render();
        code.at(node.at());
        return code.call(PluginCalls.class, "mapped");
    }

    private static boolean mapsOverArrays(MethodCode code, Expr.Modify node) {
        return node.form() == Expr.Form.PIPE
                && code.template.linkage.settings().get(Option.MAP_MODIFIERS_OVER_ARRAYS)
                && isPositional(node);
    }

    private static boolean isPositional(Expr.Modify node) {
        for (Argument argument : node.args()) {
            if (argument.name() != null) {
                return false;
            }
        }
        return !node.args().isEmpty();
    }

    /** Tells whether this is the built-in of a name, applied once to positional arguments. */
    static boolean isPlainBuiltIn(MethodCode code, Expr.Modify node, String name) {
        Plugin plugin = node.name().equals(name) ? node.plugin() : null;
        return plugin != null && plugin.builtIn() && isPositional(node) && !mapsOverArrays(code, node);
    }

    /** Prints a modifier's result, if it is one that writes it. */
    static boolean print(MethodCode code, Expr.Modify node, boolean escape) {
        Plugin plugin = node.plugin();
        if (plugin == null
                || !(plugin.writesText() || plugin.writesMarkup())
                || mapsOverArrays(code, node)
                || code.isFullForExpressions()) {
            return false;
        }
        PluginCall call = of(code, plugin, node.args(), node.at());
        if (call == null) {
            code.discard(ExpressionEmitter.faulty(code, node.args(), null));
        } else {
            call.print(null, escape);
        }
        return true;
    }

    /** Has a modifier write its text to the {@link TextSink} on the stack, which stays there, if it is one that can. */
    static boolean append(MethodCode code, Expr.Modify node) {
        Plugin plugin = node.plugin();
        if (plugin == null || !plugin.writesText() || mapsOverArrays(code, node) || code.isFullForExpressions()) {
            return false;
        }
        PluginCall call = of(code, plugin, node.args(), node.at());
        if (call == null) {
            code.discard(ExpressionEmitter.faulty(code, node.args(), null));
            return true;
        }
        call.invokeWithSink(null);
        code.freeLocal(call.sink);
        code.op(Opcodes.SWAP);
        code.call(TextSink.class, "value");
        return true;
    }

    private void parameters(@Nullable List<Node> body, boolean exact) {
        List<Parameter> parameters = plugin.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            parameter(parameters.get(i), i, body, exact);
        }
        code.at(at);
    }

    /** Calls the plugin, with the given body if it is a block, and leaves its result on the stack. */
    ValueKind emit(@Nullable List<Node> body) {
        if (plugin.writesMarkup()) {
            int mark = Stores.beginCapture(code);
            code.discard(invoke(body));
            code.render();
            code.loadInt(mark);
            Stores.freeMark(code, mark);
            return code.call(Render.class, "takeMarkup");
        }
        if (!plugin.writesText()) {
            return invoke(body);
        }
        code.out();
        code.context();
        code.call(Output.class, "collectedText");
        invokeWithSink(body);
        code.freeLocal(sink);
        code.call(CollectedText.class, "end");
        if (plugin.returnType() != String.class) {
            return ValueKind.OBJECT;
        }
        code.type(Opcodes.CHECKCAST, String.class);
        return ValueKind.STRING;
    }

    /** Calls the plugin and prints its result, which one that has a writer does itself. */
    void print(@Nullable List<Node> body, boolean escape) {
        if (plugin.writesMarkup()) {
            code.discard(invoke(body));
        } else if (plugin.writesText()) {
            int mark = Stores.beginCapture(code);
            code.out();
            code.push(escape);
            code.call(Output.class, "printedText");
            invokeWithSink(body);
            code.loadInt(mark);
            code.call(PrintedText.class, "end");
            Stores.freeMark(code, mark);
        } else {
            Prints.top(code, invoke(body), escape);
        }
    }

    /** Takes a {@link TextSink} from the stack, and leaves what the plugin returned and the sink. */
    private void invokeWithSink(@Nullable List<Node> body) {
        sink = code.newLocal();
        code.store(sink);
        invoke(body);
        code.load(sink);
    }

    private ValueKind invoke(@Nullable List<Node> body) {
        // An application's classes may be out of the template's sight, so they are called through a constant handle.
        Method direct = plugin.builtIn() || plugin.lambda() != null ? plugin.direct() : null;
        if (direct == null) {
            code.constant(plugin.handle(), MethodHandle.class);
        } else if (plugin.lambda() != null) {
            code.constant(plugin.lambda(), direct.getDeclaringClass());
        }
        parameters(body, direct != null);
        Class<?> result;
        if (direct == null) {
            code.invokeExact(plugin.handle().type());
            result = plugin.handle().type().returnType();
        } else {
            code.call(Callee.of(direct));
            result = direct.getReturnType();
        }
        code.step();
        return widen(result);
    }

    private ValueKind widen(Class<?> result) {
        if (result == void.class) {
            code.op(Opcodes.ACONST_NULL);
        } else if (result == int.class || result == short.class || result == byte.class) {
            code.op(Opcodes.I2L);
            return ValueKind.LONG;
        } else if (result == float.class || result == char.class) {
            code.call(result == float.class ? Float.class : Character.class, "valueOf", result);
        } else if (result.isPrimitive()) {
            return result == long.class
                    ? ValueKind.LONG
                    : result == double.class ? ValueKind.DOUBLE : ValueKind.BOOLEAN;
        }
        return ValueKind.OBJECT;
    }

    private void parameter(Parameter parameter, int index, @Nullable List<Node> body, boolean exact) {
        List<Integer> given = new ArrayList<>();
        for (int i = 0; i < targets.length; i++) {
            if (targets[i] == index) {
                given.add(i);
            }
        }
        switch (parameter.role()) {
            case CONTEXT -> code.context();
            case TEXT_WRITER -> code.load(sink);
            case HTML_WRITER -> {
                code.render();
                code.call(Render.class, "html");
            }
            case BODY -> {
                code.frame();
                code.push(code.template.section("body_" + plugin.name(), body == null ? List.of() : body));
                code.call(Frame.class, "body");
            }
            case VALUE -> {
                Class<?> type = exact || parameter.type().isPrimitive() ? parameter.type() : Object.class;
                if (parameter.preparation() != null) {
                    Expr value = given.isEmpty()
                            ? null
                            : args.get(given.get(given.size() - 1)).value();
                    prepared(
                            parameter, parameter.preparation(), value, exact ? parameter.declaredType() : Object.class);
                } else if (given.isEmpty()) {
                    constant(code, parameter.defaultValue(), type);
                } else {
                    argument(code, parameter, type, args.get(given.get(given.size() - 1)));
                }
            }
            case VARARGS -> rest(parameter, given, exact);
            case LIST -> list(given);
            case MAP -> attributes(code, args, given);
        }
    }

    /** Pushes a prepared parameter; {@code value} is null if the template gives none. */
    private void prepared(Parameter parameter, Preparation preparation, @Nullable Expr value, Class<?> type) {
        if (value == null || ConstantValues.isConstant(value)) {
            try {
                Object converted =
                        value == null ? parameter.defaultValue() : parameter.convert(ConstantValues.of(value));
                code.constant(parameter.prepare(converted, null), type);
                return;
            } catch (SmartyException e) {
                report(e, value == null ? at : value.at());
            }
        }
        Expr given = value != null ? value : new Expr.Literal(null, at);
        Method computed = type == Object.class || parameter.optional() ? null : preparation.computed();
        if (computed != null) {
            argument(code, parameter, parameter.type(), new Argument(null, given, at));
            code.call(Callee.of(computed));
            return;
        }
        code.constant(parameter, Parameter.class);
        code.op(Opcodes.DUP);
        ExpressionEmitter.object(code, given);
        code.at(at);
        code.call(Parameter.class, "convert", Object.class);
        code.context();
        code.call(Parameter.class, "prepare");
        code.type(Opcodes.CHECKCAST, type);
    }

    /** As in PHP, a built-in fails only if it runs. */
    private void report(SmartyException unsuitable, Position where) {
        if (!plugin.builtIn()) {
            code.template.diagnostics.error(unsuitable.getReason(), where);
        }
    }

    private void list(List<Integer> given) {
        if (given.isEmpty()) {
            code.constant(NO_ARGUMENTS, List.class);
            return;
        }
        ExpressionEmitter.array(
                code,
                Object.class,
                given.size(),
                (part, i) ->
                        ExpressionEmitter.object(part, args.get(given.get(i)).value(), quiet));
        code.call(Arrays.class, "asList");
    }

    private static List<Expr> values(List<Argument> args, List<Integer> given) {
        List<Expr> values = new ArrayList<>();
        for (int index : given) {
            values.add(args.get(index).value());
        }
        return values;
    }

    private void rest(Parameter parameter, List<Integer> given, boolean exact) {
        Class<?> element = parameter.type().getComponentType();
        // No built-in changes its varargs.
        @Nullable
        Object[] shared = exact && element == Object.class ? ConstantValues.literals(values(args, given)) : null;
        if (shared != null) {
            code.constant(shared, Object[].class);
            return;
        }
        boolean nameable = element == Object.class || element == String.class || (exact && !element.isPrimitive());
        Class<?> type = nameable ? element : Object.class;
        ExpressionEmitter.array(
                code, type, given.size(), (part, i) -> argument(part, parameter, type, args.get(given.get(i))));
        if (!nameable) {
            code.constant(element, Class.class);
            code.call(PluginCalls.class, "retyped");
            if (exact) {
                code.type(Opcodes.CHECKCAST, parameter.type());
            }
        }
    }

    /** Pushes a map of some of the arguments. The key of a positional one is its position. */
    static void attributes(MethodCode code, List<Argument> args, List<Integer> chosen) {
        List<String> names = new ArrayList<>();
        for (int index : chosen) {
            String name = args.get(index).name();
            names.add(name != null ? name : Integer.toString(index));
        }
        if (names.size() <= AttributeKeys.MOST && new HashSet<>(names).size() == names.size()) {

            code.constant(new AttributeKeys(names), AttributeKeys.class);
            @Nullable Object[] shared = ConstantValues.literals(values(args, chosen));
            if (shared != null) {
                code.constant(shared, Object[].class);
            } else {
                ExpressionEmitter.array(code, values(args, chosen));
            }
            code.call(AttributeKeys.class, "with");
            return;
        }
        code.call(PluginCalls.class, "attributes");
        MethodSplitter.fill(code, Map.class, 0, chosen.size(), (part, i) -> {
            part.push(names.get(i));
            ExpressionEmitter.object(part, args.get(chosen.get(i)).value());
            part.call(PluginCalls.class, "put");
        });
    }

    private void argument(MethodCode into, Parameter parameter, Class<?> type, Argument argument) {
        if (argument.value() instanceof Expr.Literal literal && folded(into, parameter, type, literal)) {
            return;
        }
        ValueKind kind = ExpressionEmitter.value(into, argument.value(), quiet);
        if (kind.type == parameter.type() && kind != ValueKind.OBJECT) {
            return;
        }
        into.convert(kind, ValueKind.OBJECT);
        if (parameter.type() == Object.class || parameter.type() == Object[].class) {
            return;
        }
        into.constant(parameter, Parameter.class);
        into.op(Opcodes.SWAP);
        into.at(at);
        convert(into, parameter.type() == String.class ? String.class : type);
    }

    private static void convert(MethodCode into, Class<?> type) {
        if (type == String.class) {
            into.call(Parameter.class, "text", Object.class);
        } else if (type == boolean.class) {
            into.call(Parameter.class, "flag", Object.class);
        } else if (type == double.class || type == float.class) {
            into.call(Parameter.class, "decimal", Object.class);
            into.op(type == float.class ? Opcodes.D2F : Opcodes.NOP);
        } else if (type.isPrimitive() && type != char.class) {
            into.call(Parameter.class, "integer", Object.class);
            into.op(type == long.class ? Opcodes.NOP : Opcodes.L2I);
        } else {
            into.call(Parameter.class, "convert", Object.class);
            into.type(Opcodes.CHECKCAST, type == char.class ? Character.class : type);
            if (type == char.class) {
                into.call(Character.class, "charValue");
            }
        }
    }

    /** Converts a constant now, if the result can be shared by all renders. */
    private boolean folded(MethodCode into, Parameter parameter, Class<?> type, Expr.Literal literal) {
        Object converted;
        try {
            converted = parameter.convert(literal.value());
        } catch (SmartyException e) {
            report(e, literal.at());
            return false;
        }
        boolean immutable = converted == null
                || converted instanceof String
                || converted instanceof Number
                || converted instanceof Boolean
                || converted instanceof Character
                || converted instanceof Enum;
        if (immutable) {
            constant(into, converted, type);
        }
        return immutable;
    }

    private static void constant(MethodCode into, @Nullable Object value, Class<?> type) {
        if (!type.isPrimitive()) {
            if (value instanceof String text) {
                into.push(text);
            } else {
                into.constant(value, type);
            }
        } else if (value instanceof Number number && (type == double.class || type == float.class)) {
            into.push(number.doubleValue());
            into.op(type == float.class ? Opcodes.D2F : Opcodes.NOP);
        } else if (type == long.class) {
            into.push(Values.integer(value));
        } else {
            into.push(value instanceof Character c ? (int) c : (int) Values.integer(value));
        }
    }
}
