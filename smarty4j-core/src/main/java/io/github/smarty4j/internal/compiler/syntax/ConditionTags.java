package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code {if}} and {@code {switch}}. */
final class ConditionTags {
    private final Parser parser;
    private final SourceCursor in;

    ConditionTags(Parser parser, SourceCursor in) {
        this.parser = parser;
        this.in = in;
    }

    /** As Smarty does, this ignores whatever follows a condition or an {@code else}, except {@code nocache}. */
    Node ifTag(Head tag) {
        List<Node.Branch> branches = new ArrayList<>();
        boolean nocache = false;
        Head head = tag;
        TagParser.Part part;
        do {
            Expr condition = condition(parser, head);
            nocache |= parser.tags.attributes(head).nocache();
            part = parser.tags.part(tag, "elseif", "else");
            branches.add(new Node.Branch(condition, part.nodes()));
            head = part.end();
        } while (part.endsWith("elseif") || (part.endsWith("else") && in.takeKeyword("if")));
        List<Node> otherwise = List.of();
        if (part.endsWith("else")) {
            parser.tags.attributes(head);
            otherwise = parser.tags.part(tag).nodes();
        }
        in.close();
        Node node = new Node.If(List.copyOf(branches), otherwise, in.span(tag.at()));
        return nocache ? new Node.Nocache(List.of(node), node.at()) : node;
    }

    static Expr condition(Parser parser, Head tag) {
        if (parser.in.atClose()) {
            parser.in.report(parser.in.tag(tag.name()) + " needs a condition", tag.at());
            return new Expr.Missing(parser.in.position());
        }
        return parser.expressions.expressionOrAssignment();
    }

    Node switchTag(Head tag) {
        Expr subject = parser.expressions.expression();
        Attributes attributes = parser.tags.attributes(tag);
        attributes.finish();
        TagParser.Part part = parser.tags.part(tag, "case", "default");
        for (Node stray : part.nodes()) {
            if (!Nodes.isBlank(List.of(stray)) && !(stray instanceof Node.Broken)) {
                in.report("expected " + in.tag("case") + " first in " + in.tag("switch"), stray.at());
                break;
            }
        }
        List<Node.Case> cases = new ArrayList<>();
        List<Node> otherwise = null;
        while (!part.endsWith("/switch")) {
            boolean isDefault = part.endsWith("default");
            if (isDefault && otherwise != null) {
                in.report(
                        in.tag("switch") + " already has a " + in.tag("default"),
                        part.end().at());
            }
            List<Expr> values = isDefault ? List.of() : values();
            in.close();
            part = parser.tags.part(tag, "case", "default");
            if (isDefault) {
                otherwise = part.nodes();
            } else {
                cases.add(new Node.Case(values, part.nodes()));
            }
        }
        in.close();
        return attributes.wrap(new Node.Switch(
                subject, List.copyOf(cases), otherwise == null ? List.of() : otherwise, in.span(tag.at())));
    }

    private List<Expr> values() {
        List<Expr> values = new ArrayList<>();
        do {
            values.add(parser.expressions.expression());
        } while (in.takeSpaced(","));
        return List.copyOf(values);
    }
}
