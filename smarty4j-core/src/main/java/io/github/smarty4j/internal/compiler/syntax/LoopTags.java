package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.Scope;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the loops, and the jumps out of them. */
final class LoopTags {
    private final Parser parser;
    private final SourceCursor in;

    private record Bodies(List<Node> repeated, List<Node> otherwise) {}

    LoopTags(Parser parser, SourceCursor in) {
        this.parser = parser;
        this.in = in;
    }

    Node foreach(Head tag) {
        boolean named = in.atClose() || Attributes.nameEnd(in, in.afterSpace(in.offset())) >= 0;
        Expr from = named ? null : parser.expressions.expression();
        Expr item = null;
        Expr key = null;
        if (from != null && in.takeKeyword("as")) {
            item = parser.variables.name();
            if (in.takeSpaced("=>")) {
                key = item;
                item = parser.variables.name();
            }
        }
        Attributes attributes = parser.tags.attributes(tag);
        from = from != null ? from : attributes.required("from");
        String itemName = variableName(attributes, "item", item != null ? item : attributes.required("item"));
        key = key != null ? key : attributes.shorthand("key");
        String keyName = key == null ? null : variableName(attributes, "key", key);
        Expr name = attributes.shorthand("name");
        String loopName = name == null ? null : attributes.fixedName("name", name);
        // Smarty must be told which properties an included template reads. Here they are always there.
        attributes.optional("properties");
        attributes.finish();
        Bodies bodies = bodies(tag, "foreachelse");
        return attributes.wrap(new Node.Foreach(
                from, itemName, keyName, loopName, bodies.repeated(), bodies.otherwise(), in.span(tag.at())));
    }

    /** Before Smarty 5, {@code item=$row} meant the same as {@code item=row}. */
    private static String variableName(Attributes attributes, String attribute, Expr value) {
        return attributes.identifier(attribute, value instanceof Expr.Variable variable ? variable.name() : value);
    }

    Node section(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        String name = attributes.fixedName("name", attributes.required("name"));
        Expr loop = attributes.required("loop");
        Expr start = count(attributes.optional("start"));
        Expr step = attributes.optional("step");
        Expr max = count(attributes.optional("max"));
        Expr show = attributes.optional("show");
        attributes.optional("properties");
        attributes.finish();
        Bodies bodies = bodies(tag, "sectionelse");
        return attributes.wrap(new Node.Section(
                name, loop, start, step, max, show, bodies.repeated(), bodies.otherwise(), in.span(tag.at())));
    }

    /** An attribute that is written but null counts as 0, and not as one that is left out. */
    private static @Nullable Expr count(@Nullable Expr value) {
        if (value == null || (value instanceof Expr.Literal literal && literal.value() != null)) {
            return value;
        }
        return new Expr.Binary(Expr.BinaryOperator.ELVIS, value, new Expr.Literal(0L, value.at()), value.at());
    }

    Node forTag(Head tag) {
        Node.Assign first = assignment();
        if (!in.takeKeyword("to")) {
            return threePartFor(tag, first);
        }
        if (!first.path().isEmpty()) {
            in.report(in.tag("for") + " counts with a plain variable, not an array's element", first.at());
        }
        Expr end = parser.expressions.expression();
        Expr step = in.takeKeyword("step") ? parser.expressions.expression() : null;
        Attributes attributes = parser.tags.attributes(tag);
        step = step != null ? step : attributes.optional("step");
        Expr max = count(attributes.optional("max"));
        attributes.finish();
        Bodies bodies = bodies(tag, "forelse");
        return attributes.wrap(new Node.ForRange(
                first.variable(),
                first.value(),
                end,
                step,
                max,
                bodies.repeated(),
                bodies.otherwise(),
                in.span(tag.at())));
    }

    private Node threePartFor(Head tag, Node.Assign first) {
        List<Node> init = new ArrayList<>(List.of(first));
        while (in.takeSpaced(",")) {
            init.add(assignment());
        }
        if (!in.takeSpaced(";")) {
            in.skipSpace();
            in.expected("'to' or ';'");
        }
        Expr condition = parser.expressions.expression();
        in.expect(';');
        List<Node> steps = new ArrayList<>();
        do {
            Expr step = parser.expressions.expression();
            Node.Assign assign = parser.variables.assignment(step);
            steps.add(assign != null ? assign : new Node.Evaluate(step, step.at()));
        } while (in.takeSpaced(","));
        Attributes attributes = parser.tags.attributes(tag);
        attributes.finish();
        Bodies bodies = bodies(tag, "forelse");
        return attributes.wrap(new Node.While(
                List.copyOf(init),
                condition,
                List.copyOf(steps),
                bodies.repeated(),
                bodies.otherwise(),
                in.span(tag.at())));
    }

    private Node.Assign assignment() {
        Position at = in.position(in.afterSpace(in.offset()));
        Node.Assign assign = parser.variables.assignment(parser.expressions.expression());
        if (assign == null) {
            Expr missing = in.fail("expected an assignment such as $i=1", at);
            return new Node.Assign(
                    new Expr.Variable(missing, missing.at()), List.of(), missing, Scope.DEFAULT, missing.at());
        }
        return assign;
    }

    Node whileTag(Head tag) {
        Expr condition = ConditionTags.condition(parser, tag);
        Attributes attributes = parser.tags.attributes(tag);
        List<Node> body = parser.tags.loopPart(tag).nodes();
        in.close();
        return attributes.wrap(new Node.While(List.of(), condition, List.of(), body, List.of(), in.span(tag.at())));
    }

    private Bodies bodies(Head tag, String elseName) {
        TagParser.Part repeated = parser.tags.loopPart(tag, elseName);
        List<Node> otherwise = List.of();
        if (repeated.endsWith(elseName)) {
            parser.tags.attributes(repeated.end());
            otherwise = parser.tags.part(tag).nodes();
        }
        in.close();
        return new Bodies(repeated.nodes(), otherwise);
    }

    Node jump(Head tag) {
        Attributes attributes = parser.tags.attributes(tag);
        Expr written = attributes.shorthand("levels");
        attributes.finish();
        long levels = 1;
        if (written != null) {
            if (!(written instanceof Expr.Literal literal && literal.value() instanceof Long count) || count < 1) {
                in.report("the levels of " + in.tag(tag.name()) + " must be a number from 1 up", written.at());
                return new Node.Broken(List.of(), in.span(tag.at()));
            }
            levels = count;
        }
        int loops = parser.tags.enclosingLoops();
        if (levels > loops) {
            String reason = loops == 0
                    ? " is not inside a loop that it can leave"
                    : " cannot leave " + levels + " loops: it is inside only " + loops;
            in.report(in.tag(tag.name()) + reason, tag.at());
            return new Node.Broken(List.of(), in.span(tag.at()));
        }
        return new Node.Jump(tag.name().equals("break"), (int) levels, in.span(tag.at()));
    }
}
