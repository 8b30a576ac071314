package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Tree;
import java.util.List;

/** Finds the {@code {break}} and {@code {continue}} tags that leave a node, which then cannot run by itself. */
final class Exits {
    private Exits() {}

    static boolean leavesLoop(Node node) {
        return levels(node) > 0;
    }

    private static int levels(Node node) {
        if (node instanceof Node.Jump jump) {
            return jump.levels();
        } else if (node instanceof Node.Loop loop) {
            return Math.max(levels(loop.body()) - 1, levels(loop.otherwise()));
        }
        boolean open = node instanceof Node.If
                || node instanceof Node.Switch
                || node instanceof Node.Cache
                || node instanceof Node.Nocache;
        return open ? levels(node.children()) : 0;
    }

    private static int levels(List<? extends Tree> parts) {
        int most = 0;
        for (Tree part : parts) {
            most = Math.max(most, part instanceof Node node ? levels(node) : 0);
        }
        return most;
    }
}
