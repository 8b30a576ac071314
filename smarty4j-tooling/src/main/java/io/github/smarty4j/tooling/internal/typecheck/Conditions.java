package io.github.smarty4j.tooling.internal.typecheck;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.NULL;
import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Tree;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.tooling.internal.types.Generics;
import io.github.smarty4j.tooling.internal.types.TypeMember;
import io.github.smarty4j.tooling.internal.types.ValueType;
import io.github.smarty4j.tooling.internal.types.ValueType.Instance;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Learns from conditions what holds in each branch, and reports comparisons that can never be true. */
final class Conditions {
    /** The modifiers with which a template asks what a value is, before it treats it as that. */
    private static final Pattern INQUIRY = Pattern.compile("is_(?!null).*|.*_exists|gettype|get_class|get_debug_type");

    private final Walk walk;

    /** The variables if a condition is true, and if it is false. */
    record Outcome(Flow yes, Flow no) {
        Outcome negated() {
            return new Outcome(no, yes);
        }
    }

    Conditions(Walk walk) {
        this.walk = walk;
    }

    /** Tells whether an expression is one that {@link #test} takes apart. */
    static boolean isLogical(Expr expr) {
        return expr instanceof Expr.InstanceOf
                || expr instanceof Expr.Isset
                || expr instanceof Expr.Empty
                || (expr instanceof Expr.Unary unary && unary.operator() == Expr.UnaryOperator.NOT)
                || (expr instanceof Expr.Binary binary
                        && (binary.operator() == Expr.BinaryOperator.AND
                                || binary.operator() == Expr.BinaryOperator.OR));
    }

    /** Tells whether an expression allows for its first operand to be missing. */
    static boolean isGuard(Expr expr) {
        return (expr instanceof Expr.Isset isset && !isset.values().isEmpty())
                || expr instanceof Expr.Empty
                || (expr instanceof Expr.Modify call
                        && call.name().equals("default")
                        && !call.args().isEmpty())
                || (expr instanceof Expr.Binary binary && binary.operator() == Expr.BinaryOperator.COALESCE);
    }

    Outcome test(Expr condition) {
        if (!isLogical(condition)) {
            walk.expressions.type(condition);
            Flow flow = inquired(condition, walk.flow);
            // Where a comparison holds the inquiry, either outcome may be the one that it guards.
            return new Outcome(flow, condition instanceof Expr.Modify ? walk.flow : flow);
        } else if (condition instanceof Expr.Unary not) {
            return test(not.operand()).negated();
        } else if (condition instanceof Expr.Binary binary) {
            Outcome left = test(binary.left());
            boolean both = binary.operator() == Expr.BinaryOperator.AND;
            walk.flow = both ? left.yes() : left.no();
            Outcome right = test(binary.right());
            return both
                    ? new Outcome(right.yes(), left.no().or(right.no()))
                    : new Outcome(left.yes().or(right.yes()), right.no());
        } else if (condition instanceof Expr.InstanceOf test) {
            return instanceOf(test);
        }
        Outcome present = present(condition.children());
        return condition instanceof Expr.Empty ? present.negated() : present;
    }

    /** What has been found to be there is not missing afterwards, whatever its type says. */
    private Outcome present(List<Tree> values) {
        values.forEach(value -> walk.expressions.type((Expr) value, true));
        Flow yes = walk.flow;
        for (Tree value : values) {
            yes = found((Expr) value, yes);
        }
        return new Outcome(yes, walk.flow);
    }

    private Flow found(Expr value, Flow flow) {
        String path = Flow.path(value);
        Flow outer = value instanceof Expr.Index || value instanceof Expr.Property
                ? found((Expr) value.children().get(0), flow)
                : flow;
        return path == null || walk.result.typeOf(value) != UNKNOWN ? outer : outer.narrow(path, UNKNOWN);
    }

    /** Forgets the types that a condition asks about, and takes what it reads with a fallback for present. */
    private Flow inquired(Expr expr, Flow before) {
        Flow flow = before;
        if (expr instanceof Expr.Modify call && INQUIRY.matcher(call.name()).matches()) {
            for (Argument argument : call.args()) {
                String path = Flow.path(argument.value());
                flow = path == null ? flow : flow.narrow(path, UNKNOWN);
            }
        } else if (isGuard(expr)) {
            for (Tree value : expr.children()) {
                flow = found((Expr) value, flow);
            }
        }
        for (Tree part : expr.children()) {
            flow = part instanceof Expr inner ? inquired(inner, flow) : flow;
        }
        return flow;
    }

    private Outcome instanceOf(Expr.InstanceOf test) {
        ValueType value = walk.expressions.type(test.value());
        String path = Flow.path(test.value());
        Class<?> wanted = test.type();
        if (path == null) {
            return new Outcome(walk.flow, walk.flow);
        } else if (wanted == null) {
            return new Outcome(walk.flow.narrow(path, UNKNOWN), walk.flow);
        }
        ValueType yes = value.map(option -> narrowed(option, wanted));
        ValueType no = value.map(option -> without(option, wanted));
        return new Outcome(
                walk.flow.narrow(path, yes == NULL ? Generics.of(wanted) : yes),
                walk.flow.narrow(path, no == NULL ? value : no));
    }

    private static ValueType narrowed(ValueType option, Class<?> wanted) {
        if (!(option instanceof Instance instance)) {
            return option == UNKNOWN ? Generics.of(wanted) : NULL;
        } else if (wanted.isAssignableFrom(instance.type())) {
            return option;
        } else if (instance.type().isAssignableFrom(wanted)) {
            return Generics.subtype(instance, wanted);
        }
        // One class may implement both, and then has the members of each.
        boolean both = wanted.isInterface()
                ? !Modifier.isFinal(instance.type().getModifiers())
                : instance.type().isInterface() && !Modifier.isFinal(wanted.getModifiers());
        return both ? option.or(Generics.of(wanted)) : NULL;
    }

    /** What is left of a type, which for a sealed one is its other subtypes. */
    private ValueType without(ValueType option, Class<?> excluded) {
        if (!(option instanceof Instance instance)) {
            return option;
        }
        Class<?> type = instance.type();
        if (excluded.isAssignableFrom(type)) {
            return NULL;
        } else if (!type.isSealed()
                || !Modifier.isAbstract(type.getModifiers())
                || walk.lookup.mayBe(instance, subtype -> false)) {
            return option;
        }
        return Stream.of(type.getPermittedSubclasses())
                .map(subtype -> without(Generics.subtype(instance, subtype), excluded))
                .reduce(NULL, ValueType::or);
    }

    /** Reports a name that an enum is compared with and lacks. */
    void compare(Expr value, Expr other) {
        String name = Expr.text(other);
        if (name == null || name.isEmpty()) {
            return;
        }
        List<TypeMember> read = walk.result.members.getOrDefault(value, List.of());
        boolean ownName = !read.isEmpty()
                && read.stream()
                        .map(TypeMember::member)
                        .allMatch(member -> member.getDeclaringClass() == Enum.class
                                && member.getName().equals("name"));
        ValueType subject = walk.result.typeOf(ownName ? (Expr) value.children().get(0) : value);
        List<String> known = new ArrayList<>();
        for (ValueType option : subject.options()) {
            List<String> constants = walk.lookup.constants(option);
            if (constants == null || constants.contains(name)) {
                return;
            }
            known.addAll(constants);
        }
        walk.findings()
                .error(subject + " has no constant " + Spelling.quote(name), Spelling.nearest(name, known), other.at());
    }

    void compareWithEach(Expr subject, Expr list) {
        if (list instanceof Expr.ArrayLiteral array) {
            array.entries().forEach(entry -> compare(subject, entry.value()));
        }
    }
}
