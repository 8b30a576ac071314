package io.github.smarty4j.tooling.internal.editor;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import io.github.smarty4j.tooling.internal.typecheck.Contract;
import io.github.smarty4j.tooling.internal.typecheck.DeclaredVariable;
import io.github.smarty4j.tooling.internal.types.ClassPath;
import io.github.smarty4j.tooling.internal.types.TypeMember;
import io.github.smarty4j.tooling.internal.types.ValueType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the names in a template that can be described, followed or searched for. */
final class OccurrenceScanner extends TreeScanner {
    private static final Pattern DECLARATION = Pattern.compile("@(?:var|model)[ \\t].*");
    private static final Pattern QUALIFIED = Pattern.compile("\\w+(?:\\.[\\w$]+)+");

    private final Analysis template;
    private final ClassPath classes;
    private final List<Occurrence> found = new ArrayList<>();

    private OccurrenceScanner(Analysis template, ClassPath classes) {
        this.template = template;
        this.classes = classes;
    }

    /** Returns them in the order written. */
    static List<Occurrence> scan(Analysis template, ClassPath classes) {
        OccurrenceScanner scanner = new OccurrenceScanner(template, classes);
        template.document().comments().forEach(scanner::classes);
        Contract contract = template.types().contract();
        contract.signature().variables().values().forEach(scanner::declared);
        contract.functions()
                .values()
                .forEach(function -> function.variables().values().forEach(scanner::declared));
        scanner.scan(template.document().body());
        return scanner.found.stream()
                .sorted(Comparator.comparing(occurrence -> occurrence.range().start()))
                .toList();
    }

    private void classes(Document.Comment comment) {
        Matcher line = DECLARATION.matcher(comment.text());
        while (line.find()) {
            Matcher name = QUALIFIED.matcher(comment.text()).region(line.start(), line.end());
            while (name.find()) {
                Class<?> type = classes.find(name.group());
                if (type != null) {
                    use(
                            new Subject.JavaClass(type),
                            comment.at().caret() + name.start(),
                            name.group().length());
                }
            }
        }
    }

    private void declared(DeclaredVariable variable) {
        TextRange range = range(variable.at());
        found.add(new Occurrence(variable(variable.name()), range, true, range, variable.type()));
    }

    @Override
    protected void node(Node node) {
        int caret = node.at().caret();
        boolean valued = node instanceof Node.Print || node instanceof Node.Text || node instanceof Node.Evaluate;
        if (node instanceof Node.Tag tag && tag.plugin() != null) {
            use(new Subject.PluginCall(tag.plugin()), caret, tag.name().length());
            if (tag.name().equals("message")) {
                tag.args().stream()
                        .filter(argument ->
                                argument.name() == null || argument.name().equals("code"))
                        .limit(1)
                        .forEach(code -> named(Category.MESSAGE, code.value(), null));
            }
        } else if (!valued
                && OwnTag.named(template.tagName(node)) != null
                && !(node instanceof Node.Call call && call.bare())) {
            use(
                    new Subject.Named(Category.KEYWORD, template.tagName(node)),
                    caret,
                    template.tagName(node).length());
        }
        links(node);
        bindings(node);
        super.node(node);
    }

    private void links(Node node) {
        if (node instanceof Node.Include include) {
            String name = Expr.text(include.file());
            if (name != null && include.tag() != null) {
                use(
                        new Subject.TemplateName(name, false),
                        include.at().caret(),
                        include.tag().name().length());
            } else if (name != null) {
                use(new Subject.TemplateName(name, false), include.file().at(), UNKNOWN);
            }
        } else if (node instanceof Node.Extends parent) {
            String name = Expr.text(parent.file());
            if (name != null) {
                use(new Subject.TemplateName(name, true), parent.file().at(), UNKNOWN);
            }
        } else if (node instanceof Node.Block block) {
            named(Category.BLOCK, block.name(), range(block.at()));
        } else if (node instanceof Node.Call call && call.bare()) {
            String name = template.tagName(call);
            use(new Subject.Named(Category.FUNCTION, name), call.at().caret(), name.length());
        } else if (node instanceof Node.Call call) {
            named(Category.FUNCTION, call.name(), null);
        } else if (node instanceof Node.FunctionDefinition function) {
            fixedNames(node, "name")
                    .forEach(name -> found.add(new Occurrence(
                            new Subject.Named(Category.FUNCTION, function.name()),
                            range(name.at()),
                            true,
                            range(function.at()),
                            UNKNOWN)));
        }
    }

    /** Notes the variables that a tag gives a value. */
    private void bindings(Node node) {
        if (node instanceof Node.Assign assign && assign.path().isEmpty()) {
            assigned(
                    assign.variable().fixedName(),
                    assign.variable().at(),
                    node.at().end());
        } else if (node instanceof Node.ForRange loop) {
            assigned(loop.variable().fixedName(), loop.variable().at(), start(loop.body(), node));
        } else if (node instanceof Node.Foreach loop) {
            Stream.concat(fixedNames(node, "item"), fixedNames(node, "key"))
                    .forEach(name -> assigned(name.text(), name.at(), start(loop.body(), node)));
        } else if (node instanceof Node.FunctionDefinition function) {
            for (Argument parameter : function.defaults()) {
                int start = parameter.at().start();
                assigned(
                        parameter.name(),
                        parameter.at().spanning(start, template.nameEnd(start)),
                        start(function.body(), node));
            }
        } else if (node instanceof Node.Parameters parameters) {
            parameters
                    .declared()
                    .forEach(parameter ->
                            introduced(parameter.name(), node, node.at().end()));
        } else if (node instanceof Node.Include call) {
            call.slots()
                    .forEach(slot ->
                            slot.variables().forEach(name -> introduced(name, slot, start(slot.body(), slot))));
        }
    }

    /** For a variable whose place the tree does not keep: it is the last of its name in the opening tag. */
    private void introduced(String name, Node tag, int tagEnd) {
        Pattern.compile("\\$" + Pattern.quote(name) + "\\b")
                .matcher(template.text())
                .region(Math.min(tag.at().start(), tagEnd), tagEnd)
                .results()
                .reduce((first, second) -> second)
                .ifPresent(match -> assigned(name, tag.at().spanning(match.start(), match.end()), tagEnd));
    }

    private void assigned(@Nullable String name, Position at, int visibleAt) {
        if (name != null) {
            ValueType type = template.types().variablesAt(visibleAt).getOrDefault(name, UNKNOWN);
            boolean afterSign = template.text().startsWith("$", at.start() - 1);
            TextRange range = template.map().range(at.start() - (afterSign ? 1 : 0), at.end());
            found.add(new Occurrence(variable(name), range, true, null, type));
        }
    }

    @Override
    protected void expr(Expr expr) {
        if (expr instanceof Expr.Variable variable && variable.fixedName() != null) {
            use(variable(variable.fixedName()), variable.at(), template.types().typeOf(expr));
        } else if (expr instanceof Expr.Modify modify && modify.plugin() != null) {
            use(
                    new Subject.PluginCall(modify.plugin()),
                    modify.at().caret(),
                    modify.name().length());
        } else if (expr instanceof Expr.Index index) {
            members(expr, index.key());
        } else if (expr instanceof Expr.Property property) {
            members(expr, property.name());
        } else if (expr instanceof Expr.MethodCall call) {
            members(expr, call.name());
        } else if (expr instanceof Expr.StaticField field) {
            alias(field.alias(), field.type());
            members(expr, field.name());
        } else if (expr instanceof Expr.StaticCall call) {
            alias(call.alias(), call.type());
            members(expr, call.name());
        } else if (expr instanceof Expr.InstanceOf test) {
            alias(test.alias(), test.type());
        }
        super.expr(expr);
    }

    private void members(Expr access, Expr name) {
        for (TypeMember member : template.types().membersOf(access)) {
            use(new Subject.JavaMember(member.member()), name.at(), member.type());
        }
    }

    private void alias(Expr alias, @Nullable Class<?> type) {
        if (type != null) {
            use(new Subject.JavaClass(type), alias.at(), UNKNOWN);
        }
    }

    private void named(Category category, Expr name, @Nullable TextRange extent) {
        String text = Expr.text(name);
        if (text != null && !text.isBlank()) {
            found.add(new Occurrence(
                    new Subject.Named(category, text), range(name.at()), extent != null, extent, UNKNOWN));
        }
    }

    private void use(Subject subject, int start, int length) {
        found.add(new Occurrence(subject, template.map().range(start, start + length), false, null, UNKNOWN));
    }

    private void use(Subject subject, Position at, ValueType type) {
        found.add(new Occurrence(subject, range(at), false, null, type));
    }

    private Stream<Document.FixedName> fixedNames(Node tag, String attribute) {
        return template.document().names().stream()
                .filter(name ->
                        name.tag() == tag.at().caret() && name.attribute().equals(attribute));
    }

    private TextRange range(Position at) {
        return template.map().range(at.start(), at.end());
    }

    private static int start(List<Node> body, Node owner) {
        return body.isEmpty() ? owner.at().end() : body.get(0).at().start();
    }

    private static Subject variable(String name) {
        return new Subject.Named(Category.VARIABLE, name);
    }
}
