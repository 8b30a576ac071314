package io.github.smarty4j.internal.compiler.pass;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.bind.policy.Permissions;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.registry.Registrations;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Refuses the names in a template that its security policy does not allow. It sees the tree as written, so what the
 * application adds, such as default modifiers, is not held against the template. The parser has checked the tags.
 */
public final class Sandbox extends Rewriter {
    private final Permissions permissions;
    private final Registrations registrations;

    /** The node being checked, where a refusal points. */
    private Position at = new Position(1, 1);

    public Sandbox(Permissions permissions, Registrations registrations) {
        this.permissions = permissions;
        this.registrations = registrations;
    }

    /** Throws a syntax error at the first name that is not allowed. */
    public void check(Document document) {
        try {
            rewrite(document);
        } catch (SmartyException e) {
            throw document.source().error(e.getReason(), at);
        }
    }

    @Override
    protected Node node(Node node) {
        at = node.at();
        if (node instanceof Node.ObjectTag tag) {
            permissions.checkTag(tag.object());
        } else if (node instanceof Node.SetFilter scope) {
            scope.filters().forEach(this::expr);
        }
        return super.node(node);
    }

    @Override
    protected Expr expr(Expr expr) {
        at = expr.at();
        if (expr instanceof Expr.Modify modify) {
            modifier(modify);
        } else if (expr instanceof Expr.Reserved reserved) {
            reserved(reserved.name());
        } else if (expr instanceof Expr.NamedLoop loop) {
            permissions.checkSpecial(loop.section() ? "section" : "foreach");
        } else if (expr instanceof Expr.ConfigValue) {
            permissions.checkSpecial("config");
        } else if (expr instanceof Expr.BlockContent) {
            permissions.checkSpecial("block");
        } else if (expr instanceof Expr.Constant constant) {
            permissions.checkConstant(written(constant.name()));
        } else if (expr instanceof Expr.Stream stream) {
            permissions.checkStream(stream.scheme());
        } else if (expr instanceof Expr.StaticField field) {
            staticMember(field.alias(), field.name(), false);
        } else if (expr instanceof Expr.StaticCall call) {
            staticMember(call.alias(), call.name(), true);
        }
        return super.expr(expr);
    }

    private void modifier(Expr.Modify modify) {
        Plugin plugin = registrations.resolveModifier(modify.name());
        permissions.checkModifier(
                plugin == null ? modify.name() : plugin.name(),
                plugin != null && plugin.builtIn(),
                modify.form() == Expr.Form.CALL);
    }

    private void reserved(Expr.Special special) {
        String name = special.name().toLowerCase(Locale.ROOT);
        switch (special) {
            case GET, POST, REQUEST, COOKIES, SESSION, SERVER, ENV -> permissions.checkRequest(name);
            case NOW, TEMPLATE, CURRENT_DIR, VERSION, LDELIM, RDELIM, CAPTURE, INCLUDE ->
                permissions.checkSpecial(name);
        }
    }

    /** The run time checks every static member again, which covers those with computed names. */
    private void staticMember(Expr alias, Expr member, boolean method) {
        String owner = written(alias);
        String name = written(member);
        if (owner != null && name != null) {
            permissions.checkStatic(owner, name, method);
        }
    }

    private static @Nullable String written(Expr name) {
        return name instanceof Expr.Literal literal && literal.value() instanceof String text ? text : null;
    }
}
