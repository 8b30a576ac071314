package io.github.smarty4j.internal.compiler.pass;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.bind.policy.Permissions;
import io.github.smarty4j.internal.compiler.tree.Diagnostics;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Tree;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import java.util.Locale;

/**
 * Refuses the names in a template that its security policy does not allow. It sees the tree as written, so what the
 * application adds, such as default modifiers, is not held against the template. The parser has checked the tags.
 */
public final class Sandbox extends TreeScanner {
    private final Permissions permissions;
    private final Diagnostics diagnostics;

    public Sandbox(Permissions permissions, Diagnostics diagnostics) {
        this.permissions = permissions;
        this.diagnostics = diagnostics;
    }

    @Override
    protected void node(Node node) {
        check(node);
        super.node(node);
    }

    @Override
    protected void expr(Expr expr) {
        check(expr);
        super.expr(expr);
    }

    private void check(Tree tree) {
        try {
            ask(tree);
        } catch (SmartyException e) {
            diagnostics.error(e.getReason(), tree.at());
        }
    }

    private void ask(Tree tree) {
        if (tree instanceof Node.ObjectTag tag) {
            permissions.checkTag(tag.object());
        } else if (tree instanceof Expr.Modify modify) {
            modifier(modify);
        } else if (tree instanceof Expr.Reserved reserved) {
            reserved(reserved.name());
        } else if (tree instanceof Expr.NamedLoop loop) {
            permissions.checkSpecial(loop.section() ? "section" : "foreach");
        } else if (tree instanceof Expr.ConfigValue) {
            permissions.checkSpecial("config");
        } else if (tree instanceof Expr.BlockContent) {
            permissions.checkSpecial("block");
        } else if (tree instanceof Expr.Constant constant) {
            permissions.checkConstant(Expr.text(constant.name()));
        } else if (tree instanceof Expr.Stream stream) {
            permissions.checkStream(stream.scheme());
        } else if (tree instanceof Expr.StaticField field) {
            staticMember(field.alias(), field.name(), false);
        } else if (tree instanceof Expr.StaticCall call) {
            staticMember(call.alias(), call.name(), true);
        }
    }

    private void modifier(Expr.Modify modify) {
        Plugin plugin = modify.plugin();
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
        String owner = Expr.text(alias);
        String name = Expr.text(member);
        if (owner != null && name != null) {
            permissions.checkStatic(owner, name, method);
        }
    }
}
