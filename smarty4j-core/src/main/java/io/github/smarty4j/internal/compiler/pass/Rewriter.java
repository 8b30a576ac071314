package io.github.smarty4j.internal.compiler.pass;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks a tree in the order in which it runs, and builds a copy. A pass overrides {@link #node} or {@link #expr} for
 * what it cares about, and calls the inherited method to go further down.
 */
public class Rewriter {
    public Document rewrite(Document document) {
        return document.with(nodes(document.body()));
    }

    public List<Node> nodes(List<Node> nodes) {
        List<Node> rewritten = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            add(node, rewritten);
        }
        return rewritten;
    }

    /** Override this to replace a node with none or several. */
    protected void add(Node node, List<Node> rewritten) {
        rewritten.add(node(node));
    }

    protected Node node(Node node) {
        Position at = node.at();
        if (node instanceof Node.Text
                || node instanceof Node.Jump
                || node instanceof Node.Local
                || node instanceof Node.MakeNocache) {
            return node;
        } else if (node instanceof Node.Print n) {
            return new Node.Print(expr(n.value()), n.filtered(), at);
        } else if (node instanceof Node.Assign n) {
            Expr value = expr(n.value());
            List<Node.Key> path = new ArrayList<>();
            for (Node.Key key : n.path()) {
                path.add(new Node.Key(optional(key.index())));
            }
            return new Node.Assign(target(n.variable()), path, value, n.scope(), at);
        } else if (node instanceof Node.Evaluate n) {
            return new Node.Evaluate(expr(n.value()), at);
        } else if (node instanceof Node.If n) {
            List<Node.Branch> branches = new ArrayList<>();
            for (Node.Branch branch : n.branches()) {
                branches.add(new Node.Branch(expr(branch.condition()), nodes(branch.body())));
            }
            return new Node.If(branches, nodes(n.otherwise()), at);
        } else if (node instanceof Node.Switch n) {
            Expr subject = expr(n.subject());
            List<Node.Case> cases = new ArrayList<>();
            for (Node.Case one : n.cases()) {
                cases.add(new Node.Case(exprs(one.values()), nodes(one.body())));
            }
            return new Node.Switch(subject, cases, nodes(n.otherwise()), at);
        } else if (node instanceof Node.Foreach n) {
            return new Node.Foreach(
                    expr(n.from()), n.item(), n.key(), n.name(), nodes(n.body()), nodes(n.otherwise()), at);
        } else if (node instanceof Node.Section n) {
            return new Node.Section(
                    n.name(),
                    expr(n.loop()),
                    optional(n.start()),
                    optional(n.step()),
                    optional(n.max()),
                    optional(n.show()),
                    nodes(n.body()),
                    nodes(n.otherwise()),
                    at);
        } else if (node instanceof Node.ForRange n) {
            return new Node.ForRange(
                    target(n.variable()),
                    expr(n.start()),
                    expr(n.end()),
                    optional(n.step()),
                    optional(n.max()),
                    nodes(n.body()),
                    nodes(n.otherwise()),
                    at);
        } else if (node instanceof Node.While n) {
            return new Node.While(
                    nodes(n.init()), expr(n.condition()), nodes(n.step()), nodes(n.body()), nodes(n.otherwise()), at);
        } else if (node instanceof Node.Capture n) {
            return new Node.Capture(
                    optional(n.name()), optional(n.assign()), optional(n.append()), nodes(n.body()), at);
        }
        return composition(node, at);
    }

    private Node composition(Node node, Position at) {
        if (node instanceof Node.Include n) {
            List<Node.Slot> slots = new ArrayList<>();
            for (Node.Slot slot : n.slots()) {
                slots.add(new Node.Slot(slot.name(), nodes(slot.body())));
            }
            return new Node.Include(
                    expr(n.file()),
                    arguments(n.params()),
                    optional(n.assign()),
                    n.scope(),
                    n.inherit(),
                    arguments(n.caching()),
                    slots,
                    at);
        } else if (node instanceof Node.Extends n) {
            return new Node.Extends(expr(n.file()), at);
        } else if (node instanceof Node.Block n) {
            return new Node.Block(expr(n.name()), n.append(), n.prepend(), n.hide(), n.assign(), nodes(n.body()), at);
        } else if (node instanceof Node.FunctionDefinition n) {
            return new Node.FunctionDefinition(n.name(), arguments(n.defaults()), nodes(n.body()), at);
        } else if (node instanceof Node.Call n) {
            return new Node.Call(expr(n.name()), arguments(n.args()), optional(n.assign()), n.bare(), at);
        } else if (node instanceof Node.Tag n) {
            return new Node.Tag(n.name(), arguments(n.args()), optional(n.body()), at);
        } else if (node instanceof Node.ObjectTag n) {
            return new Node.ObjectTag(n.object(), n.member(), arguments(n.args()), optional(n.body()), at);
        } else if (node instanceof Node.Insert n) {
            return new Node.Insert(arguments(n.args()), at);
        } else if (node instanceof Node.ConfigLoad n) {
            return new Node.ConfigLoad(expr(n.file()), optional(n.section()), n.scope(), at);
        } else if (node instanceof Node.Eval n) {
            return new Node.Eval(expr(n.source()), optional(n.assign()), at);
        } else if (node instanceof Node.SetFilter n) {
            return new Node.SetFilter(n.filters(), nodes(n.body()), at);
        } else if (node instanceof Node.Nocache n) {
            return new Node.Nocache(nodes(n.body()), at);
        } else if (node instanceof Node.Cache n) {
            return new Node.Cache(arguments(n.args()), nodes(n.body()), at);
        } else if (node instanceof Node.Trans n) {
            return new Node.Trans(arguments(n.args()), nodes(n.singular()), optional(n.plural()), at);
        }
        Node.Delegate n = (Node.Delegate) node;
        return new Node.Delegate(n.handler(), exprs(n.values()), nodes(n.body()), at);
    }

    protected Expr expr(Expr expr) {
        Position at = expr.at();
        if (expr instanceof Expr.Literal) {
            return expr;
        } else if (expr instanceof Expr.Variable e) {
            return target(e);
        } else if (expr instanceof Expr.Index e) {
            return new Expr.Index(expr(e.target()), expr(e.key()), at);
        } else if (expr instanceof Expr.Modify e) {
            return new Expr.Modify(e.name(), arguments(e.args()), e.form(), at);
        } else if (expr instanceof Expr.Binary e) {
            return new Expr.Binary(e.operator(), expr(e.left()), expr(e.right()), at);
        } else if (expr instanceof Expr.LoopProperty e) {
            return new Expr.LoopProperty(target(e.item()), e.property(), at);
        } else if (expr instanceof Expr.Unary e) {
            return new Expr.Unary(e.operator(), expr(e.operand()), at);
        } else if (expr instanceof Expr.Trusted e) {
            return new Expr.Trusted(expr(e.value()), at);
        } else if (expr instanceof Expr.Ternary e) {
            return new Expr.Ternary(expr(e.condition()), expr(e.then()), expr(e.otherwise()), at);
        } else if (expr instanceof Expr.Concat e) {
            return new Expr.Concat(exprs(e.parts()), at);
        } else if (expr instanceof Expr.ArrayLiteral e) {
            List<Expr.Entry> entries = new ArrayList<>();
            for (Expr.Entry entry : e.entries()) {
                entries.add(new Expr.Entry(optional(entry.key()), expr(entry.value())));
            }
            return new Expr.ArrayLiteral(entries, at);
        } else if (expr instanceof Expr.Isset e) {
            return new Expr.Isset(exprs(e.values()), at);
        } else if (expr instanceof Expr.Empty e) {
            return new Expr.Empty(expr(e.value()), at);
        } else if (expr instanceof Expr.Rendered e) {
            return new Expr.Rendered(nodes(e.body()), at);
        } else if (expr instanceof Expr.Increment e) {
            return new Expr.Increment(target(e.variable()), e.up(), e.prefix(), at);
        } else if (expr instanceof Expr.Assignment e) {
            return new Expr.Assignment(node(e.assign()) instanceof Node.Assign assign ? assign : e.assign(), at);
        }
        return lookup(expr, at);
    }

    private Expr lookup(Expr expr, Position at) {
        if (expr instanceof Expr.Property e) {
            return new Expr.Property(expr(e.target()), expr(e.name()), e.nullSafe(), at);
        } else if (expr instanceof Expr.MethodCall e) {
            return new Expr.MethodCall(expr(e.target()), expr(e.name()), exprs(e.args()), e.nullSafe(), at);
        } else if (expr instanceof Expr.NamedLoop e) {
            return new Expr.NamedLoop(e.section(), expr(e.name()), expr(e.property()), at);
        } else if (expr instanceof Expr.ConfigValue e) {
            return new Expr.ConfigValue(expr(e.name()), at);
        } else if (expr instanceof Expr.Constant e) {
            return new Expr.Constant(expr(e.name()), at);
        } else if (expr instanceof Expr.StaticField e) {
            return new Expr.StaticField(expr(e.alias()), expr(e.name()), at);
        } else if (expr instanceof Expr.StaticCall e) {
            return new Expr.StaticCall(expr(e.alias()), expr(e.name()), exprs(e.args()), at);
        } else if (expr instanceof Expr.InstanceOf e) {
            return new Expr.InstanceOf(expr(e.value()), expr(e.alias()), at);
        }
        return expr;
    }

    /** Rewrites the name of a variable that must stay one. */
    private Expr.Variable target(Expr.Variable variable) {
        return variable.name() instanceof Expr.Literal
                ? variable
                : new Expr.Variable(expr(variable.name()), variable.at());
    }

    protected final List<Expr> exprs(List<Expr> exprs) {
        List<Expr> rewritten = new ArrayList<>(exprs.size());
        for (Expr expr : exprs) {
            rewritten.add(expr(expr));
        }
        return rewritten;
    }

    protected final List<Argument> arguments(List<Argument> arguments) {
        List<Argument> rewritten = new ArrayList<>(arguments.size());
        for (Argument argument : arguments) {
            rewritten.add(new Argument(argument.name(), expr(argument.value()), argument.at()));
        }
        return rewritten;
    }

    protected final @Nullable Expr optional(@Nullable Expr expr) {
        return expr == null ? null : expr(expr);
    }

    private @Nullable List<Node> optional(@Nullable List<Node> nodes) {
        return nodes == null ? null : nodes(nodes);
    }
}
