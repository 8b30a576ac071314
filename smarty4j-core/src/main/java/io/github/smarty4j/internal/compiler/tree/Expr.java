package io.github.smarty4j.internal.compiler.tree;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression. Its caret is at the operator, or at the member's or modifier's name. What a name is bound to, such as
 * a modifier's plugin, is null until the resolver has run, and stays null if nothing is registered under that name.
 */
public sealed interface Expr extends Tree {

    @Override
    Expr withParts(Rewriter by);

    /** The text of a string literal or bare word; null for any other expression. */
    static @Nullable String text(@Nullable Expr value) {
        return value instanceof Literal literal && literal.value() instanceof String text ? text : null;
    }

    /** Null, or a Boolean, Long, Double or String. Bare words are strings, and a negative number is a negation. */
    record Literal(@Nullable Object value, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return this;
        }
    }

    /** {@code [a, k => b]}. */
    record ArrayLiteral(List<Entry> entries, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            List<Entry> rewritten = new ArrayList<>();
            for (Entry entry : entries) {
                rewritten.add(new Entry(by.optional(entry.key()), by.expr(entry.value())));
            }
            return new ArrayLiteral(rewritten, at);
        }
    }

    /** One element of an array literal. */
    record Entry(@Nullable Expr key, Expr value) {}

    /** The parts of a double-quoted string or a computed name, joined as a string. */
    record Concat(List<Expr> parts, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new Concat(by.exprs(parts), at);
        }
    }

    /** The output of tags inside a double-quoted string, such as {@code {if}} or a plugin. */
    record Rendered(List<Node> body, Position at) implements Expr {
        /** The print that is all of an expression, as the tag in {@code "a{$b}"} is; null for any other. */
        public static Node.@Nullable Print solePrint(Expr expr) {
            return expr instanceof Rendered tags
                            && tags.body.size() == 1
                            && tags.body.get(0) instanceof Node.Print print
                    ? print
                    : null;
        }

        @Override
        public Expr withParts(Rewriter by) {
            return new Rendered(by.nodes(body), at);
        }
    }

    /** {@code $name}; the name is a string literal unless it is computed, as in {@code $row_{$i}}. */
    record Variable(Expr name, Position at) implements Expr {
        @Override
        public Variable withParts(Rewriter by) {
            return new Variable(by.expr(name), at);
        }

        /** Makes a variable with a fixed name. */
        public static Variable named(String name, Position at) {
            return new Variable(new Literal(name, at), at);
        }

        /** The name, or null if it is computed. */
        public @Nullable String fixedName() {
            return text(name);
        }
    }

    /** {@code $item@index}; the property is in lower case. */
    record LoopProperty(Variable item, String property, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new LoopProperty(by.target(item), property, at);
        }
    }

    /** {@code $smarty.foreach.name.property} or {@code $smarty.section…}; {@code $a[name]} indexes by one. */
    record NamedLoop(boolean section, Expr name, Expr property, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new NamedLoop(section, by.expr(name), by.expr(property), at);
        }
    }

    /** {@code #name#} or {@code $smarty.config.name}. */
    record ConfigValue(Expr name, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new ConfigValue(by.expr(name), at);
        }
    }

    /** {@code $smarty.const.NAME}, or a bare word that names a known constant. */
    record Constant(Expr name, boolean defined, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new Constant(by.expr(name), defined, at);
        }
    }

    /** A {@code $smarty.name} that has no node of its own. Further keys index it as usual. */
    record Reserved(Special name, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return this;
        }
    }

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
    record BlockContent(boolean parent, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return this;
        }
    }

    /** {@code $scheme:name}. */
    record Stream(String scheme, String name, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return this;
        }
    }

    /** {@code $a.key} or {@code $a[key]}. */
    record Index(Expr target, Expr key, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new Index(by.expr(target), by.expr(key), at);
        }
    }

    /** {@code $a->name} or {@code $a?->name}. A null before {@code ?->} skips the rest of the chain. */
    record Property(Expr target, Expr name, boolean nullSafe, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new Property(by.expr(target), by.expr(name), nullSafe, at);
        }
    }

    /** {@code $a->name(args)}. */
    record MethodCall(Expr target, Expr name, List<Expr> args, boolean nullSafe, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new MethodCall(by.expr(target), by.expr(name), by.exprs(args), nullSafe, at);
        }
    }

    /** {@code Alias::NAME} or {@code Alias::$name}; the alias is a string literal or a variable. */
    record StaticField(Expr alias, Expr name, @Nullable Class<?> type, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new StaticField(by.expr(alias), by.expr(name), type, at);
        }
    }

    /** {@code Alias::name(args)}. */
    record StaticCall(
            Expr alias,
            Expr name,
            List<Expr> args,
            @Nullable Class<?> type,
            Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new StaticCall(by.expr(alias), by.expr(name), by.exprs(args), type, at);
        }
    }

    /** {@code value instanceof Alias}. */
    record InstanceOf(Expr value, Expr alias, @Nullable Class<?> type, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new InstanceOf(by.expr(value), by.expr(alias), type, at);
        }
    }

    /** {@code value|name:args} or {@code name(value, args)}: the value is the first of {@code args}. */
    record Modify(
            String name,
            List<Argument> args,
            Form form,
            @Nullable Plugin plugin,
            Position at) implements Expr {
        @Override
        public Modify withParts(Rewriter by) {
            return new Modify(name, by.arguments(args), form, plugin, at);
        }

        /** The value that is modified. There must be an argument. */
        public Expr subject() {
            return args.get(0).value();
        }

        /** Returns the same call with other arguments. */
        public Modify with(List<Argument> others) {
            return new Modify(name, others, form, plugin, at);
        }
    }

    /** How a modifier was written. */
    enum Form {
        PIPE,
        /** {@code |@name}. */
        PIPE_WHOLE_ARRAY,
        CALL
    }

    /** {@code isset(a, b)} or {@code a|isset}. */
    record Isset(List<Expr> values, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new Isset(by.exprs(values), at);
        }
    }

    /** {@code empty(a)} or {@code a|empty}. */
    record Empty(Expr value, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new Empty(by.expr(value), at);
        }
    }

    /** A prefix operator or a cast. */
    record Unary(UnaryOperator operator, Expr operand, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new Unary(operator, by.expr(operand), at);
        }
    }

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
    record Binary(BinaryOperator operator, Expr left, Expr right, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new Binary(operator, by.expr(left), by.expr(right), at);
        }
    }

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
    record Ternary(Expr condition, Expr then, Expr otherwise, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new Ternary(by.expr(condition), by.expr(then), by.expr(otherwise), at);
        }
    }

    /** {@code $i++}, {@code --$i} and so on. */
    record Increment(Variable variable, boolean up, boolean prefix, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new Increment(by.target(variable), up, prefix, at);
        }
    }

    /** An assignment used as a value, as in {@code {if $row = next()}}. */
    record Assignment(Node.Assign assign, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return by.node(assign) instanceof Node.Assign rewritten ? new Assignment(rewritten, at) : this;
        }
    }

    /** Where the parser found no value or name, and has reported that. */
    record Missing(Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return this;
        }
    }

    /** Added by analysis: a value that, if a string, is safe markup. */
    record Trusted(Expr value, Position at) implements Expr {
        @Override
        public Expr withParts(Rewriter by) {
            return new Trusted(by.expr(value), at);
        }
    }
}
