package io.github.smarty4j.internal.compiler.resolve;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.compiler.tree.Diagnostics;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Rewriter;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.plugin.CompilerTag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Binds each tag, modifier, function, object, class and constant, so that no later stage looks a name up.
 *
 * <p>It warns of the unknown names that fail only if they run. An unbound plugin is an error only if it is left after
 * the passes, which take some away, such as {@code raw}; the emitter reports it.
 */
public final class Resolver extends Rewriter {
    private final Registrations registered;
    private final Diagnostics diagnostics;

    public Resolver(Registrations registered, Diagnostics diagnostics) {
        this.registered = registered;
        this.diagnostics = diagnostics;
    }

    @Override
    protected Node node(Node written) {
        Node node = super.node(written);
        if (node instanceof Node.Tag tag) {
            CompilerTag compiler = tag.body() == null ? registered.compilerTag(tag.name()) : null;
            Plugin plugin = tag.body() == null ? registered.function(tag.name()) : registered.block(tag.name());
            return new Node.Tag(tag.name(), tag.args(), tag.body(), plugin, compiler, tag.at());
        } else if (node instanceof Node.ObjectTag tag) {
            return new Node.ObjectTag(
                    tag.object(), tag.member(), tag.args(), tag.body(), registered.object(tag.object()), tag.at());
        } else if (node instanceof Node.Trans tag) {
            return new Node.Trans(tag.args(), tag.singular(), tag.plural(), registered.modifier("trans"), tag.at());
        }
        return node;
    }

    @Override
    public Expr.Modify filter(Expr.Modify call) {
        return new Expr.Modify(
                call.name(), arguments(call.args()), call.form(), registered.resolveModifier(call.name()), call.at());
    }

    @Override
    protected Expr expr(Expr expr) {
        if (expr instanceof Expr.Modify e) {
            return filter(e);
        } else if (expr instanceof Expr.Constant e && Expr.text(e.name()) != null) {
            String name = Objects.requireNonNull(Expr.text(e.name()));
            boolean defined = registered.hasConstant(name);
            if (!defined) {
                diagnostics.warning(name, "unknown constant '" + name + "'", e.at());
            }
            return new Expr.Constant(e.name(), defined, e.at());
        } else if (expr instanceof Expr.StaticField e) {
            return new Expr.StaticField(expr(e.alias()), expr(e.name()), type(e.alias()), e.at());
        } else if (expr instanceof Expr.StaticCall e) {
            return new Expr.StaticCall(expr(e.alias()), expr(e.name()), exprs(e.args()), type(e.alias()), e.at());
        } else if (expr instanceof Expr.InstanceOf e) {
            return new Expr.InstanceOf(expr(e.value()), expr(e.alias()), type(e.alias()), e.at());
        }
        return super.expr(expr);
    }

    private @Nullable Class<?> type(Expr alias) {
        String name = Expr.text(alias);
        Class<?> type = name == null ? null : registered.staticClass(name);
        if (name != null && type == null) {
            String hint = Spelling.hint(name, registered.classAliases());
            diagnostics.warning(name, "unknown static class '" + name + "'" + hint, alias.at());
        }
        return type;
    }
}
