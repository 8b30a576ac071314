package io.github.smarty4j.tooling.internal.check;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Diagnostics;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.source.ConfigFile;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.source.Sources;
import io.github.smarty4j.tooling.internal.check.Need.Kind;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notes what one template declares, which files it names, and which of its names are not registered. */
final class Inventory extends TreeScanner {
    private final EngineAccess engine;
    private final Registrations registrations;
    private final Map<String, String> searches;
    private final Findings findings;
    private final Diagnostics diagnostics;

    /** The names that the compiler did not know. It needs no plugin for some modifiers, such as {@code raw}. */
    private final Set<String> unknown = new HashSet<>();

    private int blockDepth;

    /** Takes, in {@code searches}, what is known of why templates were not found: finding that out is slow. */
    Inventory(EngineAccess engine, Map<String, String> searches, Diagnostics diagnostics, Findings findings) {
        this.engine = engine;
        this.registrations = engine.registrations();
        this.searches = searches;
        this.findings = findings;
        this.diagnostics = diagnostics;
        diagnostics.list().forEach(fault -> unknown.add(fault.unknownName()));
    }

    @Override
    protected void node(Node node) {
        findings.incomplete |= node instanceof Node.Broken;
        if (node instanceof Node.Block block) {
            block(block);
            return;
        } else if (node instanceof Node.Include include) {
            include(include);
        } else if (node instanceof Node.Extends parent) {
            extend(parent);
        } else if (node instanceof Node.ConfigLoad load) {
            config(load);
        } else if (node instanceof Node.FunctionDefinition function) {
            findings.functions.add(function.name());
        } else if (node instanceof Node.Call call) {
            call(call);
        } else if (node instanceof Node.Tag tag) {
            tag(tag);
        } else if (node instanceof Node.ObjectTag tag && tag.registered() == null) {
            use(Kind.OBJECT, tag.object(), tag.member(), form(tag.body()), operands(tag.args()), tag.at());
        } else if (node instanceof Node.Insert insert) {
            insert(insert);
        } else if (node instanceof Node.SetFilter scope) {
            scope.filters().forEach(this::applied);
            scan(scope.body());
            return;
        }
        super.node(node);
    }

    @Override
    protected void expr(Expr expr) {
        if (expr instanceof Expr.Modify modify && modify.plugin() == null && unknown.contains(modify.name())) {
            use(Kind.MODIFIER, modify.name(), null, Use.Form.CALL, operands(modify.args()), modify.at());
        } else if (expr instanceof Expr.Constant constant) {
            String name = fixed(constant.name());
            if (name != null && !constant.defined()) {
                use(Kind.CONSTANT, name, null, Use.Form.VALUE, List.of(), constant.at());
            }
        } else if (expr instanceof Expr.Stream stream && registrations.stream(stream.scheme()) == null) {
            use(Kind.STREAM, stream.scheme(), null, Use.Form.VALUE, List.of(), stream.at());
        } else if (expr instanceof Expr.StaticField field && field.type() == null) {
            staticClass(field.alias(), fixed(field.name()), Use.Form.VALUE, List.of());
        } else if (expr instanceof Expr.StaticCall call && call.type() == null) {
            staticClass(call.alias(), fixed(call.name()), Use.Form.CALL, call.args());
        } else if (expr instanceof Expr.InstanceOf test && test.type() == null) {
            staticClass(test.alias(), null, Use.Form.VALUE, List.of());
        }
        super.expr(expr);
    }

    private void applied(Expr.Modify filter) {
        List<Argument> args = new ArrayList<>(filter.args());
        args.add(0, new Argument(null, Expr.Variable.named("_", filter.at()), filter.at()));
        expr(filter.with(args));
    }

    private void block(Node.Block block) {
        String name = fixed(block.name());
        if (name == null) {
            findings.incomplete = true;
        } else if (blockDepth == 0) {
            findings.outerBlocks.add(new Findings.Mention(name, place(block.at())));
        } else {
            findings.innerBlocks.add(name);
        }
        blockDepth++;
        super.node(block);
        blockDepth--;
    }

    private void include(Node.Include include) {
        Origin found = template(include.file(), false);
        if (found != null) {
            findings.includes.add(found);
        }
    }

    private void extend(Node.Extends parent) {
        findings.child = true;
        Origin found = template(parent.file(), true);
        if (found != null) {
            findings.parents.putIfAbsent(found, place(parent.file().at()));
        } else {
            findings.incomplete = true;
        }
    }

    /** Returns the file that a name leads to, or null if it leads to none that can be checked. */
    private @Nullable Origin template(Expr file, boolean extending) {
        String name = fixed(file);
        if (name == null) {
            findings.computesNames = true;
            return null;
        }
        Origin found = find(engine.templates(), "template", name, extending, file.at());
        if (found != null && found.type().equals("file") && found.parent() == null) {
            return found;
        }
        findings.incomplete = true;
        return null;
    }

    /** Without {@code config_dir}, nobody has said where config files are, and all would seem to be missing. */
    private void config(Node.ConfigLoad load) {
        String name = fixed(load.file());
        if (name != null && engine.settings().isSet(Option.CONFIG_DIR)) {
            Origin found = find(
                    engine.configs(), "config file", name, false, load.file().at());
            try {
                if (found != null) {
                    ConfigFile.parse(found.name(), found.read(), engine.settings());
                }
            } catch (SmartyException e) {
                findings.errors.add(Problem.of(Objects.requireNonNull(found), e));
            }
        }
    }

    private @Nullable Origin find(Sources sources, String noun, String name, boolean extending, Position at) {
        String resource = sources.unknownType(name);
        if (resource != null) {
            use(Kind.RESOURCE, resource, null, Use.Form.VALUE, List.of(), at);
            return null;
        }
        try {
            Origin found = sources.find(name, findings.origin, extending);
            if (found == null) {
                String missing = noun + " '" + name + "' not found: ";
                boolean itself = extending && sources.find(name, findings.origin, false) != null;
                String why = itself
                        ? sources.searched(name, findings.origin, true)
                        : searches.computeIfAbsent(missing, key -> sources.searched(name));
                error(at, missing + why, true);
            }
            return found;
        } catch (SmartyException e) {
            error(at, e.getReason(), false);
            return null;
        }
    }

    private void call(Node.Call call) {
        String name = fixed(call.name());
        if (name != null && call.bare()) {
            use(
                    Kind.TAG,
                    name,
                    null,
                    Use.Form.CALL,
                    call.args().stream().map(Inventory::attribute).toList(),
                    call.at());
        } else if (name != null) {
            findings.calls.add(new Findings.Mention(name, place(call.name().at())));
        }
    }

    /** If a call turns out to be a plugin's, a word that stands alone and unquoted is a flag. */
    private static Use.Operand attribute(Argument argument) {
        String word = argument.name() == null ? Expr.text(argument.value()) : null;
        return word != null
                        && word.length() == argument.at().end() - argument.at().start()
                ? new Use.Operand(word, Boolean.class, false)
                : Use.Operand.of(argument.name(), argument.value());
    }

    private void tag(Node.Tag tag) {
        if (tag.plugin() == null && tag.compilerTag() == null) {
            use(
                    tag.body() == null ? Kind.TAG : Kind.BLOCK,
                    tag.name(),
                    null,
                    form(tag.body()),
                    operands(tag.args()),
                    tag.at());
            return;
        }
        Plugin plugin = tag.body() == null ? tag.plugin() : null;
        if (plugin == null || !plugin.replaceable() || diagnostics.isInBrokenTag(tag.at())) {
            return;
        }
        // The compiler leaves this to the render, as an includer's function may take the place of a library's tag.
        List<@Nullable String> names = new ArrayList<>();
        for (Argument argument : tag.args()) {
            if (!"assign".equals(argument.name()) && !"nofilter".equals(argument.name())) {
                names.add(argument.name());
            }
        }
        try {
            plugin.bind(names);
        } catch (SmartyException e) {
            findings.misuses.put(new Problem(place(tag.at()), e.getReason()), tag.name());
        }
    }

    private void insert(Node.Insert insert) {
        String name = fixed(insert.args().get(0).value());
        if (name != null && registrations.insert(name) == null) {
            use(
                    Kind.INSERT,
                    name,
                    null,
                    Use.Form.CALL,
                    operands(insert.args().subList(1, insert.args().size())),
                    insert.at());
        }
    }

    private void staticClass(Expr alias, @Nullable String member, Use.Form form, List<Expr> args) {
        String name = fixed(alias);
        if (name != null) {
            List<Use.Operand> operands =
                    args.stream().map(value -> Use.Operand.of(null, value)).toList();
            use(Kind.STATIC_CLASS, Names.unqualified(name), member, form, operands, alias.at());
        }
    }

    private void use(
            Kind kind, String name, @Nullable String member, Use.Form form, List<Use.Operand> operands, Position at) {
        if (!diagnostics.isInBrokenTag(at)) {
            findings.uses.add(new Use(kind, name, member, form, operands, place(at)));
        }
    }

    private void error(Position at, String message, boolean absence) {
        if (!diagnostics.isInBrokenTag(at)) {
            findings.errors.add(new Problem(place(at), message, absence));
        }
    }

    private Place place(Position at) {
        return Place.of(findings.origin, at);
    }

    private static Use.Form form(@Nullable List<Node> body) {
        return body == null ? Use.Form.CALL : Use.Form.PAIRED;
    }

    private static List<Use.Operand> operands(List<Argument> args) {
        return args.stream()
                .map(argument -> Use.Operand.of(argument.name(), argument.value()))
                .toList();
    }

    private static @Nullable String fixed(Expr name) {
        return name instanceof Expr.Literal literal && literal.value() != null ? Values.string(literal.value()) : null;
    }
}
