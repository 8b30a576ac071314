package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.text.Ascii;

/** Reads numbers and single-quoted strings. */
final class Literals {
    private Literals() {}

    static Expr number(SourceCursor in) {
        Position at = in.position();
        int start = in.offset();
        skipDigits(in);
        if (in.peek() != '.' || in.atClose()) {
            in.moveTo(start);
            return integer(in);
        }
        in.skip(1);
        skipDigits(in);
        return new Expr.Literal(Double.valueOf(in.text().substring(start, in.offset())), in.span(at));
    }

    /** Reads digits as PHP does: a leading zero means octal, and a number too big for 64 bits is a float. */
    static Expr integer(SourceCursor in) {
        Position at = in.position();
        int radix = in.peek() == '0' ? 8 : 10;
        int start = in.offset();
        long exact = 0;
        double rough = 0;
        for (; Ascii.isDigit(in.peek()); in.skip(1)) {
            int digit = in.peek() - '0';
            if (digit >= radix) {
                return in.fail("a number that starts with 0 is octal, and cannot hold the digit " + digit, at);
            }
            exact = exact < 0 || exact > (Long.MAX_VALUE - digit) / radix ? -1 : exact * radix + digit;
            rough = rough * radix + digit;
        }
        if (exact >= 0) {
            return new Expr.Literal(exact, in.span(at));
        }
        return new Expr.Literal(
                radix == 8 ? rough : Double.parseDouble(in.text().substring(start, in.offset())), in.span(at));
    }

    private static void skipDigits(SourceCursor in) {
        while (Ascii.isDigit(in.peek())) {
            in.skip(1);
        }
    }

    static Expr singleQuoted(SourceCursor in) {
        Position at = in.position();
        StringBuilder value = new StringBuilder();
        in.skip(1);
        while (!in.take('\'')) {
            if (in.atEnd()) {
                return in.unclosedString(at);
            }
            if (in.peek() == '\\' && (in.peek(1) == '\\' || in.peek(1) == '\'')) {
                in.skip(1);
            }
            value.append(in.peek());
            in.skip(1);
        }
        return new Expr.Literal(value.toString(), in.span(at));
    }
}
