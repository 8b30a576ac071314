package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.syntax.Vocabulary.TagKind;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the tags that take any attributes: plugins, registered objects and template functions. */
final class PluginTags {
    private final Parser parser;
    private final SourceCursor in;
    private final TagPrescan prescan;

    /** The template functions defined so far. From its definition on, one hides a plugin of the same name. */
    private final Set<String> functions = new HashSet<>();

    PluginTags(Parser parser, SourceCursor in) {
        this.parser = parser;
        this.in = in;
        this.prescan = parser.prescan;
    }

    /** Tells whether a plugin or one of this template's functions has a name. */
    boolean isTaken(String name) {
        return prescan.definesFunction(name) || kind(name) != TagKind.UNKNOWN;
    }

    private TagKind kind(String name) {
        return parser.vocabulary.tag(name, prescan.closes(name));
    }

    Node tag(Head tag) {
        String name = tag.name();
        TagKind kind = functions.contains(name) ? TagKind.UNKNOWN : kind(name);
        if (kind == TagKind.UNKNOWN && !prescan.definesFunction(name)) {
            return unknown(tag);
        }
        return kind == TagKind.UNKNOWN
                ? bareCall(tag, parser.tags.attributes(tag))
                : plugin(tag, kind == TagKind.BLOCK);
    }

    private Node plugin(Head tag, boolean paired) {
        List<Expr.Modify> modifiers = parser.modifiers.following();
        Attributes attributes = parser.tags.attributes(tag);
        List<Node> body = paired ? parser.tags.detachedPart(tag).nodes() : null;
        modifiers = lastModifiers(modifiers, paired);
        return finish(
                new Node.Tag(tag.name(), attributes.restWithFlags(), body, null, null, in.span(tag.at())),
                modifiers,
                attributes);
    }

    Node objectTag(Head object) {
        in.skip("->".length());
        String member = in.name("a member's name");
        Head tag = new Head(object.name() + "->" + member, object.at());
        List<Expr.Modify> modifiers = parser.modifiers.following();
        Attributes attributes = parser.tags.attributes(tag);
        boolean paired = parser.vocabulary.isBlockMethod(object.name(), member, prescan.closes(tag.name()));
        List<Node> body = paired ? parser.tags.detachedPart(tag).nodes() : null;
        modifiers = lastModifiers(modifiers, paired);
        Node node =
                new Node.ObjectTag(object.name(), member, attributes.restWithFlags(), body, null, in.span(tag.at()));
        return finish(node, modifiers, attributes);
    }

    /** The modifiers that count are those after a function's name or, for a block, those in its closing tag. */
    private List<Expr.Modify> lastModifiers(List<Expr.Modify> afterName, boolean paired) {
        if (!paired) {
            return afterName;
        }
        List<Expr.Modify> modifiers = parser.modifiers.following();
        in.close();
        return modifiers;
    }

    private Node finish(Node node, List<Expr.Modify> modifiers, Attributes attributes) {
        if (modifiers.isEmpty()) {
            return attributes.wrap(node);
        }
        Expr output = new Expr.Rendered(List.of(node), node.at());
        return attributes.wrap(new Node.Print(
                parser.modifiers.apply(modifiers, output, node.at().start()), false, node.at()));
    }

    Node bareCall(Head tag, Attributes attributes) {
        Expr assign = attributes.optional("assign");
        return attributes.wrap(new Node.Call(
                new Expr.Literal(tag.name(), tag.at()), attributes.rest(), assign, true, in.span(tag.at())));
    }

    /** An unknown tag may be a function that an including template defines, unless its form rules that out. */
    private Node unknown(Head tag) {
        String name = tag.name();
        boolean closed = prescan.closes(name);
        if (name.equals("php") || name.equals("include_php")) {
            String advice = " cannot run here: move the code to a Java plugin, or assign its result as a variable";
            return parser.tags.refuse(tag, in.tag(name) + advice, closed);
        }
        if (name.equals("slot") && closed) {
            return parser.tags.refuse(
                    tag,
                    in.tag(name) + " must stand directly inside " + in.tag("component")
                            + " or a component's own tag, or in an " + in.tag("if") + " there",
                    true);
        }
        if (closed || parser.modifiers.follow()) {
            List<String> known = new ArrayList<>(parser.vocabulary.tagNames());
            known.addAll(TagParser.ownNames());
            known.addAll(List.of("literal", "strip", "switch", "component", "cache", "trans"));
            in.diagnostics.unknown(name, "unknown tag '" + name + "'" + Spelling.hint(name, known), tag.at());
            return plugin(tag, closed);
        }
        if (in.peek() == ':' || in.peek() == ';' || in.peek() == ',') {
            in.fail("unexpected " + in.found() + " after '" + name + "'" + in.scriptHint());
            return new Node.Broken(List.of(), in.span(tag.at()));
        }
        return bareCall(tag, parser.tags.attributes(tag));
    }

    Node function(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        String name = attributes.identifier("name", attributes.required("name"));
        List<Argument> defaults = attributes.namedRest();
        functions.add(name);
        List<Node> body = parser.tags.detachedBody(tag);

        return new Node.FunctionDefinition(
                name,
                defaults,
                attributes.nocache() ? List.of(new Node.Nocache(body, in.span(tag.at()))) : body,
                in.span(tag.at()));
    }

    Node call(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        Expr assign = attributes.optional("assign");
        Argument named = attributes.take("name");
        Expr name = named != null ? named.value() : attributes.required("name");
        List<Argument> args = new ArrayList<>(attributes.rest());
        if (named != null) {
            args.add(0, named);
        }
        return attributes.wrap(new Node.Call(name, List.copyOf(args), assign, false, in.span(tag.at())));
    }

    Node insert(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        Expr name = attributes.required("name");
        List<Argument> args = new ArrayList<>(attributes.namedRest());
        args.add(0, new Argument("name", name, name.at()));
        return new Node.Insert(List.copyOf(args), in.span(tag.at()));
    }

    Node cache(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        return attributes.wrap(
                new Node.Cache(attributes.restWithFlags(), parser.tags.detachedBody(tag), in.span(tag.at())));
    }

    /** Reads {@code {trans}}: alone if its sentence is the first argument, and otherwise paired. */
    Node trans(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        List<Argument> args = attributes.restWithFlags();
        if (!args.isEmpty() && args.get(0).name() == null) {
            return attributes.wrap(new Node.Trans(args, List.of(), null, null, in.span(tag.at())));
        }
        if (!prescan.closes(tag.name())) {
            return bareCall(tag, attributes);
        }
        TagParser.Part singular = parser.tags.detachedPart(tag, "plural");
        List<Node> plural = null;
        if (singular.endsWith("plural")) {
            in.close();
            plural = parser.tags.detachedPart(tag).nodes();
        }
        in.close();
        return attributes.wrap(new Node.Trans(args, singular.nodes(), plural, null, in.span(tag.at())));
    }
}
