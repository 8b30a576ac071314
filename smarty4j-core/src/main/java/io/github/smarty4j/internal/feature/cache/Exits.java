package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.compiler.tree.Node;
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
        } else if (node instanceof Node.If n) {
            return Math.max(
                    levels(n.otherwise()),
                    n.branches().stream()
                            .mapToInt(branch -> levels(branch.body()))
                            .max()
                            .orElse(0));
        } else if (node instanceof Node.Switch n) {
            return Math.max(
                    levels(n.otherwise()),
                    n.cases().stream().mapToInt(one -> levels(one.body())).max().orElse(0));
        } else if (node instanceof Node.Foreach n) {
            return loop(n.body(), n.otherwise());
        } else if (node instanceof Node.Section n) {
            return loop(n.body(), n.otherwise());
        } else if (node instanceof Node.ForRange n) {
            return loop(n.body(), n.otherwise());
        } else if (node instanceof Node.While n) {
            return loop(n.body(), n.otherwise());
        } else if (node instanceof Node.Cache n) {
            return levels(n.body());
        }
        return node instanceof Node.Nocache n ? levels(n.body()) : 0;
    }

    private static int loop(List<Node> body, List<Node> otherwise) {
        return Math.max(levels(body) - 1, levels(otherwise));
    }

    private static int levels(List<Node> nodes) {
        int most = 0;
        for (Node node : nodes) {
            most = Math.max(most, levels(node));
        }
        return most;
    }
}
