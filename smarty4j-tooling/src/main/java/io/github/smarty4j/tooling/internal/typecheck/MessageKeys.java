package io.github.smarty4j.tooling.internal.typecheck;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.text.Spelling;
import java.util.List;
import java.util.Set;

/** Finds the keys of Spring's messages that no bundle has. */
final class MessageKeys {
    private MessageKeys() {}

    static void check(Walk walk, String plugin, List<Argument> args) {
        Set<String> known = walk.checker.messageKeys;
        if (known == null || !plugin.equals("message") || Argument.names(args).contains("default")) {
            return;
        }
        Expr code = Forms.first(args, "code");
        String key = Expr.text(code);
        if (code != null && key != null && !known.contains(key)) {
            walk.findings()
                    .absence("unknown message key " + Spelling.quote(key), Spelling.nearest(key, known), code.at());
        }
    }
}
