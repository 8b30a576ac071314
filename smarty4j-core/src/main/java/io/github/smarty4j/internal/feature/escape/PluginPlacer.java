package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.PlacePrinter;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.feature.escape.state.FixedState;
import io.github.smarty4j.internal.feature.escape.state.State;
import io.github.smarty4j.internal.feature.escape.state.TagState;
import io.github.smarty4j.internal.feature.escape.state.TextState;
import io.github.smarty4j.internal.runtime.Directive;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses how the output of a plugin, a translation or {@code {attrs}} is escaped. */
final class PluginPlacer {
    private static final Set<State> PLAIN = Set.of(FixedState.PLAIN);

    private final PlacePass pass;

    PluginPlacer(PlacePass pass) {
        this.pass = pass;
    }

    static boolean handles(Node node) {
        return node instanceof Node.Tag
                || node instanceof Node.ObjectTag
                || node instanceof Node.Insert
                || node instanceof Node.HtmlAttributes
                || node instanceof Node.Delegate;
    }

    static boolean isUnfiltered(List<Argument> args) {
        return Argument.find(args, "nofilter") instanceof Expr.Literal flag && Values.truth(flag.value());
    }

    Node place(Node node) {
        pass.plan.printers.remove(node.at().caret());
        if (node instanceof Node.Tag tag) {
            List<Argument> args = pass.values(tag.args());
            return tag(tag.with(
                    pass.plan.escapes() && writesAttributes(tag.plugin()) ? PassedAttributes.checked(args) : args,
                    tag.body()));
        } else if (node instanceof Node.ObjectTag n) {
            List<Argument> args = pass.values(n.args());
            List<Node> body = n.body() == null ? null : block(n, args, n.body());
            if (body == null) {
                function(n, args, PlacePrinter.Source.PLUGIN);
            }
            return new Node.ObjectTag(n.object(), n.member(), args, body, n.registered(), n.at());
        } else if (node instanceof Node.Insert n) {
            function(n, n.args(), PlacePrinter.Source.MARKUP_PLUGIN);
            return n.withParts(pass);
        }
        return node instanceof Node.HtmlAttributes n ? attributes(n) : delegate((Node.Delegate) node);
    }

    private static boolean writesAttributes(@Nullable Plugin plugin) {
        return plugin != null
                && (plugin.builtIn() || plugin.replaceable())
                && (plugin.returnType() == Markup.class || plugin.writesMarkup());
    }

    private Node tag(Node.Tag tag) {
        Plugin plugin = tag.plugin();
        List<Node> body = tag.body();
        if (plugin == null) {
            // What a compile-time tag prints is the author's text.
            pass.here = pass.here.afterValue();
            return tag;
        } else if (body != null) {
            return tag.isBuiltIn("t") ? translation(tag, body) : tag.with(tag.args(), block(tag, tag.args(), body));
        }
        boolean assigns = Argument.find(tag.args(), "assign") != null;
        if (plugin.replaceable()) {
            placeNamesake(tag, assigns);
        }
        if (plugin.returnType() == void.class && !plugin.writesText() && !plugin.writesMarkup()) {
            return tag;
        }
        if (!plugin.cacheFor().isEmpty() && !assigns && pass.plan.escapes()) {
            Escaper escaper = PrintPlacer.escaper(pass, tag);
            return escaper.isText() ? tag : Reprint.of(escaper, tag);
        }
        function(tag, tag.args(), plugin.raw() ? PlacePrinter.Source.MARKUP_PLUGIN : PlacePrinter.Source.PLUGIN);
        return tag;
    }

    /** A plugin that reads {@code assign} itself may print all the same, so it gets a printer too. */
    private void function(Node node, List<Argument> args, PlacePrinter.Source source) {
        if (Argument.find(args, "assign") != null) {
            Escaper escaper = pass.here.escaperOrNothing();
            ValuePrinter printer = new PlacePrinter(escaper, source);
            note(node, escaper, (value, render) -> {
                if (!Values.string(value).isEmpty()) {
                    printer.print(value, render);
                }
            });
        } else if (isUnfiltered(args) || !pass.plan.escapes()) {
            pass.here = pass.here.afterValue();
        } else {
            Escaper escaper = PrintPlacer.escaper(pass, node);
            note(node, escaper, pass.printer(escaper, source));
        }
    }

    private void note(Node node, Escaper escaper, ValuePrinter printer) {
        if (!escaper.isText() && pass.plan.escapes()) {
            pass.plan.printers.put(node.at().caret(), printer);
        }
    }

    /** The body is compiled for the place of the tag, which may print it any number of times. */
    private List<Node> block(Node node, List<Argument> args, List<Node> body) {
        OutputFormat format = node instanceof Node.Tag tag ? pass.foresight.escaping.bodyFormat(tag.name()) : null;
        if (format != null) {
            // The plugin puts it into an element of that kind.
            return pass.aside(
                    Set.of(TextState.HTML.after(format == OutputFormat.SCRIPT ? "<script>" : "<style>")), body);
        } else if (Argument.find(args, "assign") != null) {
            function(node, args, PlacePrinter.Source.MARKUP_PLUGIN);
            return pass.aside(pass.home(), body);
        }
        Paths before = pass.here;
        Escaper escaper = before.escaperOrNothing();
        boolean inCode = Set.of(Spot.SCRIPT_VALUE, Spot.STYLE_VALUE, Spot.STYLE_DECLARATION)
                .contains(escaper.spot());
        boolean hasNoValues = args.stream().allMatch(argument -> argument.value() instanceof Expr.Literal);
        boolean asItIs = before.isText()
                || escaper.spot() == Spot.PLAIN
                || isUnfiltered(args)
                || !pass.plan.escapes()
                || (inCode && hasNoValues);
        pass.here = asItIs ? before : before.or(before.afterValue(), node.at());
        List<Node> placed = pass.repeated(node, body);
        pass.here = before.or(asItIs ? pass.here : pass.here.or(pass.here.afterValue(), node.at()), node.at());
        if (asItIs) {
            return placed;
        }
        BlockPrinter printer = new BlockPrinter(new PlacePrinter(escaper, PlacePrinter.Source.MARKUP_PLUGIN));
        note(node, escaper, printer);
        return placed.isEmpty() ? placed : List.of(new Node.Delegate(printer, List.of(), placed, node.at()));
    }

    /** The body of {@code {t}} is a message's id. The tag escapes its result for one place, which may not be this one. */
    private Node translation(Node.Tag tag, List<Node> body) {
        Expr written = Argument.find(tag.args(), "escape");
        String type = written == null
                ? "html"
                : written instanceof Expr.Literal literal ? Values.string(literal.value()) : "html";
        if (!pass.plan.escapes()
                || !Set.of("html", "1", "js", "javascript", "url").contains(type)) {
            return tag.with(
                    tag.args(),
                    block(tag, List.of(new Argument("nofilter", new Expr.Literal(true, tag.at()), tag.at())), body));
        }
        List<Node> id = pass.aside(PLAIN, body);
        Escaper escaper = PrintPlacer.escaper(pass, tag);
        boolean isHtml = type.equals("html") || type.equals("1");
        if (isHtml && escaper.isText() && (written == null || written instanceof Expr.Literal)) {
            return tag.with(tag.args(), id);
        }
        List<Argument> args = new ArrayList<>(tag.args());
        boolean suits = type.equals("url")
                ? escaper.spot() == Spot.URL_QUERY
                : isHtml || escaper.spot().isScript();
        if (suits) {
            args.removeIf(argument -> "escape".equals(argument.name()));
            args.add(new Argument("escape", new Expr.Literal("no", tag.at()), tag.at()));
        }
        pass.plan.printers.put(tag.at().caret(), new PlacePrinter(escaper, PlacePrinter.Source.EXPRESSION));
        return tag.with(args, id);
    }

    /** A template function of a tag's name would run instead. */
    private void placeNamesake(Node tag, boolean assigns) {
        Set<State> ends = pass.here.then(State::afterPart).states();
        pass.plan.sites.put(
                tag.at().caret(),
                assigns
                        ? BodySite.open(pass.home())
                        : new BodySite(pass.here.states(), ends, pass.following, false, false));
    }

    private Node attributes(Node.HtmlAttributes node) {
        placeNamesake(node, false);
        Node.HtmlAttributes placed = new Node.HtmlAttributes(pass.stored(node.args()), node.at());
        if (!pass.plan.escapes()) {
            pass.here = pass.here.afterValue();
            return placed;
        }
        boolean inTag = pass.here.all(
                state -> state instanceof TagState && state.escaper().spot() == Spot.TAG);
        boolean loadsCode = pass.here.states().stream()
                .anyMatch(state -> state.innermost() instanceof TagState tag
                        && CodeUrlSpans.loadsCode(
                                tag, node, pass.document.source().text()));
        Escaper escaper = PrintPlacer.escaper(pass, node);
        pass.plan.printers.put(node.at().caret(), new BagPrinter(loadsCode));
        if (inTag && escaper.layers().isEmpty()) {
            return placed;
        }
        // Spaces keep its attributes apart from the text around. Anywhere but in a tag it is just markup.
        Directive spaced = (frame, values, body) -> {
            String html = frame.capture(body);
            frame.render.out.raw(
                    escaper.spot() == Spot.TAG
                            ? escaper.layered(html, frame.render)
                            : escaper.escape(Markup.of(html), frame.render));
        };
        return new Node.Delegate(spaced, List.of(), List.of(placed), node.at());
    }

    /** What the earlier passes have added prints HTML, such as a translated sentence. */
    private Node delegate(Node.Delegate node) {
        if (!pass.plan.escapes() || pass.here.all(FixedState.PLAIN::equals)) {
            Node placed = node.withParts(pass);
            pass.here = pass.here.afterValue();
            return placed;
        }
        List<Expr> values = new ArrayList<>();
        for (Expr value : node.values()) {
            values.add(
                    value instanceof Expr.Rendered rendered
                            ? new Expr.Rendered(pass.aside(BodySite.TEXT, rendered.body()), value.at())
                            : pass.value(value));
        }
        Directive handler = (Directive) node.handler();
        Directive placed = handler.firstValueInMarkup() < 0 ? handler : new MarkupSentence(handler);
        Node html = new Node.Delegate(placed, values, pass.aside(BodySite.TEXT, node.body()), node.at());
        boolean isText = pass.here.isText();
        Escaper escaper = PrintPlacer.escaper(pass, node);
        return isText ? html : Reprint.of(escaper, html);
    }
}
