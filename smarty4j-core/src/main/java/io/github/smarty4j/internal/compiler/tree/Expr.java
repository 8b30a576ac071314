package io.github.smarty4j.internal.compiler.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. Its position is where a caret should point: the operator, or the member's or modifier's name. */
public sealed interface Expr {

    Position at();

    /** Null, or a Boolean, Long, Double or String. Bare words are strings, and a negative number is a negation. */
    record Literal(@Nullable Object value, Position at) implements Expr {}

    /** {@code [a, k => b]}. */
    record ArrayLiteral(List<Entry> entries, Position at) implements Expr {}

    /** One element of an array literal. */
    record Entry(@Nullable Expr key, Expr value) {}

    /** The parts of a double-quoted string or a computed name, joined as a string. */
    record Concat(List<Expr> parts, Position at) implements Expr {}

    /** The output of tags inside a double-quoted string, such as {@code {if}} or a plugin. */
    record Rendered(List<Node> body, Position at) implements Expr {}

    /** {@code $name}; the name is a string literal unless it is computed, as in {@code $row_{$i}}. */
    record Variable(Expr name, Position at) implements Expr {

        /** Makes a variable with a fixed name. */
        public static Variable named(String name, Position at) {
            return new Variable(new Literal(name, at), at);
        }

        /** The name, or null if it is computed. */
        public @Nullable String fixedName() {
            return name instanceof Literal literal && literal.value() instanceof String text ? text : null;
        }
    }

    /** {@code $item@index}; the property is in lower case. */
    record LoopProperty(Variable item, String property, Position at) implements Expr {}

    /** {@code $smarty.foreach.name.property} or {@code $smarty.section…}; {@code $a[name]} indexes by one. */
    record NamedLoop(boolean section, Expr name, Expr property, Position at) implements Expr {}

    /** {@code #name#} or {@code $smarty.config.name}. */
    record ConfigValue(Expr name, Position at) implements Expr {}

    /** {@code $smarty.const.NAME}, or a bare word that names a known constant. */
    record Constant(Expr name, Position at) implements Expr {}

    /** A {@code $smarty.name} that has no node of its own. Further keys index it as usual. */
    record Reserved(Special name, Position at) implements Expr {}

    /** The members of {@code $smarty} that stand alone. */
    enum Special {
        NOW,
        TEMPLATE,
        CURRENT_DIR,
        VERSION,
        LDELIM,
        RDELIM,
        CAPTURE,
        INCLUDE,
        GET,
        POST,
        REQUEST,
        COOKIES,
        SESSION,
        SERVER,
        ENV
    }

    /** The markup of {@code $smarty.block.parent} or {@code $smarty.block.child}. */
    record BlockContent(boolean parent, Position at) implements Expr {}

    /** {@code $scheme:name}. */
    record Stream(String scheme, String name, Position at) implements Expr {}

    /** {@code $a.key} or {@code $a[key]}. */
    record Index(Expr target, Expr key, Position at) implements Expr {}

    /** {@code $a->name} or {@code $a?->name}. A null before {@code ?->} skips the rest of the chain. */
    record Property(Expr target, Expr name, boolean nullSafe, Position at) implements Expr {}

    /** {@code $a->name(args)}. */
    record MethodCall(Expr target, Expr name, List<Expr> args, boolean nullSafe, Position at) implements Expr {}

    /** {@code Alias::NAME} or {@code Alias::$name}; the alias is a string literal or a variable. */
    record StaticField(Expr alias, Expr name, Position at) implements Expr {}

    /** {@code Alias::name(args)}. */
    record StaticCall(Expr alias, Expr name, List<Expr> args, Position at) implements Expr {}

    /** {@code value instanceof Alias}. */
    record InstanceOf(Expr value, Expr alias, Position at) implements Expr {}

    /** {@code value|name:args} or {@code name(value, args)}: the value is the first of {@code args}. */
    record Modify(String name, List<Argument> args, Form form, Position at) implements Expr {}

    /** How a modifier was written. */
    enum Form {
        PIPE,
        /** {@code |@name}. */
        PIPE_WHOLE_ARRAY,
        CALL
    }

    /** {@code isset(a, b)} or {@code a|isset}. */
    record Isset(List<Expr> values, Position at) implements Expr {}

    /** {@code empty(a)} or {@code a|empty}. */
    record Empty(Expr value, Position at) implements Expr {}

    /** A prefix operator or a cast. */
    record Unary(UnaryOperator operator, Expr operand, Position at) implements Expr {}

    /** Prefix operators and casts. */
    enum UnaryOperator {
        NOT,
        NEGATE,
        PLUS,
        TO_INT,
        TO_FLOAT,
        TO_STRING,
        TO_BOOL,
        TO_ARRAY
    }

    /** An infix operator. Tests such as {@code is odd by} are written in terms of these. */
    record Binary(BinaryOperator operator, Expr left, Expr right, Position at) implements Expr {}

    /** Infix operators. */
    enum BinaryOperator {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        MODULO,
        POWER,
        BIT_AND,
        BIT_XOR,
        EQUAL,
        NOT_EQUAL,
        IDENTICAL,
        NOT_IDENTICAL,
        LESS,
        LESS_OR_EQUAL,
        GREATER,
        GREATER_OR_EQUAL,
        AND,
        OR,
        XOR,
        /** {@code ??}. */
        COALESCE,
        /** {@code ?:}. */
        ELVIS,
        /** {@code is in}. */
        IN,
        MATCHES
    }

    /** {@code condition ? then : otherwise}. */
    record Ternary(Expr condition, Expr then, Expr otherwise, Position at) implements Expr {}

    /** {@code $i++}, {@code --$i} and so on. */
    record Increment(Variable variable, boolean up, boolean prefix, Position at) implements Expr {}

    /** An assignment used as a value, as in {@code {if $row = next()}}. */
    record Assignment(Node.Assign assign, Position at) implements Expr {}

    /** Added by analysis: a value that, if a string, is safe markup. */
    record Trusted(Expr value, Position at) implements Expr {}
}
