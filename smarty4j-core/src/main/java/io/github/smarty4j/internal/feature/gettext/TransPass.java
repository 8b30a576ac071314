package io.github.smarty4j.internal.feature.gettext;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Rewriter;
import io.github.smarty4j.internal.compiler.tree.Scope;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Replaces each {@code {trans}} with a lookup of its id. Its values stay ordinary print tags, so the later passes
 * escape and filter them as they would anywhere.
 */
public final class TransPass extends Rewriter {
    private final SourceText source;

    /** Prepares the pass for one template. */
    public TransPass(SourceText source) {
        this.source = source;
    }

    @Override
    protected void add(Node node, List<Node> rewritten) {
        if (node instanceof Node.Trans trans) {
            for (Node part : expand(trans)) {
                super.add(part, rewritten);
            }
        } else {
            super.add(node instanceof Node.Tag tag && escapesItself(tag) ? withRawValues(tag) : node, rewritten);
        }
    }

    private List<Node> expand(Node.Trans node) {
        Sentence sentence = new Sentence(node, source);
        Position at = node.at();
        String id = Sentence.fixed(sentence.id());
        String plural = Sentence.fixed(sentence.plural());
        Expr assign = sentence.attribute("assign");
        if (id == null || (plural == null && sentence.plural() != null)) {
            // A sentence from a variable may be a visitor's, so it is text, as the modifier makes it.
            List<Argument> args = node.args().stream()
                    .filter(argument -> !"assign".equals(argument.name()))
                    .toList();
            Expr text = new Expr.Modify("trans", args, Expr.Form.CALL, node.modifier(), at);
            return List.of(assign == null ? new Node.Print(text, true, at) : assignment(assign, text));
        }
        Node lookup = lookup(sentence, id, plural, at);
        if (assign != null) {
            return List.of(assignment(assign, new Expr.Trusted(new Expr.Rendered(List.of(lookup), at), at)));
        }
        List<Node> last = Objects.requireNonNullElse(node.plural(), node.singular());
        List<Node> nodes = new ArrayList<>(margin(node.singular(), true));
        nodes.add(lookup);
        nodes.addAll(id.isEmpty() && plural == null ? List.of() : margin(last, false));
        return nodes;
    }

    private static Node assignment(Expr name, Expr value) {
        return new Node.Assign(new Expr.Variable(name, name.at()), List.of(), value, Scope.LOCAL, name.at());
    }

    private static Node lookup(Sentence sentence, String id, @Nullable String plural, Position at) {
        List<Expr> values = new ArrayList<>();
        for (String attribute : List.of("domain", "context", "count")) {
            values.add(Objects.requireNonNullElse(sentence.attribute(attribute), new Expr.Literal(null, at)));
        }
        Map<String, Node> placeholders = sentence.placeholders();
        for (Node placeholder : placeholders.values()) {
            values.add(new Expr.Rendered(List.of(placeholder), placeholder.at()));
        }
        Lookup lookup = new Lookup(id, plural, sentence.attribute("count") != null, List.copyOf(placeholders.keySet()));
        return new Node.Delegate(lookup, values, List.of(), at);
    }

    /** The white space that {@link Sentence} took off the start or the end. */
    private static List<Node> margin(List<Node> nodes, boolean start) {
        if (nodes.isEmpty() || !(nodes.get(start ? 0 : nodes.size() - 1) instanceof Node.Text edge)) {
            return List.of();
        }
        String text = edge.text();
        String space = start
                ? text.substring(0, text.length() - text.stripLeading().length())
                : text.substring(text.stripTrailing().length());
        return space.isEmpty() ? List.of() : List.of(new Node.Text(space, edge.at()));
    }

    private static boolean escapesItself(Node.Tag tag) {
        return tag.isBuiltIn("t")
                && tag.body() != null
                && tag.args().stream()
                        .allMatch(argument ->
                                !"escape".equals(argument.name()) || "html".equals(Sentence.fixed(argument.value())));
    }

    private static Node withRawValues(Node.Tag tag) {
        return tag.with(tag.args(), new RawValues().nodes(Objects.requireNonNull(tag.body())));
    }

    /** Takes the domain, the context, the count, and then the markup of each of {@code keys}. */
    private record Lookup(String id, @Nullable String plural, boolean counted, List<String> keys) implements Directive {

        @Override
        public void run(Frame frame, @Nullable Object[] values, int body) {
            Context context = frame.render.context;
            Map<String, String> markup = new HashMap<>();
            if (counted) {
                markup.put("count", context.escape(values[2]));
            }
            for (int i = 0; i < keys.size(); i++) {
                markup.put(keys.get(i), Values.string(values[3 + i]));
            }
            Message message = new Message(TranslationTags.text(values[0]), TranslationTags.text(values[1]), id, plural);
            frame.render.out.raw(message.format(Values.integer(values[2]), markup, context));
        }

        @Override
        public int firstValueInMarkup() {
            return !keys.isEmpty() && (id + plural).indexOf('<') >= 0 ? 3 : -1;
        }
    }
}
