package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Scope;
import java.util.ArrayList;
import java.util.List;

/** Reads the tags that put templates together: includes, components, inheritance and {@code {eval}}. */
final class CompositionTags {
    private static final List<String> CACHE_ATTRIBUTES = List.of("cache_lifetime", "cache_id", "compile_id", "caching");

    private final Parser parser;
    private final SourceCursor in;

    CompositionTags(Parser parser, SourceCursor in) {
        this.parser = parser;
        this.in = in;
    }

    Node include(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        return include(tag, attributes, SlotTags.Filling.NONE);
    }

    Node component(Head tag) {
        Attributes attributes = parser.tags.attributesWithVariables(tag);
        return include(tag, attributes, parser.tags.slots.body(tag, attributes.variables()));
    }

    /** Reads a component's own tag. Only {@code assign} and {@code nocache} are ours, as HTML has a {@code scope} too. */
    Node ownTag(Head tag, String file) {
        boolean paired = parser.prescan.isPaired(tag.at().caret());
        Attributes attributes = paired ? parser.tags.attributesWithVariables(tag) : parser.tags.attributes(tag);
        SlotTags.Filling filling = paired ? parser.tags.slots.body(tag, attributes.variables()) : SlotTags.Filling.NONE;
        Expr assign = attributes.optional("assign");
        Node.OwnTag own = new Node.OwnTag(tag.name(), paired, attributes.nameFlags());
        return attributes.wrap(new Node.Include(
                new Expr.Literal(file, tag.at()),
                attributes.namedRest(),
                assign,
                Scope.DEFAULT,
                true,
                List.of(),
                filling.slots(),
                filling.chosen(),
                own,
                in.span(tag.at())));
    }

    private Node include(Head tag, Attributes attributes, SlotTags.Filling filling) {
        // Inlining is Smarty's own optimisation, and changes no output.
        attributes.flag("inline");
        boolean inherit = !attributes.bareFlag("noinherit");
        List<Argument> caching = new ArrayList<>();
        if (attributes.bareFlag("caching")) {
            caching.add(new Argument("caching", new Expr.Literal(true, tag.at()), tag.at()));
        }
        for (String name : CACHE_ATTRIBUTES) {
            Argument argument = attributes.take(name);
            if (argument != null) {
                caching.add(argument);
            }
        }
        Expr file = attributes.required("file");
        Expr assign = attributes.optional("assign");
        Expr scopeName = attributes.optional("scope");
        boolean isolated = "none".equals(Expr.text(scopeName));
        return attributes.wrap(new Node.Include(
                file,
                attributes.namedRest(),
                assign,
                isolated ? Scope.DEFAULT : attributes.scope(scopeName),
                inherit && !isolated,
                List.copyOf(caching),
                filling.slots(),
                filling.chosen(),
                null,
                in.span(tag.at())));
    }

    Node extendsTag(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        Expr file = attributes.required("file");
        attributes.finish();
        return new Node.Extends(file, in.span(tag.at()));
    }

    Node block(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        boolean append = attributes.flag("append");
        boolean prepend = attributes.flag("prepend");
        boolean hide = attributes.flag("hide");
        Expr name = attributes.required("name");
        Expr assign = attributes.optional("assign");
        String target = assign == null ? null : attributes.fixedName("assign", assign);
        attributes.finish();
        List<Node> body = parser.tags.detachedBody(tag);
        // The definition itself must be seen on every render, so the flag goes to the content.
        if (attributes.nocache()) {
            body = List.of(new Node.Nocache(body, in.span(tag.at())));
        }
        return new Node.Block(name, append, prepend, hide, target, body, in.span(tag.at()));
    }

    /** Reads {@code {parent}}, {@code {child}} and their longer forms, from Smarty 3 and 4. */
    Node blockContent(Head tag) {
        in.close();
        return new Node.Print(new Expr.BlockContent(tag.name().endsWith("parent"), tag.at()), false, in.span(tag.at()));
    }

    Node eval(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        Expr source = attributes.required("var");
        Expr assign = attributes.shorthand("assign");
        attributes.finish();
        return attributes.wrap(new Node.Eval(source, assign, in.span(tag.at())));
    }
}
