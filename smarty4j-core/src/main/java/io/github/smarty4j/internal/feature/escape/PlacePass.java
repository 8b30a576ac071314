package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.Location;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.compiler.pass.Outline;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Diagnostic;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.PlacePrinter;
import io.github.smarty4j.internal.feature.escape.print.Shortcuts;
import io.github.smarty4j.internal.feature.escape.state.FixedState;
import io.github.smarty4j.internal.feature.escape.state.RawTextState;
import io.github.smarty4j.internal.feature.escape.state.State;
import io.github.smarty4j.internal.feature.escape.state.TextState;
import io.github.smarty4j.internal.feature.escape.state.UrlState;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.Frame;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import io.github.smarty4j.internal.source.Origin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows one body of a template from the place where it begins, and notes in a {@link Plan} where each tag stands. */
final class PlacePass extends PathFollower {
    final Plan plan;
    final Foresight foresight;
    final Origin origin;
    final Document document;
    final CaptureUses captures;

    /** The fixed text after the node that is being rewritten. */
    String following = "";

    /** The states before the last text. */
    Paths beforeText = Paths.NONE;

    /** Whether this is the body of an application's block plugin, which may take it anywhere. */
    boolean inBlockPlugin;

    private final Outline outline;
    private final PrintPlacer prints = new PrintPlacer(this);
    private final PluginPlacer plugins = new PluginPlacer(this);
    private final Spans spans = new Spans(this);

    /** Where a body begins that is not printed where it stands: in HTML text, unless the template is no HTML at all. */
    private Set<State> home = BodySite.TEXT;

    /** Whether this is a child template outside its blocks, where output is thrown away. */
    private boolean discarded;

    PlacePass(Foresight foresight, Origin origin, Document document, Plan plan) {
        this.foresight = foresight;
        this.origin = origin;
        this.document = document;
        this.plan = plan;
        this.outline = Outline.of(document);
        this.captures = new CaptureUses(document);
    }

    Document apply(int id, Set<State> start) {
        boolean isMarkup =
                start.stream().anyMatch(state -> state.escaper().decodesHtml() || state instanceof RawTextState);
        home = !isMarkup
                ? Set.of(FixedState.PLAIN)
                : start.contains(TextState.XML) ? Set.of(TextState.XML) : BodySite.TEXT;
        discarded = id == Part.WHOLE && (!outline.parents().isEmpty() || hasImpliedParent());
        here = Paths.of(start);
        if (discarded) {
            extend(start);
        }
        List<Node> body = Bodies.find(document, id);
        List<Node> placed = part(id, start, body);
        if (captures.foundNewPlaces()) {
            placed = part(id, start, body);
        }
        if (discarded) {
            plan.parts.put(
                    id,
                    Part.of(id, start, Paths.of(start).then(State::afterPart).states()));
        }
        return document.with(placed);
    }

    private boolean hasImpliedParent() {
        return origin.parent() != null && (!origin.parentIsOptional() || outline.hasBlocks());
    }

    private void extend(Set<State> start) {
        BodySite site =
                new BodySite(start, plan.escapes() ? here.then(State::afterPart).states() : null, "", false, true);
        plan.sites.put(Position.START.caret(), site);
        for (Node.Extends parent : outline.parents()) {
            plan.sites.put(parent.at().caret(), site);
            String name = Expr.text(parent.file());
            if (foresight.audit != null && name != null) {
                foresight.template(name, origin, true, start);
            }
        }
    }

    /** Follows a body that can be shown elsewhere. A fault in it counts only if it runs as it is compiled here. */
    private List<Node> part(int id, Set<State> start, List<Node> body) {
        Paths outside = here;
        Map<Integer, Diagnostic> earlier = new HashMap<>(plan.faults);
        plan.faults.clear();
        here = Paths.of(start);
        List<Node> placed = new ArrayList<>(nodes(body));
        plan.parts.put(id, Part.of(id, start, here.states()));
        if (!plan.faults.isEmpty()) {
            Diagnostic first = plan.faults.values().iterator().next();
            Directive refusal = new Refusal(first.message(), document.source().locate(first.at()));
            placed.add(0, new Node.Delegate(refusal, List.of(), List.of(), first.at()));
        }
        plan.reported.putAll(plan.faults);
        plan.faults.clear();
        plan.faults.putAll(earlier);
        here = outside;
        return placed;
    }

    private record Refusal(String reason, Location where) implements Directive {
        @Override
        public void run(Frame frame, @Nullable Object[] values, int body) {
            throw new TemplateSyntaxException(reason, where);
        }
    }

    void fault(String message, Position at) {
        if (plan.escapes() && !discarded) {
            plan.faults.put(at.caret(), new Diagnostic(Diagnostic.Severity.ERROR, message, at, null));
        }
    }

    @Override
    boolean spend(int work) {
        return foresight.spend(work);
    }

    @Override
    public List<Node> nodes(List<Node> nodes) {
        Deque<Node> rest = new ArrayDeque<>(nodes);
        List<Node> done = new ArrayList<>();
        while (!rest.isEmpty()) {
            if (!plan.escapes() || !spans.collect(rest, done)) {
                Node node = rest.remove();
                following = rest.peek() instanceof Node.Text text ? text.text() : "";
                beforeText = here;
                done.add(node(node));
                if (node instanceof Node.Text && !rest.isEmpty()) {
                    here = here.then(state -> List.of(MetaContent.decide(
                            state, document.source(), rest.element().at())));
                }
                if (node instanceof Node.Text && here.states().stream().anyMatch(Spans::hasUncheckedScheme)) {
                    fault(
                            "a value before this colon would choose the scheme of the URL. Print the scheme and the colon in the same branch",
                            node.at());
                }
            }
        }
        return done;
    }

    /** Follows nodes whose output is kept, and leaves the states as they were. */
    List<Node> aside(Set<State> start, List<Node> nodes) {
        Paths outside = here;
        boolean wasDiscarded = discarded;
        String after = following;
        discarded = false;
        here = Paths.of(start);
        List<Node> placed = nodes(nodes);
        lastAside = here;
        here = outside.forgetting("");
        following = after;
        discarded = wasDiscarded;
        return placed;
    }

    /** The states in which the last {@link #aside} ended. */
    private Paths lastAside = Paths.NONE;

    ValuePrinter printer(Escaper escaper, PlacePrinter.Source source) {
        return Shortcuts.before(new PlacePrinter(escaper, source), foresight.escaping.schemes());
    }

    Set<State> home() {
        return home;
    }

    Expr value(Expr expr) {
        return expr(expr);
    }

    List<Argument> values(List<Argument> arguments) {
        return arguments(arguments);
    }

    @Override
    protected Expr expr(Expr expr) {
        if (expr instanceof Expr.Rendered rendered) {
            return new Expr.Rendered(aside(home, rendered.body()), expr.at());
        } else if (expr instanceof Expr.Trusted trusted && trusted.value() instanceof Expr.Rendered rendered) {
            // A translation that is assigned is markup only where its values are escaped as such.
            return home.contains(FixedState.PLAIN) ? expr(rendered) : super.expr(expr);
        } else if (expr instanceof Expr.Concat quoted && plan.escapes()) {
            return super.expr(ExplicitEscapes.unquoted(quoted));
        } else if (expr instanceof Expr.BlockContent) {
            // Modifiers may follow, but it is printed as it is, so it is compiled for this place.
            plan.sites.put(expr.at().caret(), BodySite.open(prints.isPrintingRaw() ? here.states() : home));
        }
        return super.expr(expr);
    }

    @Override
    Node tag(Node node) {
        if (node instanceof Node.Print n) {
            return n.value() instanceof Expr.BlockContent content
                    ? shown(n, content.at(), null, Set.of())
                    : prints.place(n);
        } else if (node instanceof Node.Include n) {
            return include(n);
        } else if (node instanceof Node.Block n) {
            return block(n);
        } else if (node instanceof Node.Call n) {
            return call(n);
        } else if (node instanceof Node.FunctionDefinition n) {
            List<Node> body = undiscarded(n.at().caret(), home, n.body());
            return new Node.FunctionDefinition(n.name(), arguments(n.defaults()), body, n.at());
        } else if (node instanceof Node.Capture n) {
            return capture(n);
        } else if (node instanceof Node.Eval n) {
            return shown(n.withParts(this), n.at(), n.assign(), Set.of());
        } else if (node instanceof Node.Yield n) {
            return slot(n);
        } else if (node instanceof Node.Cache) {
            plan.sites.put(node.at().caret(), BodySite.open(here.states()));
        } else if (node instanceof Node.Assign n && plan.escapes()) {
            Node.Assign plain = (Node.Assign) n.withParts(this);
            return new Node.Assign(
                    plain.variable(), plain.path(), ExplicitEscapes.stored(plain.value()), n.scope(), n.at());
        } else if (PluginPlacer.handles(node)) {
            boolean outer = inBlockPlugin;
            inBlockPlugin |= node instanceof Node.Tag tag
                    && tag.plugin() != null
                    && !tag.plugin().builtIn();
            Node placed = plugins.place(node);
            inBlockPlugin = outer;
            return placed;
        }
        return node.withParts(this);
    }

    private List<Node> undiscarded(int id, Set<State> start, List<Node> body) {
        boolean before = discarded;
        discarded = false;
        List<Node> placed = part(id, start, body);
        discarded = before;
        return placed;
    }

    /**
     * Notes a tag that shows another body, and goes on after it.
     *
     * @param foreseen where that body ends, or nothing if that is not known
     */
    Node shown(Node node, Position at, @Nullable Expr assign, Set<State> foreseen) {
        if (assign != null || here.states().isEmpty()) {
            plan.sites.put(at.caret(), BodySite.open(home));
            return node;
        }
        Set<State> start = starts();
        Paths balanced = here.then(State::afterPart);
        boolean inUrl = here.all(state -> state.innermost() instanceof UrlState);
        boolean open = !foreseen.isEmpty() && (inUrl || !BodySite.covers(balanced.states(), foreseen, following));
        here = open ? new Paths(Paths.of(foreseen).facts(), at) : balanced;
        Set<State> ends = plan.escapes() && !discarded ? here.states() : null;
        plan.sites.put(
                at.caret(),
                new BodySite(start, ends, following, !foreseen.isEmpty() && !(node instanceof Node.Block), false));
        return node;
    }

    /** The states here, without what would only make more versions of a body. */
    private Set<State> starts() {
        return here.then(state -> List.of(state instanceof TextState ? state.settled() : state))
                .states();
    }

    private Node include(Node.Include node) {
        String after = following;
        List<Node.Slot> slots = new ArrayList<>();
        for (Node.Slot slot : node.slots()) {
            List<Node> body = undiscarded(slot.at().caret(), home, slot.body());
            slots.add(new Node.Slot(slot.name(), slot.variables(), slot.conditional(), body, slot.at()));
        }
        Node placed = new Node.Include(
                expr(node.file()),
                stored(node.params()),
                optional(node.assign()),
                node.scope(),
                node.inherit(),
                arguments(node.caching()),
                slots,
                optional(node.chosen()),
                node.tag(),
                node.at());
        String name =
                node.assign() == null && !here.states().contains(FixedState.PLAIN) ? Expr.text(node.file()) : null;
        following = after;
        return shown(
                placed,
                node.at(),
                node.assign(),
                name == null ? Set.of() : foresight.template(name, origin, false, starts()));
    }

    private Node call(Node.Call node) {
        Node placed =
                new Node.Call(expr(node.name()), stored(node.args()), optional(node.assign()), node.bare(), node.at());
        Node.FunctionDefinition function = outline.functions().get(Expr.text(node.name()));
        Set<State> foreseen = function == null || node.assign() != null
                ? Set.of()
                : foresight.body(origin, document, function.at().caret(), starts());
        return shown(placed, node.at(), node.assign(), foreseen);
    }

    List<Argument> stored(List<Argument> written) {
        return plan.escapes() ? ExplicitEscapes.stored(arguments(written)) : arguments(written);
    }

    private Node block(Node.Block node) {
        String after = following;
        int id = node.at().caret();
        Set<State> start = node.assign() != null || here.states().isEmpty() ? home : starts();
        if (foresight.audit != null) {
            start = foresight.audit.blockStart(Expr.text(node.name()), start, discarded);
        }
        List<Node> body = undiscarded(id, start, node.body());
        Node placed = new Node.Block(
                expr(node.name()), node.append(), node.prepend(), node.hide(), node.assign(), body, node.at());
        following = after;
        if (node.assign() != null) {
            // It prints nothing, wherever it is shown; but a block that overrides it does.
            plan.parts.remove(id);
        }
        Part own = plan.parts.get(id);
        boolean inUrl = here.all(state -> state.innermost() instanceof UrlState);
        return shown(placed, node.at(), null, own == null || discarded || inUrl ? Set.of() : own.ends());
    }

    private Node slot(Node.Yield node) {
        Paths before = here;
        String after = following;
        List<Argument> values = stored(node.values());
        List<Node> fallback = nodes(node.fallback());
        Paths instead = here;
        here = before;
        following = after;
        Node placed = shown(new Node.Yield(node.slot(), values, fallback, node.at()), node.at(), null, Set.of());
        here = here.or(instead, node.at());
        return placed;
    }

    /** A capture is compiled for the place where the template prints it unescaped, or else as HTML. */
    private Node capture(Node.Capture node) {
        Set<State> start = Objects.requireNonNullElse(captures.place(node), home);
        List<Node> body = aside(start, node.body());
        boolean isMarkup = plan.escapes()
                && start.equals(home)
                && !home.contains(FixedState.PLAIN)
                && lastAside.states().equals(home)
                && CaptureUses.escapesAll(node);
        if (isMarkup) {
            plan.markupCaptures.add(node.at().caret());
        } else {
            plan.markupCaptures.remove(node.at().caret());
        }
        return new Node.Capture(
                optional(node.name()), optional(node.assign()), optional(node.append()), body, node.at());
    }
}
