package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Scope;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Reads the tags that print, assign and capture values. */
final class ValueTags {
    private final Parser parser;
    private final SourceCursor in;

    /** Like {@code {strip}}, {@code {setfilter}} is a switch on the source: it need not nest with other tags or end. */
    private final Deque<List<Expr.Modify>> filters = new ArrayDeque<>();

    ValueTags(Parser parser, SourceCursor in) {
        this.parser = parser;
        this.in = in;
    }

    /** Reads a tag that starts with an expression: a printed value or an assignment. */
    Node print() {
        Position at = in.tagPosition();
        boolean variableFirst = in.peek() == '$' || in.peek() == '#';
        if (!variableFirst) {
            in.suspectScript();
        }
        int noDefaults = parser.modifiers.noDefaults();
        Expr value = parser.expressions.expression();
        Node.Assign assign = parser.variables.assignment(value);
        if (assign != null) {
            parser.tags.permitted(new Head("assign", at));
            Attributes attributes = new Attributes(parser, "an assignment", at);
            return store(assign.variable(), assign.path(), assign.value(), attributes, at);
        }
        boolean interpolated = parser.tags.inString() && in.atClose() && isInterpolated(value, variableFirst);
        boolean filtered = !interpolated && noDefaults == parser.modifiers.noDefaults();
        Attributes attributes = new Attributes(parser, "a printed value", at);
        filtered &= !attributes.flag("nofilter");
        Expr target = attributes.optional("assign");
        if (target != null) {
            parser.tags.permitted(new Head("assign", at));
            return store(new Expr.Variable(target, target.at()), List.of(), value, attributes, at);
        }
        attributes.finish();
        Node print = new Node.Print(value, filtered, in.span(at));
        List<Expr.Modify> active = filters.peek();
        return attributes.wrap(
                filtered && active != null ? new Node.SetFilter(active, List.of(print), print.at()) : print);
    }

    /** In a string, Smarty joins on variables and the results of operators as they are, and prints all else. */
    private static boolean isInterpolated(Expr value, boolean variableFirst) {
        return value instanceof Expr.Binary
                || value instanceof Expr.Ternary
                || (variableFirst && !(value instanceof Expr.Modify));
    }

    /** Reads {@code {assign}} or {@code {append}}. */
    Node assign(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        Expr name = attributes.required("var");
        Expr value = attributes.required("value");
        List<Node.Key> path =
                tag.name().equals("append") ? List.of(new Node.Key(attributes.optional("index"))) : List.of();
        return store(new Expr.Variable(name, name.at()), path, value, attributes, tag.at());
    }

    private Node store(Expr.Variable variable, List<Node.Key> path, Expr value, Attributes attributes, Position at) {
        Scope scope = attributes.scope();
        attributes.finish();
        return attributes.wrap(new Node.Assign(variable, path, value, scope, in.span(at)));
    }

    Node capture(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        Expr name = attributes.shorthand("name");
        Expr assign = attributes.optional("assign");
        Expr append = attributes.optional("append");
        attributes.finish();
        return attributes.wrap(
                new Node.Capture(name, assign, append, parser.tags.detachedBody(tag), in.span(tag.at())));
    }

    Node configLoad(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        Scope scope = attributes.scope();
        Expr file = attributes.required("file");
        Expr section = attributes.shorthand("section");
        attributes.finish();
        return attributes.wrap(new Node.ConfigLoad(file, section, scope, in.span(tag.at())));
    }

    void startFilter() {
        in.skipSpace();
        filters.push(in.atClose() ? List.of() : parser.modifiers.chain());
        in.close();
    }

    void endFilter() {
        in.close();
        filters.poll();
    }

    Node nocache(Head tag) {
        parser.tags.attributes(tag);
        List<Node> body = parser.tags.part(tag).nodes();
        in.close();
        return new Node.Nocache(body, in.span(tag.at()));
    }

    Node makeNocache(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        String name = variableName(attributes, attributes.required("var"));
        attributes.finish();
        return new Node.MakeNocache(name, in.span(tag.at()));
    }

    Node local(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        List<String> names = new ArrayList<>();
        for (Expr variable : parser.modifiers.positional(attributes.rest(), in.tag("local"))) {
            names.add(variableName(attributes, variable));
        }
        return new Node.Local(List.copyOf(names), in.span(tag.at()));
    }

    private String variableName(Attributes attributes, Expr value) {
        if (!(value instanceof Expr.Variable variable)) {
            in.report("expected a plain variable such as $name", value.at());
            return "";
        }
        return attributes.fixedName("var", variable.name());
    }

    /** Reads {@code {ldelim}} or {@code {rdelim}}. */
    Node delimiter(Head tag) {
        in.close();
        Dialect dialect = in.dialect();
        return new Node.Text(
                tag.name().equals("ldelim") ? dialect.leftDelimiter() : dialect.rightDelimiter(), in.span(tag.at()));
    }
}
