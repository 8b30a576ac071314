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
import org.jspecify.annotations.Nullable;

/** Reads the tags that take any attributes: plugins, registered objects and template functions. */
final class PluginTags {
    private final Parser parser;
    private final SourceCursor in;
    private final TagPrescan survey;

    /** The template functions defined so far. From its definition on, one hides a plugin of the same name. */
    private final Set<String> functions = new HashSet<>();

    PluginTags(Parser parser, SourceCursor in) {
        this.parser = parser;
        this.in = in;
        this.survey = parser.survey;
    }

    /** Tells whether a plugin or one of this template's functions has a name. */
    boolean isTaken(String name) {
        return survey.definesFunction(name) || kind(name) != TagKind.UNKNOWN;
    }

    private TagKind kind(String name) {
        return parser.vocabulary.tag(name, survey.closes(name));
    }

    Node tag(Head tag) {
        String name = tag.name();
        TagKind kind = functions.contains(name) ? TagKind.UNKNOWN : kind(name);
        if (kind == TagKind.UNKNOWN) {
            return bareCall(tag);
        }
        List<Expr.Modify> modifiers = parser.modifiers.following();
        Attributes attributes = parser.tags.attributes(tag);
        List<Node> body = body(tag, kind == TagKind.BLOCK);
        return finish(
                new Node.Tag(name, attributes.restWithFlags(), body, null, null, tag.at()),
                modifiers,
                body,
                attributes);
    }

    Node objectTag(Head object) {
        in.skip("->".length());
        String member = in.name("a member's name");
        Head tag = new Head(object.name() + "->" + member, object.at());
        List<Expr.Modify> modifiers = parser.modifiers.following();
        Attributes attributes = parser.tags.attributes(tag);
        List<Node> body = body(tag, parser.vocabulary.isBlockMethod(object.name(), member, survey.closes(tag.name())));
        Node node = new Node.ObjectTag(object.name(), member, attributes.restWithFlags(), body, null, tag.at());
        return finish(node, modifiers, body, attributes);
    }

    private @Nullable List<Node> body(Head tag, boolean paired) {
        parser.tags.dropNewline(paired);
        return paired ? parser.tags.detachedPart(tag).nodes() : null;
    }

    /** Applies the modifiers written after a function's name or, for a block, in its closing tag. */
    private Node finish(Node node, List<Expr.Modify> afterName, @Nullable List<Node> body, Attributes attributes) {
        List<Expr.Modify> modifiers = afterName;
        if (body != null) {
            modifiers = parser.modifiers.following();
            parser.tags.closeLine();
        }
        if (modifiers.isEmpty()) {
            return attributes.wrap(node);
        }
        Expr output = new Expr.Rendered(List.of(node), node.at());
        return attributes.wrap(new Node.Print(parser.modifiers.apply(modifiers, output), false, node.at()));
    }

    private Node bareCall(Head tag) {
        if (!survey.definesFunction(tag.name())) {
            refuseIfNoCall(tag);
        }
        return bareCall(tag, parser.tags.attributes(tag));
    }

    private Node bareCall(Head tag, Attributes attributes) {
        Expr assign = attributes.optional("assign");
        parser.tags.dropNewline(false);
        return attributes.wrap(
                new Node.Call(new Expr.Literal(tag.name(), tag.at()), attributes.rest(), assign, true, tag.at()));
    }

    /** An unknown tag may be a function that an including template defines, unless its form rules that out. */
    private void refuseIfNoCall(Head tag) {
        String name = tag.name();
        if (name.equals("php") || name.equals("include_php")) {
            throw in.error(
                    in.tag(name)
                            + " cannot run here: move the code to a Java plugin, or assign its result as a variable",
                    tag.at());
        }
        if (name.equals("slot") && survey.closes(name)) {
            throw in.error(in.tag(name) + " must stand directly inside " + in.tag("component"), tag.at());
        }
        if (survey.closes(name) || parser.modifiers.follow()) {
            List<String> known = new ArrayList<>(parser.vocabulary.tagNames());
            known.addAll(TagParser.ownNames());
            known.addAll(List.of("literal", "strip", "switch", "component", "cache", "trans"));
            throw in.error("unknown tag '" + name + "'" + Spelling.hint(name, known), tag.at());
        }
        if (in.peek() == ':' || in.peek() == ';' || in.peek() == ',') {
            throw in.error("unexpected " + in.found() + " after '" + name + "'. If this is CSS or JavaScript, put "
                    + (in.dialect().autoLiteral()
                            ? "a space after '" + in.dialect().leftDelimiter() + "' or put "
                            : "")
                    + "it in " + in.tag("literal"));
        }
    }

    Node function(Head tag) {
        boolean dropsNewline = parser.tags.dropsNewline();
        Attributes attributes = parser.tags.attributes(tag);
        String name = attributes.identifier("name", attributes.required("name"));
        List<Argument> defaults = attributes.namedRest();
        functions.add(name);
        List<Node> body = parser.tags.detachedBody(tag, false);
        // A definition leaves nothing where it stands, so the text after it follows what came before.
        parser.tags.dropNewline(dropsNewline);
        return new Node.FunctionDefinition(
                name, defaults, attributes.nocache() ? List.of(new Node.Nocache(body, tag.at())) : body, tag.at());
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
        parser.tags.dropNewline(false);
        return attributes.wrap(new Node.Call(name, List.copyOf(args), assign, false, tag.at()));
    }

    Node insert(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        Expr name = attributes.required("name");
        List<Argument> args = new ArrayList<>(attributes.namedRest());
        args.add(0, new Argument("name", name, name.at()));
        parser.tags.dropNewline(true);
        return new Node.Insert(List.copyOf(args), tag.at());
    }

    Node cache(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        return attributes.wrap(
                new Node.Cache(attributes.restWithFlags(), parser.tags.detachedBody(tag, true), tag.at()));
    }

    /** Reads {@code {trans}}: alone if its sentence is the first argument, and otherwise paired. */
    Node trans(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        List<Argument> args = attributes.restWithFlags();
        if (!args.isEmpty() && args.get(0).name() == null) {
            parser.tags.dropNewline(false);
            return attributes.wrap(new Node.Trans(args, List.of(), null, tag.at()));
        }
        if (!survey.closes(tag.name())) {
            return bareCall(tag, attributes);
        }
        parser.tags.dropNewline(true);
        TagParser.Part singular = parser.tags.detachedPart(tag, "plural");
        List<Node> plural = null;
        if (singular.endsWith("plural")) {
            parser.tags.closeLine();
            plural = parser.tags.detachedPart(tag).nodes();
        }
        in.close();
        parser.tags.dropNewline(false);
        return attributes.wrap(new Node.Trans(args, singular.nodes(), plural, tag.at()));
    }
}
