package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Scope;
import io.github.smarty4j.internal.compiler.tree.Tree;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import io.github.smarty4j.internal.feature.cache.Usage.Trait;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the {@link Usage} of a part of a resolved tree. */
final class UsageScanner extends TreeScanner {
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final Set<String> reads = new HashSet<>();
    private final Set<String> writes = new HashSet<>();
    private final Set<String> spills = new HashSet<>();
    private final Set<String> captures = new HashSet<>();
    private final Set<String> blockNames = new HashSet<>();
    private final Set<String> replaceable = new HashSet<>();
    private final Map<String, Boolean> includes = new HashMap<>();
    private final List<Usage> functions = new ArrayList<>();
    private final List<Usage.Block> blocks = new ArrayList<>();
    private @Nullable String inseparable;
    private final Extent extent;

    private enum Extent {
        OWN,
        WHOLE,
        FILE
    }

    private UsageScanner(Extent extent) {
        this.extent = extent;
    }

    /** Looks at a node's own attributes, and at those of the nodes within it that cannot be holes by themselves. */
    static Usage own(Node node) {
        return new UsageScanner(Extent.OWN).usage(List.of(node));
    }

    /** Looks at a node or an expression, and all within it. */
    static Usage whole(Tree tree) {
        return new UsageScanner(Extent.WHOLE).usage(List.of(tree));
    }

    static Usage file(Document document) {
        return new UsageScanner(Extent.FILE).usage(document.body());
    }

    private Usage usage(List<? extends Tree> trees) {
        scan(trees);
        return new Usage(
                Set.copyOf(traits),
                Set.copyOf(reads),
                Set.copyOf(writes),
                Set.copyOf(spills),
                Set.copyOf(captures),
                Set.copyOf(blockNames),
                Set.copyOf(replaceable),
                Map.copyOf(includes),
                List.copyOf(functions),
                List.copyOf(blocks),
                inseparable);
    }

    /** Goes further down. The variable that a tag assigns is not read, though a computed name is. */
    @SuppressWarnings("ReferenceEquality") // The same variable may also stand in the value.
    private void parts(Tree tree, Expr.@Nullable Variable target) {
        for (Tree part : tree.children()) {
            if (part instanceof Expr expr) {
                expr(target != null && expr == target ? target.name() : expr);
            } else if (extent != Extent.OWN || tree instanceof Expr.Assignment || Exits.leavesLoop((Node) part)) {
                node((Node) part);
            }
        }
    }

    @Override
    protected void node(Node node) {
        Expr.Variable target = null;
        if (node instanceof Node.Assign n) {
            target = n.path().isEmpty() ? n.variable() : null;
            write(n.variable().name(), n.scope());
        } else if (node instanceof Node.Foreach n) {
            writes.add(n.item());
            Optional.ofNullable(n.key()).ifPresent(writes::add);
            Optional.ofNullable(n.name()).ifPresent(name -> writes.add(Variables.loopPrefix(false) + name));
        } else if (node instanceof Node.Section n) {
            writes.add(Variables.loopPrefix(true) + n.name());
        } else if (node instanceof Node.ForRange n) {
            target = n.variable();
            write(n.variable().name(), Scope.DEFAULT);
        } else if (node instanceof Node.Capture n) {
            output(n.assign());
            output(n.append());
            Optional.ofNullable(n.append()).ifPresent(name -> read("", name));
            traits.add(Trait.COLLECTS);
            captures.add(n.name() == null ? "default" : fixed(n.name()));
        } else if (node instanceof Node.Nocache) {
            traits.add(Trait.MARKED);
        } else if (node instanceof Node.FunctionDefinition n && extent != Extent.OWN) {
            function(n);
            return;
        } else if (node instanceof Node.While n && extent == Extent.OWN) {
            scan(n.init());
            scan(n.step());
        } else {
            composition(node);
        }
        parts(node, target);
    }

    private void function(Node.FunctionDefinition node) {
        UsageScanner inside = new UsageScanner(extent);
        node.defaults().forEach(parameter -> inside.writes.add(Objects.toString(parameter.name())));
        Usage function = inside.usage(node.body());
        blocks.addAll(function.blocks());
        functions.add(function);
        functions.addAll(function.functions());
    }

    private void composition(Node node) {
        if (node instanceof Node.Include n) {
            include(n);
        } else if (node instanceof Node.Extends n && n.file() instanceof Expr.Literal) {
            includes.putIfAbsent(fixed(n.file()), false);
        } else if (node instanceof Node.ConfigLoad n) {
            inseparable = "{config_load}";
            traits.add(n.scope().isOuter() ? Trait.SPILLS_CONFIG : Trait.LOADS_CONFIG);
        } else if (node instanceof Node.Call n) {
            Collections.addAll(traits, Trait.OPAQUE, Trait.CALLS_FUNCTIONS);
            output(n.assign());
        } else if (node instanceof Node.Eval n) {
            Collections.addAll(traits, Trait.OPAQUE, Trait.RUNS_UNKNOWN);
            output(n.assign());
        } else if (node instanceof Node.Tag n) {
            note(Trait.LIVE, n.plugin() != null && !n.plugin().cacheable());
            note(Trait.CALLS_FUNCTIONS, n.plugin() == null);
            if (n.plugin() != null && n.plugin().replaceable() && n.body() == null) {
                replaceable.add(n.name());
            }
            note(Trait.OPAQUE, n.isBuiltIn("debug"));
            tag(n.args());
        } else if (node instanceof Node.ObjectTag n) {
            tag(n.args());
        } else if (node instanceof Node.Insert n) {
            traits.add(Trait.LIVE);
            tag(n.args());
        } else if (node instanceof Node.Delegate n) {
            note(Trait.LIVE, n.handler() instanceof CachedComponent);
            traits.add(Trait.COLLECTS);
        } else if (node instanceof Node.Block n) {
            traits.add(Trait.OPAQUE);
            blockNames.add(fixed(n.name()));
            Optional.ofNullable(n.assign()).ifPresent(writes::add);
            if (extent == Extent.FILE) {
                blocks.add(new Usage.Block(fixed(n.name()), whole(n)));
            }
        } else if (node instanceof Node.Yield) {
            traits.add(Trait.YIELDS);
        } else if (node instanceof Node.Local) {
            inseparable = "{local}";
        }
    }

    private void include(Node.Include node) {
        traits.add(Trait.OPAQUE);
        note(Trait.COLLECTS, !node.slots().isEmpty() || node.assign() != null);
        note(Trait.CALLS_FUNCTIONS, node.tag() != null && !node.tag().paired());

        boolean scoped = node.scope().isOuter();
        if (node.assign() != null) {
            write(node.assign(), node.scope());
        }
        if (node.file() instanceof Expr.Literal) {
            includes.merge(fixed(node.file()), scoped, Boolean::logicalOr);
        } else if (scoped) {
            inseparable = "an include with a scope and a computed name";
        } else {
            traits.add(Trait.RUNS_UNKNOWN);
        }
        for (Argument parameter : scoped ? node.params() : List.<Argument>of()) {
            spills.add(Objects.toString(parameter.name()));
        }
    }

    private void note(Trait trait, boolean applies) {
        if (applies) {
            traits.add(trait);
        }
    }

    private static String fixed(Expr name) {
        return name instanceof Expr.Literal literal ? Values.string(literal.value()) : "";
    }

    private void tag(List<Argument> args) {
        traits.add(Trait.COLLECTS);
        for (Argument argument : args) {
            if ("assign".equals(argument.name())) {
                output(argument.value());
            }
        }
    }

    private void output(@Nullable Expr variable) {
        if (variable != null) {
            traits.add(Trait.COLLECTS);
            write(variable, Scope.DEFAULT);
        }
    }

    private void write(Expr name, Scope scope) {
        if (name instanceof Expr.Literal) {
            writes.add(fixed(name));
            if (scope != Scope.DEFAULT) {
                spills.add(fixed(name));
            }
        } else {
            inseparable = "an assignment to a computed name";
        }
    }

    private void read(String prefix, Expr name) {
        if (name instanceof Expr.Literal) {
            reads.add(prefix + fixed(name));
        } else {
            Collections.addAll(traits, Trait.OPAQUE, Trait.COLLECTS);
        }
    }

    @Override
    protected void expr(Expr expr) {
        if (expr instanceof Expr.Variable e) {
            read("", e.name());
        } else if (expr instanceof Expr.Increment e) {
            // It changes the variable in whichever scope holds it.
            write(e.variable().name(), Scope.GLOBAL);
        } else if (expr instanceof Expr.NamedLoop e) {
            read(Variables.loopPrefix(e.section()), e.name());
        } else if (expr instanceof Expr.ConfigValue e) {
            read(Variables.CONFIG, e.name());
        } else if (expr instanceof Expr.Modify e) {
            note(Trait.LIVE, e.plugin() != null && !e.plugin().cacheable());
        } else if (expr instanceof Expr.MethodCall) {
            traits.add(Trait.CALLS_METHODS);
        } else if (expr instanceof Expr.Rendered) {
            traits.add(Trait.COLLECTS);
        } else if (expr instanceof Expr.BlockContent) {
            Collections.addAll(traits, Trait.PRINTS_RELATIVE, Trait.OPAQUE, Trait.COLLECTS);
        } else if (expr instanceof Expr.Reserved e) {
            switch (e.name()) {
                case GET, POST, REQUEST, COOKIES, SESSION, SERVER, ENV -> traits.add(Trait.LIVE);
                case CAPTURE -> traits.add(Trait.READS_CAPTURES);
                case TEMPLATE -> traits.add(Trait.READS_TEMPLATE_NAME);
                case INCLUDE -> inseparable = "$smarty.include";
                default -> {}
            }
        }
        parts(expr, null);
    }
}
