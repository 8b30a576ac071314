package io.github.smarty4j.internal.feature.types;

import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.scope.Deferred;
import io.github.smarty4j.internal.runtime.scope.Variable;
import io.github.smarty4j.internal.runtime.scope.Variables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Has a template note the types of its variables when it begins, and those of suppliers once they have been called. */
public final class TypeRecording {
    private TypeRecording() {}

    /** Adds the notes to a template, which writes them to this file. */
    public static Document apply(Document document, String file) {
        TypeLog log = new TypeLog(Path.of(file));
        List<Node> body = new ArrayList<>(document.body());
        body.add(0, new Node.Delegate(new Entry(log, namedByBlocks(document)), List.of(), List.of(), Position.START));
        body.add(new Node.Delegate(new Exit(log), List.of(), List.of(), Position.START));
        return document.with(body);
    }

    /** A block plugin may read a variable whose name it is given, as a form does. */
    private static List<String> namedByBlocks(Document document) {
        List<String> names = new ArrayList<>();
        new TreeScanner() {
            @Override
            protected void node(Node node) {
                if (node instanceof Node.Tag tag && tag.body() != null) {
                    tag.args().stream()
                            .map(argument -> Expr.text(argument.value()))
                            .filter(name -> name != null && name.matches("\\w+"))
                            .forEach(names::add);
                }
                super.node(node);
            }
        }.scan(document.body());
        return names;
    }

    private static void note(TypeLog log, String template, String variable, @Nullable Object value) {
        String type;
        try {
            type = TypeNames.of(value);
        } catch (RuntimeException e) {
            // A view of a lazy collection may fail outside its session, which this page need never have noticed.
            return;
        }
        if (type != null) {
            log.add(template, variable, type);
        }
    }

    private record Entry(TypeLog log, List<String> named) implements Directive {
        @Override
        public void run(Frame frame, @Nullable Object[] values, int body) {
            if (!frame.unit.origin().type().equals("file")) {
                return;
            }
            String template = frame.unit.origin().name();
            List<Variable> variables = new ArrayList<>(List.of(frame.slots));
            named.forEach(name -> variables.add(frame.render.variables.named(name)));
            for (Variable variable : variables) {
                if (variable.name.startsWith(Variables.CONFIG) || variable.name.startsWith(Variables.NAMED_LOOP)) {
                    continue;
                }
                if (!variable.isSet()) {
                    log.add(template, variable.name, TypeLog.UNSET);
                } else if (variable.value instanceof Deferred supplier && supplier.isPending()) {
                    frame.render
                            .context
                            .state(Awaited.class, Awaited::new)
                            .all
                            .add(new Supplied(template, variable.name, supplier));
                } else {
                    note(log, template, variable.name, variable.get());
                }
            }
        }
    }

    private record Exit(TypeLog log) implements Directive {
        @Override
        public void run(Frame frame, @Nullable Object[] values, int body) {
            frame.render.context.state(Awaited.class, Awaited::new).all.removeIf(awaited -> {
                boolean called = !awaited.supplier().isPending();
                if (called) {
                    note(
                            log,
                            awaited.template(),
                            awaited.variable(),
                            awaited.supplier().get());
                }
                return called;
            });
        }
    }

    private record Supplied(String template, String variable, Deferred supplier) {}

    /** The suppliers that had not been called when a template of this render began. */
    private static final class Awaited {
        final Set<Supplied> all = new HashSet<>();
    }
}
