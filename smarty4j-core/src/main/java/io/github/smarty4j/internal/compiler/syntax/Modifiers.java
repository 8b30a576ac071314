package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads chains of modifiers, such as {@code |truncate:30|upper}. */
final class Modifiers {
    private final Parser parser;
    private final SourceCursor in;
    private int noDefaults;

    Modifiers(Parser parser, SourceCursor in) {
        this.parser = parser;
        this.in = in;
    }

    /** Tells whether a modifier's bar stands at the cursor. */
    boolean follow() {
        return in.peek() == '|' && in.peek(1) != '|' && !in.atClose();
    }

    /** Counts the uses so far of {@code |smarty:nodefaults}, Smarty 2's way to write {@code nofilter}. */
    int noDefaults() {
        return noDefaults;
    }

    /** Reads the modifiers that follow, if any. Each lacks its first argument. */
    List<Expr.Modify> following() {
        if (!follow()) {
            return List.of();
        }
        in.skip(1);
        return chain();
    }

    /** Reads one or more modifiers, from the first one's name on. Each lacks its first argument. */
    List<Expr.Modify> chain() {
        List<Expr.Modify> chain = new ArrayList<>();
        do {
            Expr.Modify modifier = modifier();
            if (isNoDefaults(modifier)) {
                noDefaults++;
            } else {
                chain.add(modifier);
                parser.nesting.wrap();
            }
        } while (follow() && in.take('|'));
        return List.copyOf(chain);
    }

    private static boolean isNoDefaults(Expr.Modify modifier) {
        return modifier.name().equals("smarty")
                && modifier.args().size() == 1
                && "nodefaults".equals(Expr.text(modifier.args().get(0).value()));
    }

    /** Applies modifiers to a value that is written from {@code start} on. */
    Expr apply(List<Expr.Modify> chain, Expr value, int start) {
        Expr result = value;
        for (Expr.Modify modifier : chain) {
            List<Argument> args = new ArrayList<>();
            args.add(new Argument(null, result, result.at()));
            args.addAll(modifier.args());
            Position at = modifier.at()
                    .spanning(start, Math.max(modifier.at().end(), result.at().end()));
            result = node(new Expr.Modify(modifier.name(), List.copyOf(args), modifier.form(), null, at));
        }
        return result;
    }

    /** Gives {@code isset} and {@code empty} their own nodes, as they do not evaluate their arguments as others do. */
    Expr node(Expr.Modify call) {
        List<Argument> args = call.args();
        if (call.name().equalsIgnoreCase("empty")) {
            if (args.size() != 1) {
                in.report("'empty' takes exactly one argument", call.at());
                return new Expr.Missing(call.at());
            }
            return new Expr.Empty(args.get(0).value(), call.at());
        }
        if (call.name().equalsIgnoreCase("isset")) {
            if (args.isEmpty()) {
                in.report("'isset' needs at least one argument", call.at());
                return new Expr.Missing(call.at());
            }
            return new Expr.Isset(positional(args, "'isset'"), call.at());
        }
        return call;
    }

    /** The values of arguments that may have no names. */
    List<Expr> positional(List<Argument> args, String callee) {
        List<Expr> values = new ArrayList<>();
        for (Argument arg : args) {
            if (arg.name() != null) {
                in.report(callee + " takes no named arguments", arg.at());
            }
            values.add(arg.value());
        }
        return List.copyOf(values);
    }

    private Expr.Modify modifier() {
        Expr.Form form = in.take('@') ? Expr.Form.PIPE_WHOLE_ARRAY : Expr.Form.PIPE;
        Position at = in.position();
        String name = in.name("a modifier's name");
        List<Argument> args = new ArrayList<>();
        while (takeColon()) {
            Position argumentAt = in.position();
            args.add(new Argument(argumentName(false, args), parser.expressions.argument(), in.span(argumentAt)));
        }
        return new Expr.Modify(name, List.copyOf(args), form, null, in.span(at));
    }

    /** In {@code a ? b|upper : c}, which Smarty refuses, the colon after white space is the ternary's. */
    private boolean takeColon() {
        return !(parser.expressions.awaitsColon() && Ascii.isSpace(in.peek())) && in.takeSpaced(":");
    }

    /** Takes the {@code name=} before an argument, or in a call also {@code name:}. Returns null if there is none. */
    @Nullable
    String argumentName(boolean inCall, List<Argument> earlier) {
        int end = in.afterName(in.offset());
        int sign = in.afterSpace(end);
        boolean colon = inCall && in.charAt(sign) == ':' && in.charAt(sign + 1) != ':';
        if (end > in.offset() && (colon || in.assignsAt(sign))) {
            String name = in.peekName();
            in.moveTo(in.afterSpace(sign + 1));
            return name;
        }
        if (!earlier.isEmpty() && earlier.get(earlier.size() - 1).name() != null) {
            in.report("an argument without a name cannot follow a named one", in.position());
        }
        return null;
    }
}
