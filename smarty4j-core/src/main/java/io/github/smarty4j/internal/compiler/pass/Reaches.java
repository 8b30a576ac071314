package io.github.smarty4j.internal.compiler.pass;

import io.github.smarty4j.internal.compiler.tree.Scope;
import io.github.smarty4j.internal.runtime.scope.Reach;

/** Names the tree's scopes as the run time does. */
public final class Reaches {
    private Reaches() {}

    public static Reach of(Scope scope) {
        return switch (scope) {
            case DEFAULT -> Reach.DEFAULT;
            case LOCAL -> Reach.LOCAL;
            case PARENT -> Reach.PARENT;
            case TPL_ROOT, ROOT -> Reach.ROOT;
            case GLOBAL -> Reach.GLOBAL;
        };
    }
}
