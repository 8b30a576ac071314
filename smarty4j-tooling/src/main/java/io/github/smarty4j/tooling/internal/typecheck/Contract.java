package io.github.smarty4j.tooling.internal.typecheck;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.source.Sources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the check of other templates needs to know of one. It holds no tree, so those of a whole site fit in memory. */
public final class Contract {
    final Signature signature;
    final Map<String, Signature> functions = new HashMap<>();

    /** Each declaration as it is written, since one may also say what a variable holds from there on. */
    final List<DeclaredVariable> written;

    final List<Finding> findings;
    final boolean surelyJava;

    /** The variables whose types may be PHP's, where {@code Currency} is not {@code java.util}'s. */
    final Set<String> doubtful;

    /** Whether it has a {@code @model} of a class with a package, found or not. */
    final boolean modelled;

    final Writes writes;
    final ComponentTypes.@Nullable Declared component;

    /** The templates that it includes, by the name written. */
    final Map<String, Origin> includes = new HashMap<>();

    /** The variables that it reads before it assigns them, outside its functions, each with whether it is ever guarded. */
    final Map<String, Boolean> given = new LinkedHashMap<>();

    /** The variables that it takes for paths into its caller's form. */
    final Set<String> formPaths;

    final Set<Origin> parents = new LinkedHashSet<>();

    /** Whether it extends another template, found or not. */
    boolean child;

    /** Whether it runs a template or a plugin that may assign anything. */
    boolean opaque;

    /** Whether it includes a template with a {@code scope}, so that all which that one assigns may come out. */
    boolean widens;

    Contract(Origin origin, Document document, Sources templates, Declarations declarations) {
        this.writes = Writes.of(document.body());
        this.written = declarations.variables;
        this.component = declarations.component;
        this.findings = declarations.findings.list;
        this.modelled = declarations.modelled;
        this.surelyJava = declarations.surelyJava;
        this.doubtful = declarations.doubtful;
        Survey survey = new Survey(origin, templates);
        survey.scan(document.body());
        List<DeclaredVariable> rest = new ArrayList<>(written);
        List<Position> models = new ArrayList<>(declarations.models);
        for (Node.FunctionDefinition function : survey.definitions) {
            int header = header(document, function);
            Predicate<Position> inside = at -> function.at().start() <= at.start()
                    && at.start() < function.at().end();
            List<DeclaredVariable> own = rest.stream()
                    .filter(variable -> inside.test(variable.at())
                            || (header <= variable.at().start()
                                    && variable.at().start() < function.at().start()
                                    && !survey.firstRead.containsKey(variable.name())))
                    .toList();
            rest.removeAll(own);
            Survey body = new Survey(origin, null);
            body.scan(function.body());
            List<String> defaults = Argument.names(function.defaults());
            functions.put(
                    function.name(),
                    Signature.of(
                            classify(own, Writes.of(function.body()), body.firstRead, defaults),
                            models.removeIf(inside)));
        }
        FormUses forms = new FormUses();
        forms.scan(document.body());
        forms.objects.forEach(name -> survey.firstRead.putIfAbsent(name, Integer.MAX_VALUE));
        this.formPaths = forms.paths;
        formPaths.removeAll(writes.all());
        survey.firstRead.keySet().stream()
                .filter(name -> !isLocal(name, writes, survey.firstRead))
                .sorted(Comparator.comparing(survey.firstRead::get))
                .forEach(name -> given.put(name, survey.guarded.contains(name)));
        this.signature = Signature.of(classify(rest, writes, survey.firstRead, List.of()), !models.isEmpty());
    }

    /** What the template declares outside its functions. */
    public Signature signature() {
        return signature;
    }

    /** What each of its template functions declares. */
    public Map<String, Signature> functions() {
        return Collections.unmodifiableMap(functions);
    }

    /** The templates that it includes or extends. */
    public Set<Origin> links() {
        Set<Origin> links = new LinkedHashSet<>(parents);
        links.addAll(includes.values());
        return links;
    }

    /** Tells whether one of its declarations cannot have been written for PHP. */
    boolean isSureOf(DeclaredVariable variable) {
        return surelyJava && !doubtful.contains(variable.name());
    }

    /** All that the check of another template depends on. */
    List<?> shape() {
        Map<String, List<?>> shapes = new HashMap<>();
        functions.forEach((name, function) -> shapes.put(name, function.shape()));
        return List.of(
                signature.shape(),
                shapes,
                component == null ? "" : component.slots(),
                surelyJava,
                doubtful,
                formPaths,
                writes.all(),
                writes.exported,
                links(),
                child,
                opaque,
                widens);
    }

    /** Where the comments begin that stand directly before a function. */
    private static int header(Document document, Node.FunctionDefinition function) {
        int start = function.at().start();
        for (int i = document.comments().size() - 1; i >= 0; i--) {
            Position comment = document.comments().get(i).at();
            if (comment.end() <= start
                    && document.source().text().substring(comment.end(), start).matches("[ \\t]*\\n?[ \\t]*")) {
                start = comment.start();
            } else if (comment.end() <= start) {
                break;
            }
        }
        return start;
    }

    private static List<DeclaredVariable> classify(
            List<DeclaredVariable> declared, Writes writes, Map<String, Integer> firstRead, List<String> defaults) {
        return declared.stream()
                .map(variable -> {
                    String name = variable.name();
                    boolean local = isLocal(name, writes, firstRead);
                    boolean required = variable.required() && !local && !defaults.contains(name);
                    return new DeclaredVariable(name, variable.type(), required, local, variable.at());
                })
                .toList();
    }

    private static boolean isLocal(String name, Writes writes, Map<String, Integer> firstRead) {
        int write = Math.min(
                writes.assigned.getOrDefault(name, Integer.MAX_VALUE),
                writes.borrowed.getOrDefault(name, Integer.MAX_VALUE));
        return write != Integer.MAX_VALUE && write <= firstRead.getOrDefault(name, Integer.MAX_VALUE);
    }

    /** Finds the functions, the first read of each variable outside them and, given the templates, the links. */
    private final class Survey extends TreeScanner {
        final List<Node.FunctionDefinition> definitions = new ArrayList<>();
        final Map<String, Integer> firstRead = new HashMap<>();
        final Set<String> guarded = new HashSet<>();
        private final Origin origin;
        private final @Nullable Sources templates;
        private int inFunction;

        Survey(Origin origin, @Nullable Sources templates) {
            this.origin = origin;
            this.templates = templates;
        }

        @Override
        protected void node(Node node) {
            if (node instanceof Node.FunctionDefinition function) {
                inFunction++;
                super.node(node);
                inFunction--;
                definitions.add(function);
                return;
            } else if (node instanceof Node.Assign assign && assign.path().isEmpty()) {
                expr(assign.value());
                return;
            } else if (node instanceof Node.Include include) {
                widens |= include.scope().isOuter();
                link(include.file(), false, includes::put);
            } else if (node instanceof Node.Extends parent) {
                child = true;
                link(parent.file(), true, (name, found) -> parents.add(found));
            }
            opaque |= node instanceof Node.Eval || node instanceof Node.Broken;
            super.node(node);
        }

        @Override
        protected void expr(Expr expr) {
            if (inFunction == 0 && expr instanceof Expr.Variable variable && variable.fixedName() != null) {
                firstRead.merge(variable.fixedName(), variable.at().start(), Math::min);
            } else if (Conditions.isGuard(expr) && expr.children().get(0) instanceof Expr.Variable variable) {
                guarded.add(variable.fixedName());
            }
            super.expr(expr);
        }

        private void link(Expr file, boolean extending, BiConsumer<String, Origin> links) {
            String name = Expr.text(file);
            if (templates == null || (!extending && includes.containsKey(name))) {
                return;
            }
            try {
                Origin found = name == null ? null : templates.find(name, origin, extending);
                if (name != null && found != null && found.type().equals("file") && found.parent() == null) {
                    links.accept(name, found);
                } else {
                    opaque = true;
                }
            } catch (SmartyException e) {
                opaque = true;
            }
        }
    }
}
