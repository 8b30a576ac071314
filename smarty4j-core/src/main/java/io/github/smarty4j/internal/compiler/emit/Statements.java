package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.compiler.pass.Reaches;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.scope.Reach;
import io.github.smarty4j.internal.runtime.site.Lookups;
import java.util.List;

/** Emits a template's nodes, each through the emitter of its kind. */
final class Statements {
    private Statements() {}

    static void emit(MethodCode code, List<Node> nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            if (code.isFullForStatements()
                    || (nodes.get(i) instanceof Node.Foreach && code.isFullForLoops() && code.loops.isEmpty())) {
                MethodSplitter.statements(code, nodes.subList(i, nodes.size()));
                return;
            }
            emit(code, nodes.get(i));
        }
    }

    private static void emit(MethodCode code, Node node) {
        code.at(node.at());
        if (node instanceof Node.Text text) {
            Prints.text(code, text.text());
        } else if (node instanceof Node.Print print) {
            Prints.print(code, print);
        } else {
            if (!(node instanceof Node.Delegate n && ((Directive) n.handler()).wrapsTag())) {
                code.step();
            }
            if (node instanceof Node.Include || node instanceof Node.Call || node instanceof Node.Tag) {
                Prints.drain(code);
            }
            tag(code, node);
        }
    }

    private static void tag(MethodCode code, Node node) {
        if (node instanceof Node.If n) {
            Branches.conditional(code, n);
        } else if (node instanceof Node.Foreach n) {
            Loops.foreach(code, n);
        } else if (node instanceof Node.Include n) {
            Composition.include(code, n);
        } else if (node instanceof Node.Block n) {
            Composition.block(code, n);
        } else if (node instanceof Node.Call n) {
            Composition.call(code, n);
        } else if (node instanceof Node.Extends
                || node instanceof Node.FunctionDefinition
                || node instanceof Node.Parameters
                || node instanceof Node.Slots) {
            // The outline has these: they take effect wherever they stand.
            return;
        } else if (node instanceof Node.Assign n) {
            Stores.assign(code, n);
        } else if (node instanceof Node.Tag n) {
            TagEmitter.plugin(code, n);
        } else if (node instanceof Node.Evaluate n) {
            code.discard(ExpressionEmitter.value(code, n.value()));
        } else if (node instanceof Node.Section n) {
            Loops.section(code, n);
        } else if (node instanceof Node.ForRange n) {
            Loops.range(code, n);
        } else if (node instanceof Node.While n) {
            Loops.conditional(code, n);
        } else if (node instanceof Node.Jump n) {
            code.jumps.emit(n);
        } else if (node instanceof Node.Capture n) {
            Stores.capture(code, n);
        } else {
            rarerTag(code, node);
        }
    }

    private static void rarerTag(MethodCode code, Node node) {
        if (node instanceof Node.Switch n) {
            Branches.choice(code, n);
        } else if (node instanceof Node.ObjectTag n) {
            TagEmitter.member(code, n);
        } else if (node instanceof Node.Insert n) {
            TagEmitter.insert(code, n);
        } else if (node instanceof Node.Eval n) {
            Composition.evaluate(code, n);
        } else if (node instanceof Node.Yield n) {
            ComponentEmitter.slot(code, n);
        } else if (node instanceof Node.HtmlAttributes n) {
            ComponentEmitter.attributes(code, n);
        } else if (node instanceof Node.Local n) {
            Composition.local(code, n);
        } else if (node instanceof Node.ConfigLoad n) {
            code.render();
            ExpressionEmitter.object(code, n.file());
            ExpressionEmitter.objectOrNull(code, n.section());
            code.constant(Reaches.of(n.scope()), Reach.class);
            code.at(n.at());
            code.call(Lookups.class, "loadConfig");
        } else if (node instanceof Node.Delegate n) {
            code.constant(n.handler(), Directive.class);
            code.frame();
            ExpressionEmitter.array(code, n.values());
            code.push(n.body().isEmpty() ? -1 : code.template.section("body", n.body()));
            Composition.place(code, n.at());
            code.call(Directive.class, "run");
        } else if (node instanceof Node.Broken n) {
            emit(code, n.body());
        } else if (node instanceof Node.Nocache n) {
            emit(code, n.body());
        } else {
            throw new IllegalStateException(
                    "a pass should have replaced " + node.getClass().getSimpleName());
        }
    }
}
