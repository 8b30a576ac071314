package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Rewriter;
import io.github.smarty4j.internal.feature.escape.state.FixedState;
import java.util.ArrayList;
import java.util.List;

/** Follows a template's text along its branches and loops. It may pass a node several times; the last time counts. */
abstract class PathFollower extends Rewriter {
    /** The states before the node that is being rewritten, and then after it. */
    Paths here = Paths.NONE;

    private final List<Jumps> loops = new ArrayList<>();

    /** The states at the jumps out of one loop's body. */
    private static final class Jumps {
        Paths breaks = Paths.NONE;
        Paths continues = Paths.NONE;
    }

    /** Rewrites a node that is neither text nor a branch, a loop or a jump. */
    abstract Node tag(Node node);

    /** Counts work, so that no template keeps the compiler busy for long. Returns false once there has been too much. */
    abstract boolean spend(int work);

    @Override
    protected final Node node(Node node) {
        if (!spend(here.states().size()
                * (node instanceof Node.Text text ? text.text().length() + 1 : 1))) {
            here = Paths.of(List.of(FixedState.LOST));
        }
        if (node instanceof Node.Text text) {
            here = here.after(text.text());
            return node;
        } else if (node instanceof Node.If n) {
            return conditional(n);
        } else if (node instanceof Node.Jump n) {
            jump(n);
            return n;
        }
        forgetWhatChanges(node);
        Node rewritten = node instanceof Node.Switch n ? choice(n) : loopOrTag(node);
        forgetWhatChanges(node);
        return rewritten;
    }

    private void forgetWhatChanges(Node node) {
        if (node instanceof Node.Assign assign && assign.variable().fixedName() != null) {
            here = here.forgetting(Condition.mention(assign.variable().fixedName()));
        } else if (node instanceof Node.Foreach loop) {
            here = here.forgetting(Condition.mention(loop.item())).forgetting(Condition.mention("" + loop.key()));
        } else if (!(node instanceof Node.Print)) {
            here = here.forgetting("");
        }
    }

    @Override
    protected Expr expr(Expr expr) {
        if (expr instanceof Expr.Increment) {
            here = here.forgetting("");
        }
        return super.expr(expr);
    }

    private Node conditional(Node.If node) {
        Paths out = Paths.NONE;
        List<Node.Branch> branches = new ArrayList<>();
        for (Node.Branch branch : node.branches()) {
            Expr test = expr(branch.condition());
            Condition condition = Condition.of(test);
            Paths before = here;
            here = condition.holds(before, true);
            branches.add(new Node.Branch(test, nodes(branch.body())));
            out = out.or(here, node.at());
            here = condition.holds(before, false);
        }
        List<Node> otherwise = nodes(node.otherwise());
        here = out.or(here, node.at());
        return new Node.If(branches, otherwise, node.at());
    }

    private Node choice(Node.Switch node) {
        Expr subject = expr(node.subject());
        Paths before = here;
        Paths out = Paths.NONE;
        List<Node.Case> cases = new ArrayList<>();
        for (Node.Case one : node.cases()) {
            cases.add(new Node.Case(exprs(one.values()), nodes(one.body())));
            out = out.or(here, node.at());
            here = before;
        }
        List<Node> otherwise = nodes(node.otherwise());
        here = out.or(here, node.at());
        return new Node.Switch(subject, cases, otherwise, node.at());
    }

    private Node loopOrTag(Node node) {
        if (node instanceof Node.Foreach n) {
            Expr from = expr(n.from());
            LoopBodies bodies = loop(n);
            return new Node.Foreach(from, n.item(), n.key(), n.name(), bodies.body, bodies.otherwise, n.at());
        } else if (node instanceof Node.Section n) {
            LoopBodies bodies = loop(n);
            return new Node.Section(
                    n.name(),
                    expr(n.loop()),
                    optional(n.start()),
                    optional(n.step()),
                    optional(n.max()),
                    optional(n.show()),
                    bodies.body,
                    bodies.otherwise,
                    n.at());
        } else if (node instanceof Node.ForRange n) {
            LoopBodies bodies = loop(n);
            return new Node.ForRange(
                    target(n.variable()),
                    expr(n.start()),
                    expr(n.end()),
                    optional(n.step()),
                    optional(n.max()),
                    bodies.body,
                    bodies.otherwise,
                    n.at());
        } else if (node instanceof Node.While n) {
            List<Node> init = nodes(n.init());
            LoopBodies bodies = loop(n);
            return new Node.While(init, expr(n.condition()), nodes(n.step()), bodies.body, bodies.otherwise, n.at());
        }
        return tag(node);
    }

    private record LoopBodies(List<Node> body, List<Node> otherwise) {}

    private LoopBodies loop(Node.Loop node) {
        Paths before = here;
        List<Node> rewritten = repeated(node, node.body());
        Paths after = here;
        here = before;
        List<Node> instead = nodes(node.otherwise());
        here = after.or(here, node.at());
        return new LoopBodies(rewritten, instead);
    }

    /** Follows a body that runs once or more, until it leads to no new state. */
    final List<Node> repeated(Node node, List<Node> body) {
        Jumps exits = new Jumps();
        loops.add(exits);
        Paths start = here;
        while (true) {
            List<Node> rewritten = nodes(body);
            here = here.or(exits.continues, node.at());
            forgetWhatChanges(node);
            Paths again = start.or(here, node.at());
            if (again.facts().equals(start.facts())) {
                loops.remove(loops.size() - 1);
                here = here.or(exits.breaks, node.at());
                return rewritten;
            }
            start = again;
            here = again;
        }
    }

    private void jump(Node.Jump jump) {
        if (jump.levels() <= loops.size()) {
            Jumps exits = loops.get(loops.size() - jump.levels());
            if (jump.isBreak()) {
                exits.breaks = exits.breaks.or(here, jump.at());
            } else {
                exits.continues = exits.continues.or(here, jump.at());
            }
            here = Paths.NONE;
        }
    }
}
