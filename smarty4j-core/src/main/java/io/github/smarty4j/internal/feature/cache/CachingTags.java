package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Rewriter;
import io.github.smarty4j.internal.compiler.tree.Scope;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rewrites the tags of caching itself: components, {@code {make_nocache}}, and attributes that are stored. */
final class CachingTags extends Rewriter {
    /** Starts the names of the variables that hold a tag's attributes, which templates cannot name. */
    static final String ATTRIBUTE = Variables.NAMED_LOOP + "attribute.";

    private final SourceText source;
    private int attributes;

    CachingTags(SourceText source) {
        this.source = source;
    }

    @Override
    protected void add(Node written, List<Node> rewritten) {
        Node node = node(written);
        if (node instanceof Node.MakeNocache n) {
            rewritten.add(new Node.Delegate(new Saver(n.name()), List.of(), List.of(), n.at()));
        } else if (node instanceof Node.Cache n) {
            rewritten.add(inline(n));
        } else if (node instanceof Node.Include n && !n.caching().isEmpty()) {
            rewritten.add(include(n));
        } else if (node instanceof Node.Insert n) {
            rewritten.add(new Node.Insert(stored(n.args(), name -> true, rewritten), n.at()));
        } else if (node instanceof Node.Tag n) {
            rewritten.add(tag(n, rewritten));
        } else {
            rewritten.add(node);
        }
    }

    private Node tag(Node.Tag tag, List<Node> before) {
        Plugin plugin = tag.plugin();
        if (plugin != null && !plugin.cacheable()) {
            return tag.with(stored(tag.args(), plugin.cachedAttributes()::contains, before), tag.body());
        }
        if (plugin == null || plugin.cacheFor().isEmpty()) {
            return tag;
        }
        List<@Nullable String> names = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        Expr assign = null;
        for (Argument argument : tag.args()) {
            if ("assign".equals(argument.name()) && !plugin.raw()) {
                assign = argument.value();
            } else {
                names.add(argument.name());
                values.add(argument.value());
            }
        }
        CachedComponent component;
        try {
            plugin.bind(names);
            component = new PluginComponent(plugin, names);
        } catch (SmartyException | IllegalArgumentException e) {
            throw source.error(
                    e instanceof SmartyException known ? known.getReason() : plugin + ": " + e.getMessage(), tag.at());
        }
        // An assigned result may be any value, and only output is kept, so then the plugin simply runs.
        return assign != null ? tag : new Node.Delegate(component, values, List.of(), tag.at());
    }

    /** Computes attributes ahead of their tag, so that they are recorded although the tag is a hole. */
    private List<Argument> stored(List<Argument> args, Predicate<String> wanted, List<Node> before) {
        List<Argument> rewritten = new ArrayList<>();
        for (Argument argument : args) {
            if (argument.name() == null || !wanted.test(argument.name()) || argument.value() instanceof Expr.Literal) {
                rewritten.add(argument);
            } else {
                Expr.Variable holder = Expr.Variable.named(ATTRIBUTE + attributes++, argument.at());
                before.add(new Node.Assign(holder, List.of(), argument.value(), Scope.LOCAL, argument.at()));
                rewritten.add(new Argument(argument.name(), holder, argument.at()));
            }
        }
        return rewritten;
    }

    private Node inline(Node.Cache node) {
        if (Exits.leavesLoop(node)) {
            throw source.error("{break} and {continue} cannot leave {cache}", node.at());
        }
        for (Argument argument : node.args()) {
            if (!"key".equals(argument.name()) && !"lifetime".equals(argument.name())) {
                throw source.error("{cache} takes the attributes 'key' and 'lifetime'", argument.at());
            }
        }
        Position at = node.at();
        return new Node.Delegate(
                new InlineComponent(at.line() + ":" + at.column()),
                List.of(value(node.args(), "key", at), value(node.args(), "lifetime", at)),
                node.body(),
                at);
    }

    private Node include(Node.Include node) {
        Position at = node.at();
        Expr lifetime = value(node.caching(), "cache_lifetime", at);
        Expr id = value(node.caching(), "cache_id", at);
        Expr caching = value(node.caching(), "caching", at);
        if (isOff(lifetime) || isOff(caching) || (isAbsent(lifetime) && isAbsent(id) && isAbsent(caching))) {
            return node;
        }
        List<Expr> values =
                new ArrayList<>(List.of(node.file(), id, value(node.caching(), "compile_id", at), lifetime, caching));
        List<Argument> params = new ArrayList<>();
        Map<String, Usage> usages = new LinkedHashMap<>();
        for (Argument param : node.params()) {
            if (param.name() != null && usages.put(param.name(), UsageScanner.whole(param.value())) == null) {
                values.add(param.value());
                params.add(new Argument(param.name(), Expr.Variable.named(param.name(), at), at));
            }
        }
        IncludeComponent cached = new IncludeComponent(!(node.file() instanceof Expr.Literal), usages);
        Node plain = new Node.Include(
                Expr.Variable.named(cached.holder, at),
                params,
                null,
                Scope.DEFAULT,
                node.inherit(),
                List.of(),
                node.slots(),
                node.chosen(),
                null,
                at);
        Node component = new Node.Delegate(cached, values, List.of(plain), at);
        return node.assign() == null
                ? component
                : new Node.Assign(
                        new Expr.Variable(node.assign(), at),
                        List.of(),
                        new Expr.Rendered(List.of(component), at),
                        Scope.DEFAULT,
                        at);
    }

    private static boolean isAbsent(Expr value) {
        return value instanceof Expr.Literal literal && literal.value() == null;
    }

    private static boolean isOff(Expr value) {
        return value instanceof Expr.Literal literal && literal.value() != null && !Values.truth(literal.value());
    }

    private static Expr value(List<Argument> args, String name, Position at) {
        return Objects.requireNonNullElse(Argument.find(args, name), new Expr.Literal(null, at));
    }
}
