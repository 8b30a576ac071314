package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.compiler.pass.AutoEscaping;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Layer;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.feature.escape.print.TagParts;
import io.github.smarty4j.internal.feature.escape.state.Ancestry;
import io.github.smarty4j.internal.feature.escape.state.FixedState;
import io.github.smarty4j.internal.feature.escape.state.State;
import io.github.smarty4j.internal.feature.escape.state.TagState;
import io.github.smarty4j.internal.feature.escape.state.TextState;
import io.github.smarty4j.internal.text.Ascii;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Finds the names of elements and attributes that values give, whole or in part. */
final class NameSpans {
    /** Stands for whatever name is printed: an element and an attribute that mean nothing. */
    private static final String HARMLESS = "x-x";

    private final PlacePass pass;

    NameSpans(PlacePass pass) {
        this.pass = pass;
    }

    private static boolean givesValue(Node node) {
        return node instanceof Node.Print print
                ? !PrintPlacer.isRaw(print)
                : node instanceof Node.Tag tag
                        && tag.body() == null
                        && !Argument.names(tag.args()).contains("assign");
    }

    /** HTML within an attribute or a script is followed too, so the state of the tag may be an inner one. */
    boolean collect(Deque<Node> coming, List<Node> done) {
        Escaper escaper = pass.here.escaper();
        if (!givesValue(coming.element())
                || escaper == null
                || (escaper.spot() != Spot.TAG && escaper.spot() != Spot.ELEMENT_NAME)) {
            return false;
        }
        Spans.Run run = Spans.run(coming, NameSpans::givesValue, c -> (Spans.AFTER_NAME + "=\"'").indexOf(c) < 0);
        State first = pass.here.states().iterator().next().innermost();
        boolean single = pass.here.all(state -> state.innermost().equals(first));
        if (first instanceof TextState text) {
            return single
                    && element(
                            run, text.step() == TextState.Step.END_TAG_OPEN ? "/" : "", text.ancestry(), coming, done);
        }
        TagState tag = (TagState) first;
        if (single && tag.step() == TagState.Step.NAME && !tag.hasSpecialName()) {
            return element(run, tag.element(), tag.ancestry(), coming, done);
        }
        String prefix = single && tag.step() == TagState.Step.ATTRIBUTE ? tag.attribute() : "";
        String lead = take(prefix, done);
        if (lead.isEmpty() && !(prefix.endsWith("-") && TagParts.isHarmlessAttribute(prefix + HARMLESS, false))) {
            prefix = "";
        }
        boolean hasValue = run.rest().stripLeading().startsWith("=");
        if (prefix.isEmpty() && !hasValue && run.printers() == run.nodes().size()) {
            return false;
        }
        boolean apart = prefix.isEmpty() && escaper.layers().contains(Layer.SPACE_BEFORE);
        NamePrint.Kind kind = hasValue ? NamePrint.Kind.ATTRIBUTE : NamePrint.Kind.FLAG;
        replace(
                run,
                new NamePrint(
                        kind,
                        lead.isEmpty() ? prefix : "",
                        lead,
                        tag.ancestry().isPlainXml(),
                        layers(escaper, apart, run)),
                coming,
                done);
        boolean continued = !prefix.isEmpty();
        pass.here = pass.here.then(state -> {
            TagState inner = (TagState) state.innermost();
            State before = state.withInnermost(continued ? inner.withoutAttribute() : inner);
            return hasValue ? List.of(before.after(" " + HARMLESS)) : before.afterValue();
        });
        return true;
    }

    private boolean element(Spans.Run run, String read, Ancestry ancestry, Deque<Node> coming, List<Node> done) {
        String slash = read.startsWith("/") ? "/" : "";
        String prefix = read.substring(slash.length());
        String lead = take(prefix, done);
        Escaper layers = layers(Objects.requireNonNull(pass.here.escaper()), false, run);
        replace(
                run,
                new NamePrint(
                        NamePrint.Kind.ELEMENT, lead.isEmpty() ? prefix : "", lead, ancestry.isPlainXml(), layers),
                coming,
                done);
        State named = TagState.begin(slash, ancestry).after(HARMLESS + (isEnded(run) ? "" : " "));
        pass.here =
                pass.here.then(state -> List.of(state.withInnermost(named).after(state.inner() == null ? "" : " ")));
        return true;
    }

    private static boolean isEnded(Spans.Run run) {
        return Spans.startsWithAny(run.rest(), Spans.AFTER_NAME + "=");
    }

    private static Escaper layers(Escaper escaper, boolean apart, Spans.Run run) {
        Escaper plain = escaper.withPrecautions(apart ? List.of(Layer.SPACE_BEFORE) : List.of());
        return isEnded(run) ? plain : plain.endedBySpace();
    }

    /** Takes the start of a name from the text before it, so that all of it can be replaced. Returns nothing if it is not there. */
    private static String take(String prefix, List<Node> done) {
        if (done.isEmpty()
                || !(done.get(done.size() - 1) instanceof Node.Text last)
                || !Ascii.lower(last.text()).endsWith(prefix)) {
            return "";
        }
        int start = last.text().length() - prefix.length();
        done.set(done.size() - 1, new Node.Text(last.text().substring(0, start), last.at()));
        return last.text().substring(start);
    }

    private void replace(Spans.Run run, NamePrint name, Deque<Node> coming, List<Node> done) {
        List<Expr> parts = new ArrayList<>();
        for (Node node : run.nodes()) {
            if (node instanceof Node.Text text) {
                parts.add(new Expr.Literal(text.text(), node.at()));
            } else if (node instanceof Node.Print print) {
                parts.add(AutoEscaping.withoutHtml(pass.value(print.value())));
            } else {
                parts.add(new Expr.Rendered(pass.aside(Set.of(FixedState.PLAIN), List.of(node)), node.at()));
            }
            if (pass.foresight.audit != null && !(node instanceof Node.Text)) {
                pass.foresight.audit.printed(pass, node, Escaper.of(Spot.ELEMENT_NAME));
            }
        }
        run.removeFrom(coming);
        done.add(new Node.Delegate(name, parts, List.of(), run.nodes().get(0).at()));
    }
}
