package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.compiler.pass.Reaches;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Scope;
import io.github.smarty4j.internal.runtime.BlockSite;
import io.github.smarty4j.internal.runtime.Declarations;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.Functions;
import io.github.smarty4j.internal.runtime.Includes;
import io.github.smarty4j.internal.runtime.Inheritance;
import io.github.smarty4j.internal.runtime.Parts;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.TemplateFunction;
import io.github.smarty4j.internal.runtime.scope.IncludeSite;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Emits what puts templates together: includes, inheritance and template functions. */
final class Composition {
    private Composition() {}

    /** Stands just before the call that shows another body, and tells that body where it is shown. */
    static void place(MethodCode code, Position tag) {
        code.at(tag);
        if (code.template.placement != null) {
            code.render();
            code.constant(code.template.placement.place(tag), Parts.Place.class);
            code.call(Render.class, "showAt");
        }
    }

    static void include(MethodCode code, Node.Include node) {

        int mark = node.assign() == null ? -1 : Stores.beginCapture(code);
        IncludeSite site =
                site(code.template, node, code.template.link(node.file()), names(code.template, node.params()));
        if (node.slots().isEmpty() && node.tag() == null) {
            code.frame();
            code.constant(site, IncludeSite.class);
            ExpressionEmitter.object(code, node.file());
            ExpressionEmitter.array(code, ExpressionEmitter.values(node.params()));
            place(code, node.at());
            code.call(Includes.class, "include", Frame.class, IncludeSite.class, Object.class, Object[].class);
        } else {
            ComponentEmitter.call(code, node, site);
        }
        if (node.assign() != null) {
            Stores.endCapture(code, mark);
            // Unlike other tags, an include assigns in its own scope, whatever scope its template was included with.
            Stores.assignTo(code, node.assign(), node.scope() == Scope.DEFAULT ? Scope.LOCAL : node.scope());
        }
    }

    static IncludeSite site(TemplateCode template, Node.Include node, int link, List<String> names) {
        return new IncludeSite(
                link,
                names,
                slots(template, names),
                Reaches.of(node.scope()),
                node.inherit(),
                isComputed(node.file()),
                ComponentEmitter.texts(node.params()));
    }

    /** A pass may have moved a fixed name to a variable that templates cannot name. */
    private static boolean isComputed(Expr file) {
        String variable = file instanceof Expr.Variable holder ? holder.fixedName() : null;
        return !(file instanceof Expr.Literal) && !IncludeSite.FIXED_NAME.equals(variable);
    }

    private static void assignOutput(MethodCode code, int mark, @Nullable Expr name) {
        if (name != null) {
            Stores.endCapture(code, mark);
            Stores.assignTo(code, name);
        }
    }

    private static List<String> names(TemplateCode template, List<Argument> arguments) {
        List<String> names = new ArrayList<>();
        for (Argument argument : arguments) {
            if (argument.name() == null) {
                template.diagnostics.error("this value needs a name, as in name=value", argument.at());
            }
            names.add(String.valueOf(argument.name()));
        }
        return names;
    }

    static int[] slots(TemplateCode template, List<String> names) {
        int[] slots = new int[names.size()];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = template.slot(names.get(i));
        }
        return slots;
    }

    static void evaluate(MethodCode code, Node.Eval node) {
        int mark = node.assign() == null ? -1 : Stores.beginCapture(code);
        code.frame();
        ExpressionEmitter.object(code, node.source());
        place(code, node.at());
        code.call(Includes.class, "evaluate");
        assignOutput(code, mark, node.assign());
    }

    static void local(MethodCode code, Node.Local node) {
        code.frame();
        code.constant(slots(code.template, node.names()), int[].class);
        code.call(Includes.class, "local");
    }

    /** Emits the body of a template that extends others: it declares its blocks, and then each parent runs. */
    static void child(MethodCode code, List<Node> body, boolean impliedParent) {
        int mark = code.newLocal();
        code.frame();
        code.call(Inheritance.class, "beginChild");
        code.storeInt(mark);
        Statements.emit(code, body);
        code.frame();
        code.loadInt(mark);
        code.call(Inheritance.class, "endChild");
        if (impliedParent) {
            place(code, Position.START);
            code.frame();
            code.call(Inheritance.class, "extendImplied");
        }
        List<Node.Extends> parents = impliedParent ? List.of() : code.template.outline.parents();
        code.frame();
        MethodSplitter.fill(code, Frame.class, 0, parents.size(), new Parents(parents));
        code.op(Opcodes.POP);
    }

    /** Describes a parent for a block that runs alone, which must find it without running the child. */
    static Declarations.Parent parent(TemplateCode template, Node.Extends tag) {
        String name = Expr.text(tag.file());
        if (name != null) {
            return new Declarations.Parent(name, -1);
        }
        MethodCode code = template.section("parent", Object.class);
        code.at(tag.at());
        ExpressionEmitter.object(code, tag.file());
        code.end(Opcodes.ARETURN);
        return new Declarations.Parent(null, code.section);
    }

    private record Parents(List<Node.Extends> tags) implements MethodSplitter.Filler {
        @Override
        public void add(MethodCode code, int item) {
            Node.Extends parent = tags.get(item);
            code.at(parent.at());
            code.frame();
            code.push(code.template.link(parent.file()));
            ExpressionEmitter.object(code, parent.file());
            place(code, parent.at());
            code.call(Inheritance.class, "extend");
        }
    }

    static void block(MethodCode code, Node.Block node) {
        MethodCode body = code.template.section(
                node.name() instanceof Expr.Literal name ? "block_" + name.value() : "block", int.class);
        int mark = node.assign() == null ? -1 : Stores.beginCapture(body);
        Statements.emit(body, node.body());
        assignOutput(body, mark, node.assign() == null ? null : new Expr.Literal(node.assign(), node.at()));
        body.endStatements();

        BlockSite site = new BlockSite(
                body.section, node.append(), node.prepend(), node.hide(), code.template.outline.callsChild(node));
        code.template.declare(node, site);
        code.template.bodies.put(body.section, node.at());
        code.frame();
        code.constant(site, BlockSite.class);
        ExpressionEmitter.as(code, node.name(), ValueKind.STRING);
        place(code, node.at());
        code.call(Inheritance.class, "block");
    }

    /** Prints {@code $smarty.block.parent} or {@code $smarty.block.child}. */
    static void blockContent(MethodCode code, Expr.BlockContent node) {
        place(code, node.at());
        code.frame();
        code.push(node.parent());
        code.call(Inheritance.class, "content");
    }

    static TemplateFunction function(TemplateCode template, Node.FunctionDefinition node) {
        int defaults = -1;
        @Nullable Object[] constants = ConstantValues.literals(ExpressionEmitter.values(node.defaults()));
        if (constants != null && constants.length > 0) {
            template.skipSection();
        } else if (constants == null) {
            MethodCode code = template.section("defaults_" + node.name(), Object.class);
            code.at(node.at());
            ExpressionEmitter.array(code, ExpressionEmitter.values(node.defaults()));
            code.end(Opcodes.ARETURN);
            defaults = code.section;
        }
        int body = template.section("function_" + node.name(), node.body());
        template.bodies.put(body, node.at());
        return new TemplateFunction(
                body,
                slots(template, names(template, node.defaults())),
                defaults,
                constants == null ? new Object[0] : constants);
    }

    static void call(MethodCode code, Node.Call node) {
        if (node.bare() && node.name() instanceof Expr.Literal name) {
            code.template.lateTag(Values.string(name.value()), node.at());
        }
        int mark = node.assign() == null ? -1 : Stores.beginCapture(code);
        code.frame();
        ExpressionEmitter.as(code, node.name(), ValueKind.STRING);
        List<Argument> named = new ArrayList<>();
        for (Argument argument : node.args()) {
            // Smarty accepts a positional argument here, and gives the function no way to read it.
            if (argument.name() != null) {
                named.add(argument);
            }
        }
        code.constant(slots(code.template, names(code.template, named)), int[].class);
        ExpressionEmitter.array(code, ExpressionEmitter.values(named));
        place(code, node.at());
        code.call(Functions.class, "call");
        assignOutput(code, mark, node.assign());
    }
}
