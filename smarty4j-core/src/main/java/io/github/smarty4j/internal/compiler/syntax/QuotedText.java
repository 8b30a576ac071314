package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Bytes;
import java.util.ArrayList;
import java.util.List;

/** Reads a double-quoted string: a small template with escapes, {@code $name}, backticks and any tags. */
final class QuotedText implements Content {
    private static final String ESCAPES = "ntrvef\\$\"";
    private static final String ESCAPED = "\n\t\r\u000b\u001b\f\\$\"";

    private final Parser parser;
    private final SourceCursor in;
    private final Position start;

    private QuotedText(Parser parser, SourceCursor in) {
        this.parser = parser;
        this.in = in;
        this.start = in.position();
    }

    /** Reads the string whose opening quote stands at the cursor. */
    static Expr read(Parser parser, SourceCursor in) {
        QuotedText string = new QuotedText(parser, in);
        in.skip(1);
        List<Node> body = parser.tags.all(string);
        if (in.atEnd() && !in.hasFailed()) {
            return in.unclosedString(string.start);
        }
        in.skip(1);
        return join(body, in.span(string.start));
    }

    private static Expr join(List<Node> body, Position start) {
        if (body.isEmpty()) {
            return new Expr.Literal("", start);
        }
        if (body.size() == 1 && body.get(0) instanceof Node.Text only) {
            return new Expr.Literal(only.text(), start);
        }
        List<Expr> parts = new ArrayList<>();
        for (Node node : body) {
            if (node instanceof Node.Text text) {
                parts.add(new Expr.Literal(text.text(), text.at()));
            } else if (node instanceof Node.Print print && !print.filtered()) {
                parts.add(print.value());
            } else {
                parts.add(new Expr.Rendered(List.of(node), node.at()));
            }
        }
        return new Expr.Concat(List.copyOf(parts), start);
    }

    @Override
    public boolean readUntilTag(Nodes out) {
        while (true) {
            text(out);
            if (in.atEnd() || in.peek() == '"') {
                return false;
            }
            if (!in.atOpen()) {
                Position at = in.position();
                out.add(new Node.Print(in.take('`') ? backticks() : variable(), false, in.span(at)));
            } else if (!skip("strip") && !skip("/strip")) {
                return true;
            }
        }
    }

    /** Passes over a tag that does nothing in a string. */
    private boolean skip(String tag) {
        int end = Verbatim.tagEnd(in, in.offset(), tag);
        in.moveTo(Math.max(end, in.offset()));
        return end >= 0;
    }

    private Expr backticks() {
        Expr value = parser.expressions.expression();
        in.expect('`');
        return value;
    }

    private Expr variable() {
        Position at = in.position();
        in.skip(1);
        return Expr.Variable.named(in.name("a variable's name"), in.span(at));
    }

    private void text(Nodes out) {
        Position at = in.position();
        StringBuilder text = new StringBuilder();
        while (!in.atEnd() && !atTextEnd()) {
            if (in.take('\\')) {
                escape(text);
            } else {
                int length = in.at(in.dialect().leftDelimiter()) ? in.literalLength(in.offset()) : 1;
                text.append(in.text(), in.offset(), in.offset() + length);
                in.skip(length);
            }
        }
        out.add(new Node.Text(Bytes.normalize(text.toString()), in.span(at)));
    }

    private boolean atTextEnd() {
        return switch (in.peek()) {
            case '"' -> true;
            case '`' -> in.peek(1) == '$' || in.atOpen();
            case '$' -> in.afterName(in.offset() + 1) > in.offset() + 1 || in.atOpen();
            default -> in.atOpen();
        };
    }

    private void escape(StringBuilder text) {
        char code = in.peek();
        int simple = ESCAPES.indexOf(code);
        if (simple >= 0) {
            text.append(ESCAPED.charAt(simple));
            in.skip(1);
        } else if (Ascii.digit(code, 8) >= 0) {
            text.append(oneByte(8, 3));
        } else if ((code == 'x' || code == 'X') && Ascii.digit(in.peek(1), 16) >= 0) {
            in.skip(1);
            text.append(oneByte(16, 2));
        } else if (!in.atEnd()) {
            // The backslash stays, but still takes the special meaning from a delimiter or a backtick.
            text.append('\\').append(code);
            in.skip(1);
        }
    }

    private char oneByte(int radix, int maxDigits) {
        int value = 0;
        for (int count = 0; count < maxDigits && Ascii.digit(in.peek(), radix) >= 0; count++) {
            value = (value * radix + Ascii.digit(in.peek(), radix)) & 0xFF;
            in.skip(1);
        }
        return (char) (value < 0x80 ? value : 0xDC00 + value);
    }
}
