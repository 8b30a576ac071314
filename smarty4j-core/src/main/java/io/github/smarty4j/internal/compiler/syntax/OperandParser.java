package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Position;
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
        Expr value = primary();
        Position at = in.position(in.afterSpace(in.offset()));
        if (in.takeKeyword("instanceof")) {
            Position aliasAt = in.position();
            Expr alias = in.peek() == '$' ? parser.variables.variable() : new Expr.Literal(className(), aliasAt);
            parser.nesting.wrap();
            value = new Expr.InstanceOf(value, alias, null, at);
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
        if (SourceCursor.isDigit(first) || (first == '.' && SourceCursor.isDigit(in.peek(1)))) {
            return Literals.number(in);
        }
        if (in.atClose()) {
            throw in.expected("a value");
        }
        return switch (first) {
            case '$' -> parser.variables.variable();
            case '#' -> parser.variables.configValue();
            case '+', '-' -> parser.variables.preIncrement();
            case '\'' -> Literals.singleQuoted(in);
            case '"' -> QuotedText.read(parser, in);
            case '[' -> array(in.position(), ']');
            case '(' -> parenthesized();
            default -> throw in.expected("a value");
        };
    }

    private Expr parenthesized() {
        in.skip(1);
        Expr value = parser.expressions.expressionOrAssignment();
        in.expect(')');
        return parser.variables.members(value);
    }

    private Expr word() {
        Position at = in.position();
        String name = className();
        if (in.at("::")) {
            return parser.variables.steps(new Expr.Literal(name, at));
        }
        int next = in.afterSpace(in.offset());
        if (in.charAt(next) == '(') {
            in.moveTo(next);
            return name.equalsIgnoreCase("array") ? array(at, ')') : parser.variables.members(call(name, at));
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
        return in.text().substring(start, in.offset());
    }

    private Expr call(String name, Position at) {
        return parser.modifiers.node(new Expr.Modify(name, arguments(), Expr.Form.CALL, null, at));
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
            args.add(new Argument(name, parser.expressions.expression(), at));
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
        return new Expr.ArrayLiteral(List.copyOf(entries), at);
    }

    private void closeList(char closer) {
        in.skipSpace();
        if (!in.take(closer)) {
            throw in.expected("',' or '" + closer + "'");
        }
    }
}
