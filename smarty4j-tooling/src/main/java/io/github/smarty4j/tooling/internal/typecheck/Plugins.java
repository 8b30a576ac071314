package io.github.smarty4j.tooling.internal.typecheck;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.NULL;
import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.bind.member.Members;
import io.github.smarty4j.internal.bind.member.Parameter;
import io.github.smarty4j.internal.bind.plugin.ObjectTags;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.registry.RegisteredObject;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.tooling.internal.types.Compatibility;
import io.github.smarty4j.tooling.internal.types.Generics;
import io.github.smarty4j.tooling.internal.types.MemberLookup;
import io.github.smarty4j.tooling.internal.types.Resolution;
import io.github.smarty4j.tooling.internal.types.TypeMember;
import io.github.smarty4j.tooling.internal.types.ValueType;
import io.github.smarty4j.tooling.internal.types.ValueType.Scalar;
import io.github.smarty4j.tooling.internal.types.ValueType.Table;
import io.github.smarty4j.value.PhpArray;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Checks the arguments of modifiers and tags against their signatures, and gives the types of their results. */
final class Plugins {
    private static final Set<String> PICKING = Set.of("reset", "end", "current", "array_shift", "array_pop");
    private static final Set<String> SELECTING = Set.of(
            "array_filter",
            "array_unique",
            "array_diff",
            "array_diff_key",
            "array_intersect",
            "array_values",
            "array_reverse",
            "array_slice");

    private final Walk walk;

    Plugins(Walk walk) {
        this.walk = walk;
    }

    ValueType modifier(Expr.Modify call) {
        Plugin plugin = call.plugin();
        boolean fallback = call.name().equals("default");
        List<Argument> args = call.args();
        List<ValueType> given = args.stream()
                .map(argument -> walk.expressions.type(argument.value(), fallback))
                .toList();
        if (plugin == null || plugin.replaceable()) {
            walk.forms.field(call.name(), args);
            MessageKeys.check(walk, call.name(), args);
        }
        boolean mapped =
                call.form() == Expr.Form.PIPE && walk.checker.engine.settings().get(Option.MAP_MODIFIERS_OVER_ARRAYS);
        if (plugin == null || mapped) {
            return UNKNOWN;
        }
        List<ValueType> bound = arguments(plugin, args);
        if (mayAssign(plugin)) {
            assignsUnseen(args);
        }
        return plugin.builtIn() && !given.isEmpty() ? builtIn(plugin, args, given) : result(plugin, bound);
    }

    private ValueType builtIn(Plugin plugin, List<Argument> args, List<ValueType> given) {
        String name = plugin.name();
        ValueType first = given.get(0);
        DatePatterns.check(walk.findings(), name, args);
        if (name.equals("in_array") && args.size() > 1) {
            walk.conditions.compareWithEach(args.get(0).value(), args.get(1).value());
        } else if (name.equals("default")) {
            return given.stream().reduce(NULL, ValueType::or);
        } else if (PICKING.contains(name)) {
            return walk.lookup.element(first);
        } else if (SELECTING.contains(name)) {
            return Table.of(walk.lookup.element(first));
        } else if (name.equals("array_chunk")) {
            return Table.of(Table.of(walk.lookup.element(first)));
        } else if (name.equals("array_merge")) {
            return Table.of(given.stream().map(walk.lookup::element).reduce(NULL, ValueType::or));
        } else if (name.equals("array_keys")) {
            return Table.of(walk.lookup.key(first));
        }
        return result(plugin, List.of());
    }

    /** Returns the type of what the tag gives to {@code assign}. */
    ValueType tag(Node.Tag tag) {
        Plugin plugin = tag.plugin();
        tag.args().forEach(argument -> walk.expressions.type(argument.value()));
        List<ValueType> bound = List.of();
        boolean library = plugin == null || plugin.replaceable();
        if (library && tag.body() == null && walk.includes.isFunction(tag.name())) {
            walk.includes.call(tag.name(), tag.args(), tag.at());
            return UNKNOWN;
        } else if (plugin != null && !plugin.raw()) {
            bound = arguments(
                    plugin,
                    tag.args().stream()
                            .filter(argument -> !"nofilter".equals(argument.name()))
                            .filter(argument -> !"assign".equals(argument.name()) || plugin.indexOf("assign") >= 0)
                            .toList());
        }
        if (library) {
            walk.forms.field(tag.name(), tag.args());
            MessageKeys.check(walk, tag.name(), tag.args());
        }
        if (plugin == null ? tag.compilerTag() == null && !StarterTags.NAMES.contains(tag.name()) : mayAssign(plugin)) {
            assignsUnseen(tag.args());
        }
        List<Node> body = tag.body();
        if (body != null) {
            walk.forms.within(
                    library ? tag.name() : "",
                    tag.args(),
                    () -> walk.statements.repeat(body, () -> walk.statements.nodes(body)));
        }
        return plugin == null || plugin.builtIn() || plugin.indexOf("assign") >= 0 ? UNKNOWN : result(plugin, bound);
    }

    void objectTag(Node.ObjectTag tag) {
        tag.args().forEach(argument -> walk.expressions.type(argument.value()));
        RegisteredObject registered = tag.registered();
        List<TypeMember> members = registered == null
                ? List.of()
                : walk.lookup.members(Generics.of(registered.object().getClass()));
        List<TypeMember> named = members.stream()
                .filter(member -> ObjectTags.isSameMember(member.name(), tag.member()))
                .toList();
        if (registered != null && named.isEmpty()) {
            Resolution resolution =
                    walk.lookup.property(Generics.of(registered.object().getClass()), tag.member());
            if (resolution.fault() != null && Members.of(Object.class).methods(tag.member()) == null) {
                walk.findings()
                        .error(
                                "the object '" + tag.object() + "' has no member " + Spelling.quote(tag.member()),
                                Spelling.nearest(
                                        tag.member(),
                                        members.stream().map(TypeMember::name).toList()),
                                tag.at());
            }
        }
        boolean takesContext = named.stream()
                .anyMatch(member -> member.member() instanceof Method method
                        && List.of(method.getParameterTypes()).contains(Context.class));
        if (registered == null || takesContext) {
            assignsUnseen(tag.args());
        }
        List<Node> body = tag.body();
        if (body != null) {
            walk.statements.repeat(body, () -> walk.statements.nodes(body));
        }
    }

    /** After a plugin that may assign anything, and most likely the variables that it is given the names of. */
    void assignsUnseen(List<Argument> args) {
        List<String> named = args.stream()
                .map(argument -> Expr.text(argument.value()))
                .filter(name -> name != null && walk.flow.types().containsKey(name))
                .toList();
        walk.flow = walk.flow.open().forget(named);
    }

    /** The engine's and the starter's own assign only where {@code assign} says. */
    private boolean mayAssign(Plugin plugin) {
        Method method = plugin.method();
        return !plugin.builtIn()
                && (method == null || walk.checker.classes.mayAssignVariables(method.getDeclaringClass()))
                && !plugin.replaceable()
                && plugin.parameters().stream().anyMatch(parameter -> parameter.role() == Parameter.Role.CONTEXT);
    }

    /** Checks them, and returns the type that each parameter is given. */
    private List<ValueType> arguments(Plugin plugin, List<Argument> args) {
        int[] targets;
        try {
            targets = plugin.bind(Argument.names(args));
        } catch (SmartyException e) {
            // The compiler reports that.
            return List.of();
        }
        List<ValueType> bound =
                new ArrayList<>(Collections.nCopies(plugin.parameters().size(), NULL));
        for (int i = 0; i < targets.length; i++) {
            Parameter parameter = targets[i] < 0 ? null : plugin.parameters().get(targets[i]);
            Expr value = args.get(i).value();
            ValueType given = walk.result.typeOf(value);
            if (parameter != null) {
                bound.set(targets[i], given.or(bound.get(targets[i])));
            }
            // The compiler converts a literal itself.
            if (parameter == null
                    || (parameter.role() != Parameter.Role.VALUE && parameter.role() != Parameter.Role.VARARGS)
                    || (value instanceof Expr.Literal && parameter.converts())) {
                continue;
            }
            ValueType wanted = Generics.of(parameter.genericType());
            boolean judged =
                    given.isFromJava() || walk.contract.surelyJava || !(plugin.builtIn() || plugin.replaceable());
            // The built-ins juggle scalars as PHP does.
            boolean juggled = plugin.builtIn()
                    && given.options().stream()
                            .allMatch(option -> option instanceof Scalar
                                    || Generics.of(Boolean.class).equals(option));
            if (judged && !juggled && !walk.checker.compatibility.converts(given, wanted)) {
                walk.findings()
                        .error(
                                parameter + " must be " + (parameter.type() == PhpArray.class ? "an array" : wanted)
                                        + ", not " + Compatibility.describe(given),
                                Expressions.whole(value));
            }
        }
        return bound;
    }

    private ValueType result(Plugin plugin, List<ValueType> bound) {
        Class<?> type = MethodType.methodType(plugin.returnType()).wrap().returnType();
        if (plugin.builtIn() || plugin.replaceable()) {
            return Access.isScalar(type) ? Scalar.of(type) : UNKNOWN;
        }
        Method method = plugin.method();
        if (type == Void.class || method == null) {
            return type == Void.class ? UNKNOWN : Generics.of(plugin.returnType());
        }
        return MemberLookup.unlessUnloadable(
                () -> walk.lookup.result(method, Generics.of(method.getGenericReturnType()), bound), UNKNOWN);
    }
}
