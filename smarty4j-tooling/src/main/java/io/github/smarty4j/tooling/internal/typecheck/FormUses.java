package io.github.smarty4j.tooling.internal.typecheck;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/** The variables that a template's form tags depend on. */
final class FormUses extends TreeScanner {
    /** Those that a form is bound to by name, as in <code>{form 'owner'}</code>. */
    final Set<String> objects = new LinkedHashSet<>();

    /** Those that hold a path into the form of the template's caller, as a component for a field has. */
    final Set<String> paths = new HashSet<>();

    private int depth;

    @Override
    protected void node(Node node) {
        if (node instanceof Node.Tag tag && Forms.binds(tag)) {
            Stream.ofNullable(Expr.text(Forms.first(tag.args(), "object"))).forEach(objects::add);
        } else if (depth == 0
                && node instanceof Node.Tag tag
                && Forms.isTag(tag.name())
                && Forms.first(tag.args(), "field") instanceof Expr.Variable path) {
            Stream.ofNullable(path.fixedName()).forEach(paths::add);
        }
        // In a branch, the tag may never see a value that is no path.
        int apart = node instanceof Node.If
                        || node instanceof Node.Switch
                        || node instanceof Node.FunctionDefinition
                        || Forms.binds(node)
                ? 1
                : 0;
        depth += apart;
        super.node(node);
        depth -= apart;
    }
}
