package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Scope;
import io.github.smarty4j.internal.php.BareFlag;
import io.github.smarty4j.internal.text.Ascii;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads variables with the indexes and members that follow them, and assignments to them. */
final class VariableParser {
    private final Parser parser;
    private final SourceCursor in;

    VariableParser(Parser parser, SourceCursor in) {
        this.parser = parser;
        this.in = in;
    }

    /** Reads all of {@code $a.b[1]->c()}. */
    Expr variable() {
        Expr.Variable variable = name();
        String name = variable.fixedName();
        int start = variable.at().start();
        if ("smarty".equals(name) && (in.peek() == '.' || in.peek() == '[')) {
            return steps(start, new SmartyVariable(parser, in, variable.at()).read());
        }
        if (name != null
                && in.peek() == ':'
                && Ascii.isWord(in.peek(1))
                && (parser.vocabulary.isStream(name) || !(parser.expressions.mayTakeColon() || in.atClose()))) {
            return stream(name, variable.at());
        }
        Expr value = steps(start, withLoopProperty(variable));
        if (atIncrement()) {
            boolean up = in.peek() == '+';
            in.skip(2);
            // Smarty steps only a plain variable. After an element the operator is accepted and does nothing.
            return value instanceof Expr.Variable
                    ? new Expr.Increment(variable, up, false, in.span(variable.at()))
                    : value;
        }
        return value;
    }

    Expr preIncrement() {
        if (!atIncrement()) {
            return in.expected("a value");
        }
        Position at = in.position();
        boolean up = in.peek() == '+';
        in.skip(2);
        return new Expr.Increment(name(), up, true, in.span(at));
    }

    private boolean atIncrement() {
        return (in.at("++") || in.at("--")) && !in.atClose();
    }

    /** Reads {@code $name} or a computed name such as {@code $row_{$i}}, and nothing after it. */
    Expr.Variable name() {
        Position at = in.position();
        return new Expr.Variable(
                in.take('$') ? computedName("a variable's name") : in.expected("a variable"), in.span(at));
    }

    private Expr computedName(String what) {
        Position at = in.position();
        if (!in.atOpen()) {
            Expr name = in.word(what);
            if (!in.atOpen() || in.atClose()) {
                return name;
            }
            in.moveTo(at.start());
        }
        List<Expr> parts = new ArrayList<>();
        while ((in.atOpen() && !in.atClose()) || Ascii.isWord(in.peek())) {
            parts.add(in.atOpen() ? delimited() : wordPart());
        }
        if (parts.isEmpty()) {
            return in.expected(what);
        }
        parser.nesting.wrap();
        return new Expr.Concat(List.copyOf(parts), in.span(at));
    }

    private Expr wordPart() {
        int start = in.offset();
        while (Ascii.isWord(in.peek())) {
            in.skip(1);
        }
        return new Expr.Literal(in.text().substring(start, in.offset()), in.span(in.position(start)));
    }

    private Expr delimited() {
        in.open();
        Expr value = parser.expressions.expression();
        in.close();
        return value;
    }

    private Expr withLoopProperty(Expr.Variable variable) {
        if (in.peek() != '@' || in.atClose()) {
            return variable;
        }
        in.skip(1);
        Position at = in.position();
        return new Expr.LoopProperty(
                variable,
                in.name("a loop's property").toLowerCase(Locale.ROOT),
                in.span(variable.at().start(), at));
    }

    private Expr stream(String scheme, Position at) {
        if (!parser.vocabulary.isStream(scheme)) {
            in.diagnostics.unknown(scheme, "unknown stream '" + scheme + "'" + in.scriptHint(), at);
        }
        in.skip(1);
        return new Expr.Stream(scheme, in.name("the name of a stream variable"), in.span(at));
    }

    /** Reads {@code #name#} and the steps after it. */
    Expr configValue() {
        Position at = in.position();
        in.skip(1);
        Expr name;
        if (in.peek() == '$') {
            int mark = parser.nesting.enter();
            name = variable();
            parser.nesting.leave(mark);
        } else {
            name = new Expr.Literal(in.name("the name of a config value"), in.span(at));
        }
        if (!in.take('#')) {
            in.expected("'#'");
        }
        return steps(at.start(), new Expr.ConfigValue(name, in.span(at)));
    }

    /** Reads the steps after a call or parentheses, where the first must be an arrow. */
    Expr members(int start, Expr target) {
        return atArrow("->") || atArrow("?->") ? steps(start, target) : target;
    }

    /** Unlike a dot or a bracket, an arrow may have white space on both sides. */
    private boolean atArrow(String arrow) {
        int start = in.afterSpace(in.offset());
        return in.text().startsWith(arrow, start) && !in.closesAt(start);
    }

    private boolean takeArrow(String arrow) {
        return atArrow(arrow) && in.takeSpaced(arrow);
    }

    /** Reads any indexes, properties, method calls and static members. */
    Expr steps(int start, Expr target) {
        Expr value = target;
        for (Expr next = step(start, value); next != null; next = step(start, value)) {
            parser.nesting.wrap();
            value = next;
        }
        return value;
    }

    private @Nullable Expr step(int start, Expr target) {
        if (in.closesAt(in.offset()) || in.atOpen()) {
            return null;
        }
        if (takeArrow("->")) {
            return member(start, target, false);
        }
        if (takeArrow("?->")) {
            return member(start, target, true);
        }
        if (in.take("::")) {
            return staticMember(start, target);
        }
        if (in.peek() == '(' && target instanceof Expr.Variable) {
            in.fail("a variable cannot be called: register a modifier, or call a method with ->");
        }
        Position at = in.position();
        Expr key = key();
        return key == null ? null : new Expr.Index(target, key, in.span(start, at));
    }

    /** Reads {@code .key} or {@code [key]}, or returns null if neither follows. */
    @Nullable
    Expr key() {
        if (in.take('.')) {
            return dottedKey();
        }
        if (in.peek() != '[' || atAppend()) {
            return null;
        }
        in.skip(1);
        in.skipSpace();
        Expr key = sectionKey();
        if (key == null) {
            key = parser.expressions.expression();
        }
        in.expect(']');
        return key;
    }

    private boolean atAppend() {
        return in.peek() == '[' && in.charAt(in.afterSpace(in.offset() + 1)) == ']';
    }

    private Expr dottedKey() {
        if (in.atOpen()) {
            return delimited();
        }
        if (in.peek() == '$') {
            return withLoopProperty(name());
        }
        if (Ascii.isDigit(in.peek()) && !in.atName()) {
            return Literals.integer(in);
        }
        return in.word("a key after '.'");
    }

    /** A bare word in brackets names a section: {@code $a[row]} or {@code $a[row.index_next]}. */
    private @Nullable Expr sectionKey() {
        int nameEnd = in.afterName(in.offset());
        int end = in.charAt(nameEnd) == '.' ? in.afterName(nameEnd + 1) : nameEnd;
        if (nameEnd == in.offset() || in.charAt(in.afterSpace(end)) != ']') {
            return null;
        }
        Position at = in.position();
        String word = in.name("a section's name");
        if (end == nameEnd && (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false"))) {
            return new Expr.Literal(new BareFlag(Boolean.parseBoolean(word)), in.span(at));
        }
        Expr name = new Expr.Literal(word, in.span(at));
        String property = in.take('.') ? in.name("a section's property") : "index";
        return new SmartyVariable(parser, in, at).loop(true, name, new Expr.Literal(property, in.span(at)));
    }

    private Expr member(int start, Expr target, boolean nullSafe) {
        Position at = in.position();
        Expr name = in.peek() == '$' ? name() : computedName("a member's name");
        return in.peek() == '('
                ? new Expr.MethodCall(target, name, methodArguments(), nullSafe, in.span(start, at))
                : new Expr.Property(target, name, nullSafe, in.span(start, at));
    }

    private Expr staticMember(int start, Expr alias) {
        Position at = in.position();
        if (in.peek() == '$') {
            Expr.Variable variable = name();
            return in.peek() == '('
                    ? new Expr.StaticCall(alias, variable, methodArguments(), null, in.span(start, at))
                    : new Expr.StaticField(alias, variable.name(), null, in.span(start, at));
        }
        Expr name = in.word("a member's name");
        return in.peek() == '('
                ? new Expr.StaticCall(alias, name, methodArguments(), null, in.span(start, at))
                : new Expr.StaticField(alias, name, null, in.span(start, at));
    }

    private List<Expr> methodArguments() {
        return parser.modifiers.positional(parser.operands.arguments(), "a method");
    }

    /** Reads the rest of an assignment to what was just read, or returns null if this is none. */
    Node.@Nullable Assign assignment(Expr target) {
        if (!atAppend() && !in.assignsAt(in.afterSpace(in.offset()))) {
            return null;
        }
        List<Node.Key> path = new ArrayList<>();
        Expr root = target;
        while (root instanceof Expr.Index index) {
            path.add(new Node.Key(index.key()));
            root = index.target();
        }
        Collections.reverse(path);
        if (!(root instanceof Expr.Variable variable)) {
            in.skipSpace();
            in.fail("only a variable or an array's element can be assigned");
            return null;
        }
        while (in.peek() == '[' || in.peek() == '.') {
            path.add(new Node.Key(key()));
            if (path.get(path.size() - 1).index() == null) {
                in.skip(1);
                in.expect(']');
            }
            parser.nesting.wrap();
        }
        if (!in.takeEquals()) {
            in.expected("'=' after '[]'");
        }
        return new Node.Assign(
                variable, List.copyOf(path), parser.expressions.expression(), Scope.DEFAULT, in.span(variable.at()));
    }
}
