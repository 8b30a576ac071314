package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Rewriter;
import io.github.smarty4j.internal.compiler.tree.Scope;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What some nodes read and write, and whether they can be recorded. */
final class Usage extends Rewriter {
    final Set<String> reads = new LinkedHashSet<>();
    final Set<String> writes = new LinkedHashSet<>();

    /** The writes that may land in an outer scope: those that name one, and {@code ++} and {@code --}. */
    final Set<String> spills = new LinkedHashSet<>();

    /** The templates that it names by a constant, and for each whether their assignments land outside them. */
    final Map<String, Boolean> includes = new LinkedHashMap<>();

    /** The template functions that it defines. */
    final List<Usage> functions = new ArrayList<>();

    /** The names of the blocks that it holds; "" stands for a computed one. */
    final Set<String> blockNames = new HashSet<>();

    /** For a whole file, its blocks. */
    final List<Node.Block> blocks = new ArrayList<>();

    /** It prints {@code $smarty.block.parent} or {@code $smarty.block.child}. */
    boolean printsRelative;

    /** It runs a template that cannot be read ahead: one with a computed name, or {@code {eval}}. */
    boolean runsUnknown;

    /** It calls a template function. */
    boolean calls;

    boolean loadsConfig;
    boolean spillsConfig;

    /** The captures written; "" stands for one with a computed name. */
    final Set<String> captures = new HashSet<>();

    boolean readsCaptures;

    /** It uses something that must never be stored: a request variable, or a plugin that is not cacheable. */
    boolean live;

    /** It is marked {@code nocache}. */
    boolean marked;

    /** It runs other code, or computes names, and so may read any variable. */
    boolean opaque;

    /** It makes a string of output. */
    boolean collects;

    boolean callsMethods;

    /** Why it cannot be run apart from the page around it, if so. */
    @Nullable
    String inseparable;

    private final Registrations registrations;
    private final boolean deep;
    private boolean keepsBlocks;

    private Usage(Registrations registrations, boolean deep) {
        this.registrations = registrations;
        this.deep = deep;
    }

    /** Looks at a node and all within it. */
    static Usage whole(Node node, Registrations registrations) {
        Usage usage = new Usage(registrations, true);
        usage.node(node);
        return usage;
    }

    static Usage whole(List<Node> nodes, Registrations registrations) {
        Usage usage = new Usage(registrations, true);
        usage.nodes(nodes);
        return usage;
    }

    /** Looks at all of a template. */
    static Usage ofFile(List<Node> nodes, Registrations registrations) {
        Usage usage = new Usage(registrations, true);
        usage.keepsBlocks = true;
        usage.nodes(nodes);
        return usage;
    }

    /** The name of a block, or "" if it is computed. */
    static String nameOf(Node.Block block) {
        return block.name() instanceof Expr.Literal name ? Values.string(name.value()) : "";
    }

    /** Looks at a node's own attributes, and at those of the nodes within it that cannot be holes by themselves. */
    static Usage own(Node node, Registrations registrations) {
        Usage usage = new Usage(registrations, false);
        usage.node(node);
        return usage;
    }

    static Usage of(Expr expr, Registrations registrations) {
        Usage usage = new Usage(registrations, true);
        usage.expr(expr);
        return usage;
    }

    @Override
    protected void add(Node node, List<Node> rewritten) {
        if (deep || Exits.leavesLoop(node)) {
            node(node);
        }
    }

    @Override
    protected Node node(Node node) {
        if (node instanceof Node.Assign n) {
            write(n.variable().name(), n.scope());
            if (!n.path().isEmpty()) {
                read("", n.variable().name());
            }
        } else if (node instanceof Node.Foreach n) {
            writes.add(n.item());
            Optional.ofNullable(n.key()).ifPresent(writes::add);
            Optional.ofNullable(n.name()).ifPresent(name -> writes.add(Variables.loopPrefix(false) + name));
        } else if (node instanceof Node.Section n) {
            writes.add(Variables.loopPrefix(true) + n.name());
        } else if (node instanceof Node.ForRange n) {
            write(n.variable().name(), Scope.DEFAULT);
        } else if (node instanceof Node.Capture n) {
            output(n.assign());
            output(n.append());
            Optional.ofNullable(n.append()).ifPresent(name -> read("", name));
            collects = true;
            captures.add(
                    n.name() == null
                            ? "default"
                            : n.name() instanceof Expr.Literal name ? Values.string(name.value()) : "");
        } else if (node instanceof Node.Nocache) {
            marked = true;
        } else if (node instanceof Node.FunctionDefinition n && deep) {
            Usage function = keepsBlocks ? ofFile(n.body(), registrations) : whole(n.body(), registrations);
            blocks.addAll(function.blocks);
            n.defaults().forEach(parameter -> function.writes.add(Objects.toString(parameter.name())));
            functions.add(function);
            functions.addAll(function.functions);
            return node;
        } else if (node instanceof Node.While n && !deep) {
            n.init().forEach(this::node);
            n.step().forEach(this::node);
        } else {
            composition(node);
        }
        super.node(node);
        return node;
    }

    private void composition(Node node) {
        if (node instanceof Node.Include n) {
            include(n);
        } else if (node instanceof Node.Extends n && n.file() instanceof Expr.Literal file) {
            includes.putIfAbsent(Values.string(file.value()), false);
        } else if (node instanceof Node.ConfigLoad n) {
            inseparable = "{config_load}";
            loadsConfig = true;
            spillsConfig |= isOuter(n.scope());
        } else if (node instanceof Node.Call n) {
            opaque = true;
            calls = true;
            output(n.assign());
        } else if (node instanceof Node.Eval n) {
            runsUnknown = true;
            opaque = true;
            output(n.assign());
        } else if (node instanceof Node.Tag n) {
            Plugin plugin = n.body() == null ? registrations.function(n.name()) : registrations.block(n.name());
            live |= plugin != null && !plugin.cacheable();
            calls |= plugin == null;
            tag(n.args());
        } else if (node instanceof Node.ObjectTag n) {
            tag(n.args());
        } else if (node instanceof Node.Insert n) {
            live = true;
            tag(n.args());
        } else if (node instanceof Node.Delegate n) {
            live |= n.handler() instanceof Component;
            collects = true;
        } else if (node instanceof Node.Block n) {
            block(n);
        } else if (node instanceof Node.Local) {
            inseparable = "{local}";
        }
    }

    private void block(Node.Block node) {
        opaque = true;
        blockNames.add(nameOf(node));
        Optional.ofNullable(node.assign()).ifPresent(writes::add);
        if (keepsBlocks) {
            blocks.add(node);
        }
    }

    private void include(Node.Include node) {
        opaque = true;
        collects |= !node.slots().isEmpty();
        boolean scoped = isOuter(node.scope());
        if (node.assign() != null) {
            collects = true;
            write(node.assign(), node.scope());
        }
        if (node.file() instanceof Expr.Literal file) {
            includes.merge(Values.string(file.value()), scoped, Boolean::logicalOr);
        } else if (scoped) {
            inseparable = "an include with a scope and a computed name";
        } else {
            runsUnknown = true;
        }
        for (Argument parameter : scoped ? node.params() : List.<Argument>of()) {
            spills.add(Objects.toString(parameter.name()));
        }
    }

    private static boolean isOuter(Scope scope) {
        return scope != Scope.DEFAULT && scope != Scope.LOCAL;
    }

    private void tag(List<Argument> args) {
        collects = true;
        for (Argument argument : args) {
            if ("assign".equals(argument.name())) {
                output(argument.value());
            }
        }
    }

    private void output(@Nullable Expr variable) {
        if (variable != null) {
            collects = true;
            write(variable, Scope.DEFAULT);
        }
    }

    private void write(Expr name, Scope scope) {
        if (name instanceof Expr.Literal literal) {
            writes.add(Values.string(literal.value()));
            if (scope != Scope.DEFAULT) {
                spills.add(Values.string(literal.value()));
            }
        } else {
            inseparable = "an assignment to a computed name";
        }
    }

    private void read(String prefix, Expr name) {
        if (name instanceof Expr.Literal literal) {
            reads.add(prefix + Values.string(literal.value()));
        } else {
            opaque = true;
            collects = true;
        }
    }

    @Override
    protected Expr expr(Expr expr) {
        if (expr instanceof Expr.Variable e) {
            read("", e.name());
        } else if (expr instanceof Expr.LoopProperty e) {
            read("", e.item().name());
        } else if (expr instanceof Expr.Increment e) {
            read("", e.variable().name());
            // It changes the variable in whichever scope holds it.
            write(e.variable().name(), Scope.GLOBAL);
        } else if (expr instanceof Expr.NamedLoop e) {
            read(Variables.loopPrefix(e.section()), e.name());
        } else if (expr instanceof Expr.ConfigValue e) {
            read(Variables.CONFIG, e.name());
        } else if (expr instanceof Expr.Modify e) {
            Plugin plugin = registrations.modifier(e.name());
            live |= plugin != null && !plugin.cacheable();
        } else if (expr instanceof Expr.MethodCall) {
            callsMethods = true;
        } else if (expr instanceof Expr.Rendered) {
            collects = true;
        } else if (expr instanceof Expr.BlockContent) {
            printsRelative = true;
            opaque = true;
            collects = true;
        } else if (expr instanceof Expr.Reserved e) {
            reserved(e.name());
        }
        super.expr(expr);
        return expr;
    }

    private void reserved(Expr.Special name) {
        switch (name) {
            case GET, POST, REQUEST, COOKIES, SESSION, SERVER, ENV -> live = true;
            case CAPTURE -> readsCaptures = true;
            case INCLUDE -> inseparable = "$smarty.include";
            default -> {}
        }
    }
}
