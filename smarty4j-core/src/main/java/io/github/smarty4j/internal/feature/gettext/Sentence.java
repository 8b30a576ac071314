package io.github.smarty4j.internal.feature.gettext;

import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import io.github.smarty4j.value.Values;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A {@code {trans}} taken apart into what the translator sees and what the template computes. */
final class Sentence {
    private static final List<String> OWN_ATTRIBUTES = List.of("count", "context", "domain", "plural", "assign");

    /** Each placeholder is compared with the earlier ones, so their number is bounded. */
    private static final int MOST_PLACEHOLDERS = 99;

    private final SourceText source;
    private final Map<String, Expr> attributes = new HashMap<>();
    private final List<Node> positional = new ArrayList<>();
    private final Map<String, Node> named = new LinkedHashMap<>();
    private final Expr id;
    private final @Nullable Expr plural;

    /** Throws a {@link TemplateSyntaxException} for a sentence that cannot be translated. */
    Sentence(Node.Trans node, SourceText source) {
        this.source = source;
        Expr written = null;
        for (Argument argument : node.args()) {
            String name = argument.name();
            if (name == null && written == null) {
                written = argument.value();
            } else if (name == null) {
                positional.add(new Node.Print(argument.value(), true, argument.at()));
            } else if (OWN_ATTRIBUTES.contains(name)) {
                attributes.put(name, argument.value());
            } else {
                named.put(name, new Node.Print(argument.value(), true, argument.at()));
            }
        }
        if (isOneLine(node)) {
            id = Objects.requireNonNull(written);
            plural = attributes.get("plural");
        } else if (written != null || attributes.containsKey("plural")) {
            throw source.error(
                    "a paired {trans} takes only named attributes, and its plural follows {plural}", node.at());
        } else {
            List<Node> other = node.plural();
            boolean formatted = !named.isEmpty()
                    || attributes.containsKey("count")
                    || !node.singular().stream().allMatch(Node.Text.class::isInstance);
            id = new Expr.Literal(text(node.singular(), formatted), node.at());
            plural = other == null ? null : new Expr.Literal(text(other, formatted), node.at());
        }
        if (plural != null && !attributes.containsKey("count")) {
            throw source.error("a {trans} with a plural needs the attribute 'count'", node.at());
        }
    }

    private static boolean isOneLine(Node.Trans node) {
        return !node.args().isEmpty() && node.args().get(0).name() == null;
    }

    /** The text of a literal, or null if the expression is computed or absent. */
    static @Nullable String fixed(@Nullable Expr expression) {
        return expression instanceof Expr.Literal literal ? Values.string(literal.value()) : null;
    }

    Expr id() {
        return id;
    }

    @Nullable
    Expr plural() {
        return plural;
    }

    /** Returns {@code count}, {@code context}, {@code domain} or {@code assign}. */
    @Nullable
    Expr attribute(String name) {
        return attributes.get(name);
    }

    /** What prints each value, by position from 1 and by name. */
    Map<String, Node> placeholders() {
        Map<String, Node> all = new LinkedHashMap<>(named);
        for (int i = 0; i < positional.size(); i++) {
            all.put(Integer.toString(i + 1), positional.get(i));
        }
        return all;
    }

    /** The white space around a sentence is the page's layout, and no part of the id. */
    private String text(List<Node> nodes, boolean formatted) {
        StringBuilder text = new StringBuilder();
        for (Node node : nodes) {
            if (node instanceof Node.Text fixed) {
                text.append(formatted ? doublePercents(fixed.text()) : fixed.text());
            } else {
                text.append('%').append(position(node)).append("$s");
            }
        }
        return text.toString().strip();
    }

    /** Leaves only the placeholders of attributes with a meaning. */
    private String doublePercents(String text) {
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (int at = text.indexOf('%'); at >= 0; at = text.indexOf('%', done)) {
            Placeholders.Token token = Placeholders.token(text, at);
            boolean meant = token != null
                    && (named.containsKey(token.key())
                            || (token.key().equals("count") && attributes.containsKey("count")));
            int end = token != null && meant ? token.end() : at + 1;
            out.append(text, done, end).append(meant ? "" : "%");
            done = end;
        }
        return out.append(text, done, text.length()).toString();
    }

    /** A value that is printed twice, as in both forms of a plural, keeps its number. */
    private int position(Node node) {
        if (!isValue(node)) {
            throw source.error(
                    "only values and single tags may stand in {trans}: put this tag around whole sentences", node.at());
        }
        for (int i = 0; i < positional.size(); i++) {
            if (same(positional.get(i), node)) {
                return i + 1;
            }
        }
        if (positional.size() == MOST_PLACEHOLDERS) {
            throw source.error("a {trans} may hold at most " + MOST_PLACEHOLDERS + " values", node.at());
        }
        positional.add(node);
        return positional.size();
    }

    private static boolean isValue(Node node) {
        if (node instanceof Node.Nocache nocache) {
            return nocache.body().size() == 1 && isValue(nocache.body().get(0));
        }
        return node instanceof Node.Print
                || node instanceof Node.Call
                || node instanceof Node.Include
                || node instanceof Node.Trans
                || (node instanceof Node.Tag tag && tag.body() == null)
                || (node instanceof Node.ObjectTag member && member.body() == null);
    }

    /** Compares two parts of a tree, wherever they were written. */
    private static boolean same(@Nullable Object a, @Nullable Object b) {
        if (a instanceof List<?> first && b instanceof List<?> second) {
            return first.size() == second.size()
                    && IntStream.range(0, first.size()).allMatch(i -> same(first.get(i), second.get(i)));
        }
        if (!(a instanceof Record) || b == null || a.getClass() != b.getClass()) {
            return Objects.equals(a, b);
        }
        try {
            for (RecordComponent part : a.getClass().getRecordComponents()) {
                if (part.getType() != Position.class
                        && !same(
                                part.getAccessor().invoke(a), part.getAccessor().invoke(b))) {
                    return false;
                }
            }
            return true;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the tree's records are public", e);
        }
    }
}
