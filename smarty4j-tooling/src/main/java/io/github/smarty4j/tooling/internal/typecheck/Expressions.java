package io.github.smarty4j.tooling.internal.typecheck;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.NULL;
import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.tooling.internal.types.Compatibility;
import io.github.smarty4j.tooling.internal.types.Generics;
import io.github.smarty4j.tooling.internal.types.MemberLookup;
import io.github.smarty4j.tooling.internal.types.Resolution;
import io.github.smarty4j.tooling.internal.types.TypeMember;
import io.github.smarty4j.tooling.internal.types.ValueType;
import io.github.smarty4j.tooling.internal.types.ValueType.Instance;
import io.github.smarty4j.tooling.internal.types.ValueType.Scalar;
import io.github.smarty4j.tooling.internal.types.ValueType.Table;
import io.github.smarty4j.value.Values;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Gives each expression its type, and reports the members and variables that cannot exist. */
final class Expressions {
    /** What a component or a layout is given without being told. */
    static final Set<String> IMPLICIT = Set.of("slot", "slots", "content");

    private final Walk walk;

    Expressions(Walk walk) {
        this.walk = walk;
    }

    /** An expression's extent, with the caret at its start if that is on the same line. */
    static Position whole(Expr expr) {
        Position at = expr.at();
        int back = at.caret() - at.start();
        return back < at.column() ? new Position(at.line(), at.column() - back, at.start(), at.start(), at.end()) : at;
    }

    ValueType type(Expr expr) {
        return type(expr, false);
    }

    /** Takes whether the expression is under {@code isset} or {@code default}, and so may be meant to find nothing. */
    ValueType type(Expr expr, boolean guarded) {
        String path = expr instanceof Expr.Variable ? null : Flow.path(expr);
        ValueType told = path == null ? null : walk.flow.types().get(path);
        int reported = walk.findings().list.size();
        ValueType type = infer(expr, guarded);
        if (told != null) {
            // The condition has been through the same steps.
            walk.findings().list.subList(reported, walk.findings().list.size()).clear();
            type = told;
        }
        walk.result.types.put(expr, type);
        return type;
    }

    private ValueType infer(Expr expr, boolean guarded) {
        if (expr instanceof Expr.Literal literal) {
            Object value = literal.value();
            return value == null
                    ? NULL
                    : Access.isScalar(value.getClass()) ? new Scalar(value.getClass(), value) : UNKNOWN;
        } else if (expr instanceof Expr.Variable variable) {
            return variable(variable, guarded);
        } else if (expr instanceof Expr.Index index) {
            return member(expr, index.target(), index.key(), guarded);
        } else if (expr instanceof Expr.Property property) {
            return member(expr, property.target(), property.name(), guarded);
        } else if (expr instanceof Expr.MethodCall call) {
            ValueType owner = type(call.target(), guarded);
            return call(
                    expr,
                    call.name(),
                    call.args(),
                    name -> walk.lookup.method(owner, name, call.args().size()));
        } else if (expr instanceof Expr.StaticCall call && call.type() != null) {
            Class<?> owner = call.type();
            return call(
                    expr,
                    call.name(),
                    call.args(),
                    name -> walk.lookup.staticMethod(owner, name, call.args().size()));
        } else if (expr instanceof Expr.StaticField field && field.type() != null && Expr.text(field.name()) != null) {
            return note(
                    expr,
                    field.name(),
                    walk.lookup.staticField(field.type(), Objects.requireNonNull(Expr.text(field.name()))),
                    false);
        } else if (expr instanceof Expr.Modify call) {
            return walk.plugins.modifier(call);
        } else if (expr instanceof Expr.ArrayLiteral array) {
            return table(array);
        } else if (expr instanceof Expr.Assignment assignment) {
            return walk.statements.assign(assignment.assign());
        } else if (expr instanceof Expr.Rendered rendered) {
            walk.statements.nodes(rendered.body());
            return UNKNOWN;
        } else if (expr instanceof Expr.LoopProperty) {
            return UNKNOWN;
        } else if (expr instanceof Expr.Ternary ternary) {
            return choose(walk.conditions.test(ternary.condition()), ternary.then(), ternary.otherwise());
        } else if (Conditions.isLogical(expr)) {
            Conditions.Outcome outcome = walk.conditions.test(expr);
            walk.flow = outcome.yes().or(outcome.no());
            return Scalar.of(Boolean.class);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        }
        expr.children().forEach(part -> type((Expr) part));
        if (expr instanceof Expr.Increment step) {
            walk.assign(step.variable().fixedName(), UNKNOWN);
        }
        return expr instanceof Expr.Concat ? Scalar.of(String.class) : UNKNOWN;
    }

    private ValueType variable(Expr.Variable variable, boolean guarded) {
        String name = variable.fixedName();
        if (name == null) {
            type(variable.name());
            return UNKNOWN;
        }
        Flow flow = walk.flow;
        if (flow.closed()
                && !flow.types().containsKey(name)
                && !walk.signature.variables().containsKey(name)
                && !IMPLICIT.contains(name)
                && !name.equals("smarty")
                && !walk.checker.isSupplied.test(name)) {
            String nearest = Spelling.nearest(name, flow.variables().keySet());
            String message = "undeclared variable '$" + name + "'";
            String meant = nearest == null ? null : "$" + nearest;
            if (guarded) {
                walk.findings().doubt(message, meant, variable.at());
            } else {
                walk.findings().absence(message, meant, variable.at());
            }
        }
        return flow.get(name);
    }

    private ValueType member(Expr expr, Expr target, Expr key, boolean guarded) {
        ValueType owner = type(target, guarded);
        ValueType keyType = type(key, guarded);
        String name = Expr.text(key);
        if (name != null && Values.key(name) instanceof String) {
            return note(expr, key, walk.lookup.property(owner, name), guarded);
        }
        boolean number =
                key instanceof Expr.NamedLoop || (keyType instanceof Scalar scalar && scalar.type() == Long.class);
        return number ? walk.lookup.element(owner) : walk.lookup.indexed(owner);
    }

    private ValueType call(Expr expr, Expr name, List<Expr> args, Function<String, Resolution> lookup) {
        type(name);
        List<ValueType> given = args.stream().map(this::type).toList();
        String method = Expr.text(name);
        if (method == null) {
            return UNKNOWN;
        }
        Resolution resolution = lookup.apply(method);
        ValueType any = note(expr, name, resolution, false);
        if (expr instanceof Expr.MethodCall call
                && method.equals("orElse")
                && args.size() == 1
                && resolution.members().isEmpty()) {
            return walk.result.typeOf(call.target()).or(given.get(0));
        }
        List<TypeMember> fitting = resolution.members().stream()
                .filter(member -> mismatch((Method) member.member(), given) < 0)
                .toList();
        if (!fitting.isEmpty()) {
            walk.result.members.put(expr, fitting);
            return fitting.stream()
                    .map(member -> walk.lookup.result((Method) member.member(), member.type(), given))
                    .reduce(NULL, ValueType::or);
        } else if (resolution.members().isEmpty()
                || (expr instanceof Expr.MethodCall call && isOverloadedBelow(call, method, given))) {
            return resolution.members().isEmpty() ? any : UNKNOWN;
        }
        Method first = (Method) resolution.members().get(0).member();
        String called = first.getDeclaringClass().getSimpleName() + "->" + method + "()";
        int wrong = mismatch(first, given);
        if (resolution.members().size() == 1) {
            walk.findings()
                    .error(
                            "argument " + (wrong + 1) + " of " + called + " must be " + parameter(first, wrong)
                                    + ", not " + Compatibility.describe(given.get(wrong)),
                            whole(args.get(wrong)));
        } else {
            String all = given.stream().map(Compatibility::describe).collect(Collectors.joining(", "));
            walk.findings().error("no overload of " + called + " takes (" + all + ")", name.at());
        }
        return any;
    }

    /** Tells whether a subclass has a method of that name for these arguments. */
    private boolean isOverloadedBelow(Expr.MethodCall call, String name, List<ValueType> given) {
        return walk.result.typeOf(call.target()).options().stream()
                .anyMatch(option ->
                        option instanceof Instance owner
                                && walk.lookup.mayBe(
                                        owner,
                                        type -> walk
                                                .lookup
                                                .method(new Instance(type, List.of()), name, given.size())
                                                .members()
                                                .stream()
                                                .anyMatch(member -> mismatch((Method) member.member(), given) < 0)));
    }

    /** The first argument that a method cannot take, or -1. */
    private int mismatch(Method method, List<ValueType> given) {
        for (int i = 0; i < given.size(); i++) {
            ValueType wanted = parameter(method, i);
            boolean spread = method.isVarArgs() && i == method.getParameterCount() - 1;
            if (!walk.checker.compatibility.converts(
                    given.get(i), spread ? wanted.or(Generics.of(method.getParameterTypes()[i])) : wanted)) {
                return i;
            }
        }
        return -1;
    }

    private static ValueType parameter(Method method, int index) {
        int last = method.getParameterCount() - 1;
        return method.isVarArgs() && index >= last
                ? Generics.of(method.getParameterTypes()[last].getComponentType())
                : MemberLookup.unlessUnloadable(() -> Generics.of(method.getGenericParameterTypes()[index]), UNKNOWN);
    }

    private ValueType note(Expr expr, Expr name, Resolution resolution, boolean guarded) {
        if (resolution.fault() != null && guarded) {
            walk.findings().doubt(resolution.fault(), resolution.nearest(), name.at());
        } else if (resolution.fault() != null) {
            walk.findings().error(resolution.fault(), resolution.nearest(), name.at());
        }
        walk.result.members.put(expr, resolution.members());
        return resolution.type();
    }

    private ValueType table(Expr.ArrayLiteral array) {
        ValueType element = NULL;
        Map<String, ValueType> fields = new HashMap<>();
        boolean computed = false;
        for (Expr.Entry entry : array.entries()) {
            Expr key = entry.key();
            if (key != null) {
                type(key);
                computed |= !(key instanceof Expr.Literal);
            }
            ValueType value = type(entry.value());
            element = element.or(value);
            if (Expr.text(key) != null) {
                fields.put(Expr.text(key), value);
            }
        }
        return new Table(UNKNOWN, element, computed ? Map.of() : fields);
    }

    private ValueType choose(Conditions.Outcome outcome, Expr then, Expr otherwise) {
        walk.flow = outcome.yes();
        ValueType first = type(then);
        Flow after = walk.flow;
        walk.flow = outcome.no();
        ValueType second = type(otherwise);
        walk.flow = after.or(walk.flow);
        return first.or(second);
    }

    private ValueType binary(Expr.Binary node) {
        ValueType left = type(node.left(), node.operator() == Expr.BinaryOperator.COALESCE);
        Flow before = walk.flow;
        ValueType right = type(node.right());
        switch (node.operator()) {
            case COALESCE, ELVIS -> {
                walk.flow = before.or(walk.flow);
                return left.or(right);
            }
            case EQUAL, NOT_EQUAL, IDENTICAL, NOT_IDENTICAL -> {
                walk.conditions.compare(node.left(), node.right());
                walk.conditions.compare(node.right(), node.left());
            }
            case IN -> walk.conditions.compareWithEach(node.left(), node.right());
            default -> {}
        }
        return UNKNOWN;
    }
}
