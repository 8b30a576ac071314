package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.syntax.Infix.Level;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Expr.BinaryOperator;
import io.github.smarty4j.internal.compiler.tree.Expr.UnaryOperator;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.text.Ascii;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads operators, by precedence climbing. No rule takes the white space after what it has read. */
final class ExpressionParser {
    private final Parser parser;
    private final SourceCursor in;
    private final Concatenations concatenations = new Concatenations();
    private boolean awaitsColon;
    private boolean inArgument;

    ExpressionParser(Parser parser, SourceCursor in) {
        this.parser = parser;
        this.in = in;
    }

    Expr expression() {
        return whole(false);
    }

    /** Reads an expression that may also be an assignment, as in a condition or in parentheses. */
    Expr expressionOrAssignment() {
        int mark = parser.nesting.startChain();
        Expr value = expression();
        Node.Assign assign = parser.variables.assignment(value);
        if (assign != null) {
            parser.tags.permitted(new Head("assign", assign.at()));
            parser.nesting.wrap();
        }
        parser.nesting.endChain(mark);
        return assign == null ? value : new Expr.Assignment(assign, assign.at());
    }

    /** Tells whether the cursor is directly in the middle part of a ternary. */
    boolean awaitsColon() {
        return awaitsColon;
    }

    /** Tells whether a colon could go on with a ternary or with a modifier's arguments. */
    boolean mayTakeColon() {
        return awaitsColon || inArgument;
    }

    private Expr whole(boolean beforeColon) {
        boolean outer = awaitsColon;
        boolean outerArgument = inArgument;
        inArgument = false;
        awaitsColon = beforeColon;
        in.skipSpace();
        Expr value = climb(Level.XOR);
        concatenations.seal(value);
        awaitsColon = outer;
        inArgument = outerArgument;
        return value;
    }

    private Expr climb(Level loosest) {
        int mark = parser.nesting.enter();
        int from = in.offset();
        Expr left = unary(true);
        for (Expr longer = extend(from, left, loosest); longer != null; longer = extend(from, left, loosest)) {
            parser.nesting.wrap();
            left = longer;
        }
        parser.nesting.leave(mark);
        return left;
    }

    /** Reads one more operator with its right side, or returns null if none follows that binds tightly enough. */
    private @Nullable Expr extend(int from, Expr left, Level loosest) {
        if (in.atClose()) {
            return null;
        }
        int start = in.offset();
        Position at = in.position(in.afterSpace(start)).spanning(from, start);
        Infix infix = Infix.take(in);
        if (infix != null) {
            if (infix.level.isLooserThan(loosest)) {
                in.moveTo(start);
                return null;
            }
            return binary(left, infix, at);
        }
        if (!Level.TEST.isLooserThan(loosest) && in.takeKeyword("is")) {
            return test(left, at);
        }
        if (!Level.TERNARY.isLooserThan(loosest) && in.takeSpaced("?")) {
            return conditional(left, at);
        }
        return null;
    }

    private Expr binary(Expr left, Infix infix, Position at) {
        Expr right = infix == Infix.MATCHES ? unary(true) : climb(infix.level.right());
        if (Level.TEST.isLooserThan(infix.level)) {
            return concatenations.arithmetic(infix.operator, left, right, in.span(at));
        }
        if (infix.level == Level.EQUALITY || infix.level == Level.ORDER) {
            int end = in.offset();
            Infix next = Infix.take(in);
            if (next != null && next.level == infix.level) {
                in.moveTo(end);
                in.fail("comparisons cannot be chained: add parentheses", in.position(in.afterSpace(end)));
            }
            in.moveTo(end);
        }
        return new Expr.Binary(infix.operator, left, right, in.span(at));
    }

    private Expr conditional(Expr condition, Position at) {
        Expr then = in.takeSpaced(":") ? null : whole(true);
        if (then != null && !in.takeSpaced(":")) {
            in.skipSpace();
            in.expected("the ':' of a ternary");
        }
        Expr otherwise = climb(Level.COALESCE);
        int next = in.afterSpace(in.offset());
        boolean another = in.charAt(next) == '?' && !in.closesAt(next);
        // PHP 7 and other languages group these in opposite ways, so PHP 8 takes only a run of ?: without parentheses.
        if (another && (then != null || in.charAt(in.afterSpace(next + 1)) != ':')) {
            in.fail("a ternary after another needs parentheses: a ? b : (c ? d : e)", in.position(next));
        }
        return then == null
                ? new Expr.Binary(BinaryOperator.ELVIS, condition, otherwise, in.span(at))
                : new Expr.Ternary(condition, then, otherwise, in.span(at));
    }

    /** Reads what follows {@code is}. As in Smarty, {@code odd} and {@code not div by} give numbers. */
    private Expr test(Expr subject, Position at) {
        boolean negated = in.takeKeyword("not");
        if (in.takeKeyword("in")) {
            return negatedIf(negated, new Expr.Binary(BinaryOperator.IN, subject, unary(true), in.span(at)));
        }
        if (in.takeKeyword("div")) {
            if (!in.takeKeyword("by")) {
                in.expected("'by'");
            }
            return negatedIf(!negated, new Expr.Binary(BinaryOperator.MODULO, subject, unary(true), in.span(at)));
        }
        boolean even = in.isKeyword(in.offset(), "even");
        if (!even && !in.isKeyword(in.offset(), "odd")) {
            in.expected("'even', 'odd', 'div by' or 'in'");
        }
        in.skip(in.peekName().length());
        Expr number = in.takeKeyword("by")
                ? new Expr.Binary(BinaryOperator.DIVIDE, subject, unary(true), in.span(at))
                : subject;
        parser.nesting.wrap();
        return negatedIf(
                even != negated,
                new Expr.Binary(BinaryOperator.BIT_AND, new Expr.Literal(1L, at), number, in.span(at)));
    }

    private Expr negatedIf(boolean negated, Expr value) {
        if (!negated) {
            return value;
        }
        parser.nesting.wrap();
        return new Expr.Unary(UnaryOperator.NOT, value, value.at());
    }

    /** Reads a modifier's argument: one value with any prefix operators, but no modifiers of its own. */
    Expr argument() {
        int mark = parser.nesting.enter();
        boolean outer = inArgument;
        inArgument = true;
        Expr value = unary(false);
        inArgument = outer;
        parser.nesting.leave(mark);
        return value;
    }

    private Expr unary(boolean withModifiers) {
        Position at = in.position();
        UnaryOperator operator = prefix();
        if (operator == null) {
            return withModifiers ? modified() : parser.operands.operand();
        }
        in.skipSpace();
        Expr operand = withModifiers ? climb(Level.POWER) : argument();
        return concatenations.prefixed(operator, operand, in.span(at));
    }

    private Expr modified() {
        int mark = parser.nesting.startChain();
        int start = in.offset();
        Expr value = parser.operands.operand();
        if (parser.modifiers.follow()) {
            value = parser.modifiers.apply(parser.modifiers.following(), value, start);
            concatenations.note(value);
        }
        parser.nesting.endChain(mark);
        return value;
    }

    private @Nullable UnaryOperator prefix() {
        char first = in.peek();
        if (in.atClose() || in.atOpen()) {
            return null;
        }
        if (first == '(') {
            return cast();
        }
        if ((first == '-' || first == '+') && in.peek(1) != first) {
            in.skip(1);
            return first == '-' ? UnaryOperator.NEGATE : UnaryOperator.PLUS;
        }
        return in.take('!') || takeNot() ? UnaryOperator.NOT : null;
    }

    /** Without an operand, {@code not} is a bare word. */
    private boolean takeNot() {
        if (!in.isKeyword(in.offset(), "not")) {
            return false;
        }
        int end = in.offset() + "not".length();
        char next = in.charAt(end);
        boolean operand = Ascii.isSpace(next) ? !in.closesAt(in.afterSpace(end)) : next == '(' || next == '$';
        return operand && in.takeKeyword("not");
    }

    private @Nullable UnaryOperator cast() {
        int end = in.afterName(in.offset() + 1);
        if (in.charAt(end) != ')') {
            return null;
        }
        UnaryOperator cast = switch (in.text().substring(in.offset() + 1, end).toLowerCase(Locale.ROOT)) {
            case "int", "integer" -> UnaryOperator.TO_INT;
            case "float", "double", "real" -> UnaryOperator.TO_FLOAT;
            case "string", "binary" -> UnaryOperator.TO_STRING;
            case "bool", "boolean" -> UnaryOperator.TO_BOOL;
            // Arrays answer to -> as well, so one stands in for PHP's plain object.
            case "array", "object" -> UnaryOperator.TO_ARRAY;
            default -> null;
        };
        if (cast != null) {
            in.moveTo(end + 1);
        }
        return cast;
    }
}
