package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.text.Ascii;
import java.util.ArrayList;
import java.util.List;

/** Reads single values: literals, bare words, calls, arrays, parentheses and tags used as values. */
final class OperandParser {
    private final Parser parser;
    private final SourceCursor in;

    OperandParser(Parser parser, SourceCursor in) {
        this.parser = parser;
        this.in = in;
    }

    Expr operand() {
        int mark = parser.nesting.startChain();
        int start = in.offset();
        Expr value = primary();
        Position at = in.position(in.afterSpace(in.offset()));
        if (in.takeKeyword("instanceof")) {
            Position aliasAt = in.position();
            Expr alias =
                    in.peek() == '$' ? parser.variables.variable() : new Expr.Literal(className(), in.span(aliasAt));
            parser.nesting.wrap();
            value = new Expr.InstanceOf(value, alias, null, in.span(start, at));
        }
        parser.nesting.endChain(mark);
        return value;
    }

    private Expr primary() {
        if (in.atOpen()) {
            return parser.tags.asValue();
        }
        char first = in.peek();
        if (in.atName() || first == '\\') {
            return word();
        }
        if (Ascii.isDigit(first) || (first == '.' && Ascii.isDigit(in.peek(1)))) {
            return Literals.number(in);
        }
        if (in.atClose()) {
            return in.expected("a value");
        }
        return switch (first) {
            case '$' -> parser.variables.variable();
            case '#' -> parser.variables.configValue();
            case '+', '-' -> parser.variables.preIncrement();
            case '\'' -> Literals.singleQuoted(in);
            case '"' -> QuotedText.read(parser, in);
            case '[' -> array(in.position(), ']');
            case '(' -> parenthesized();
            default -> in.expected("a value");
        };
    }

    private Expr parenthesized() {
        int start = in.offset();
        in.skip(1);
        Expr value = parser.expressions.expressionOrAssignment();
        in.expect(')');
        return parser.variables.members(start, value);
    }

    private Expr word() {
        Position first = in.position();
        String name = className();
        Position at = in.span(first);
        if (in.at("::")) {
            return parser.variables.steps(at.start(), new Expr.Literal(name, at));
        }
        int next = in.afterSpace(in.offset());
        if (in.charAt(next) == '(') {
            in.moveTo(next);
            return name.equalsIgnoreCase("array")
                    ? array(at, ')')
                    : parser.variables.members(at.start(), call(name, at));
        }
        if (name.equalsIgnoreCase("true") || name.equalsIgnoreCase("false")) {
            return new Expr.Literal(name.equalsIgnoreCase("true"), at);
        }
        if (name.equalsIgnoreCase("null")) {
            return new Expr.Literal(null, at);
        }
        Expr text = new Expr.Literal(name, at);
        return parser.vocabulary.isConstant(name) ? new Expr.Constant(text, false, at) : text;
    }

    /** Reads a name that may have a PHP namespace. A leading backslash is not part of it. */
    private String className() {
        in.take('\\');
        int start = in.offset();
        do {
            in.name("a name");
        } while (in.take('\\'));
        return in.hasFailed() ? "" : in.text().substring(start, in.offset());
    }

    private Expr call(String name, Position at) {
        return parser.modifiers.node(new Expr.Modify(name, arguments(), Expr.Form.CALL, null, in.span(at)));
    }

    /** Reads arguments in parentheses. One may be named, as {@code name=value} or {@code name: value}. */
    List<Argument> arguments() {
        in.skip(1);
        in.skipSpace();
        List<Argument> args = new ArrayList<>();
        if (in.take(')')) {
            return List.of();
        }
        do {
            Position at = in.position();
            String name = parser.modifiers.argumentName(true, args);
            args.add(new Argument(name, parser.expressions.expression(), in.span(at)));
        } while (in.takeSpaced(","));
        closeList(')');
        return List.copyOf(args);
    }

    private Expr array(Position at, char closer) {
        in.skip(1);
        in.skipSpace();
        List<Expr.Entry> entries = new ArrayList<>();
        while (in.peek() != closer) {
            Expr first = parser.expressions.expression();
            entries.add(
                    in.takeSpaced("=>")
                            ? new Expr.Entry(first, parser.expressions.expression())
                            : new Expr.Entry(null, first));
            if (!in.takeSpaced(",")) {
                break;
            }
        }
        closeList(closer);
        return new Expr.ArrayLiteral(List.copyOf(entries), in.span(at));
    }

    private void closeList(char closer) {
        in.skipSpace();
        if (!in.take(closer)) {
            in.expected("',' or '" + closer + "'");
        }
    }
}
