package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.bind.component.DeclaredParameter;
import io.github.smarty4j.internal.bind.component.DeclaredSlot;
import io.github.smarty4j.internal.bind.component.ParameterType;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tags that stand in a component: {@code {params}}, {@code {slots}}, {@code {yield}} and {@code {attrs}}. One
 * that could as well call another template's function is left to do that, and most rules then return null.
 */
final class DeclarationTags {
    private final Parser parser;
    private final SourceCursor in;
    private final Set<String> declarations = new HashSet<>();
    private final Map<String, DeclaredSlot> slots = new LinkedHashMap<>();

    DeclarationTags(Parser parser, SourceCursor in) {
        this.parser = parser;
        this.in = in;
    }

    /** Tells whether the template has declared parameters or slots. */
    boolean isComponent() {
        return !declarations.isEmpty();
    }

    private boolean declares(Head tag) {
        int next = in.afterSpace(in.offset());
        if (in.atClose() || next == in.offset() || Attributes.nameEnd(in, next) >= 0) {
            return false;
        }
        if (!parser.tags.atTop()) {
            in.report(in.tag(tag.name()) + " cannot stand inside another tag", tag.at());
        } else if (!declarations.add(tag.name())) {
            in.report("a template has one " + in.tag(tag.name()) + "; list them all in it, with commas", tag.at());
        }
        in.moveTo(next);
        return true;
    }

    @Nullable
    Node parameters(Head tag) {
        if (!declares(tag)) {
            return null;
        }
        List<DeclaredParameter> declared = new ArrayList<>();
        List<Argument> defaults = new ArrayList<>();
        Set<String> names = new HashSet<>();
        String bag = null;
        do {
            Position at = in.position();
            if (in.take("...")) {
                bag = variable(tag, names);
            } else {
                ParameterType type = type();
                String name = variable(tag, names);
                Expr fallback = in.takeEquals() ? parser.expressions.expression() : null;
                if (fallback instanceof Expr.Literal literal) {
                    declared.add(withLiteral(name, type, literal));
                } else {
                    declared.add(new DeclaredParameter(name, type, fallback != null, null));
                    if (fallback != null) {
                        defaults.add(new Argument(name, fallback, in.span(at)));
                    }
                }
            }
        } while (in.takeSpaced(",") && bag == null && !in.atClose());
        in.close();
        return new Node.Parameters(List.copyOf(declared), bag, List.copyOf(defaults), in.span(tag.at()));
    }

    private DeclaredParameter withLiteral(String name, ParameterType type, Expr.Literal value) {
        DeclaredParameter parameter = new DeclaredParameter(name, type, true, value.value());
        String refusal = parameter.refusal("this component", value.value());
        if (refusal != null) {
            in.report(refusal, value.at());
        }
        return parameter;
    }

    private String variable(Head tag, Set<String> taken) {
        Position at = in.position();
        parser.nesting.leave(parser.nesting.enter());
        if (!in.take('$')) {
            in.expected("a variable such as $name");
        }
        String name = in.name("a variable's name");
        parser.names.add(new Document.FixedName(tag.at().caret(), "var", name, in.span(at)));
        if (!taken.add(name)) {
            in.report("$" + name + " is declared twice", in.span(at));
        } else if (name.equals("smarty")) {
            in.report("$smarty is reserved", in.span(at));
        }
        return name;
    }

    private ParameterType type() {
        boolean nullable = in.take('?');
        int start = in.offset();
        List<String> choices = new ArrayList<>();
        if (in.peek() == '\'' || in.peek() == '"') {
            do {
                Expr choice = parser.operands.operand();
                if (Expr.text(choice) == null) {
                    in.report("a choice must be fixed text", choice.at());
                }
                choices.add(Objects.requireNonNullElse(Expr.text(choice), ""));
            } while (in.takeSpaced("|"));
        } else {
            skipTypeName();
        }
        String text = in.text().substring(start, Math.max(start, in.offset()));
        in.skipSpace();
        return ParameterType.of(text, nullable, choices);
    }

    /** Passes over a Java type, such as {@code Map<String, com.example.Pet[]>}. */
    private void skipTypeName() {
        int depth = 0;
        while (!in.atEnd() && !in.closesAt(in.offset())) {
            char c = in.peek();
            boolean argument = depth > 0 && (c == ',' || c == '?' || c == '>' || Ascii.isSpace(c));
            if (!argument && !Ascii.isWord(c) && ".[]<".indexOf(c) < 0) {
                return;
            }
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            in.skip(1);
        }
    }

    @Nullable
    Node slots(Head tag) {
        if (!declares(tag)) {
            return null;
        }
        do {
            Position at = in.position();
            parser.nesting.leave(parser.nesting.enter());
            String name = in.name("a slot's name");
            parser.names.add(new Document.FixedName(tag.at().caret(), "name", name, in.span(at)));
            boolean optional = in.take('?');
            List<DeclaredParameter> values = new ArrayList<>();
            if (in.takeSpaced("(")) {
                Set<String> names = new HashSet<>();
                do {
                    ParameterType type = type();
                    values.add(new DeclaredParameter(variable(tag, names), type, false, null));
                } while (in.takeSpaced(","));
                closeParenthesis();
            }
            if (slots.put(name, new DeclaredSlot(name, optional, List.copyOf(values))) != null) {
                in.report("the slot '" + name + "' is declared twice", at);
            }
        } while (in.takeSpaced(",") && !in.atClose());
        in.close();
        return new Node.Slots(List.copyOf(slots.values()), in.span(tag.at()));
    }

    private void closeParenthesis() {
        in.skipSpace();
        in.expect(')');
    }

    @Nullable
    Node yieldTag(Head tag) {
        if (!isComponent()) {
            return null;
        }
        in.skipSpace();
        Position at = in.atName() ? in.position() : tag.at();
        String name = in.atName() ? in.name("a slot's name") : DeclaredSlot.DEFAULT;
        List<Argument> values = new ArrayList<>();
        if (in.takeSpaced("(")) {
            do {
                Expr value = parser.expressions.expression();
                values.add(new Argument(null, value, value.at()));
            } while (in.takeSpaced(","));
            closeParenthesis();
        }
        checkYield(name, values.size(), in.span(at));
        in.close();
        List<Node> fallback = parser.prescan.isPaired(tag.at().caret()) ? parser.tags.detachedBody(tag) : List.of();
        return new Node.Yield(name, List.copyOf(values), fallback, in.span(tag.at()));
    }

    private void checkYield(String name, int values, Position at) {
        DeclaredSlot slot = slots.get(name);
        if (slot == null) {
            in.report(in.tag("slots") + " does not declare '" + name + "'" + Spelling.hint(name, slots.keySet()), at);
        } else if (slot.values().size() != values) {
            in.report(
                    "the slot '" + name + "' is declared with " + slot.values().size() + " value(s), not " + values,
                    at);
        } else if (parser.tags.isInside("function")) {
            in.report(
                    in.tag("yield") + " cannot stand in a " + in.tag("function") + ", which any template may call", at);
        } else if (parser.tags.isInside("cache")) {
            in.report(in.tag("yield") + " cannot stand in " + in.tag("cache") + ", whose text all callers share", at);
        }
    }

    Node attributes(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        List<Argument> args = attributes.restWithFlags();
        if (!isComponent() && Argument.names(args).contains("assign")) {
            return parser.tags.bareCall(tag, attributes);
        }
        return attributes.wrap(new Node.HtmlAttributes(args, in.span(tag.at())));
    }
}
