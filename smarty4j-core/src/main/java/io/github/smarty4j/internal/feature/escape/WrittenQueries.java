package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.compiler.pass.AutoEscaping;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.References;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.output.Encoded;
import io.github.smarty4j.value.Values;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Strings such as {@code "&page=$n"}, in which a template writes more parameters for a URL. In a query their own text
 * stays, and each value in them is encoded. Anywhere else they are the string that they seem to be.
 */
final class WrittenQueries {
    private static final Pattern PARAMETER = Pattern.compile("&(?:amp;)?[\\w.\\[\\]-]++=");
    private static final Escaper VALUE = Escaper.of(Spot.URL_QUERY);

    private WrittenQueries() {}

    /** Returns any other expression as it is. */
    static Expr typed(Expr value) {
        if (value instanceof Expr.Ternary choice) {
            return new Expr.Ternary(choice.condition(), typed(choice.then()), typed(choice.otherwise()), value.at());
        }
        List<Expr> parts = parts(value);
        String first = parts.isEmpty() ? null : Expr.text(parts.get(0));
        if (first == null || !PARAMETER.matcher(first).lookingAt()) {
            return value;
        }
        return ExplicitEscapes.through(
                parts.stream().map(WrittenQueries::encoded).toList(), (start, rest) -> joined(first, parts, rest));
    }

    private static Expr encoded(Expr part) {
        return ExplicitEscapes.way(part) == ExplicitEscapes.Way.PERCENT ? ExplicitEscapes.stored(part) : part;
    }

    private static List<Expr> parts(Expr value) {
        if (value instanceof Expr.Modify cat && AutoEscaping.is(cat, "cat")) {
            return cat.args().stream()
                    .map(Argument::value)
                    .flatMap(part -> parts(part).stream())
                    .toList();
        }
        return value instanceof Expr.Concat quoted ? quoted.parts() : List.of(value);
    }

    /** Takes the values of the parts after the first. */
    private static Encoded joined(String first, List<Expr> parts, List<@Nullable Object> values) {
        Render render = PassedAttributes.render();
        StringBuilder plain = new StringBuilder(first);
        StringBuilder inQuery = new StringBuilder(References.decode(first));
        for (int i = 0; i < values.size(); i++) {
            Expr part = parts.get(i + 1);
            String text = Values.string(values.get(i));
            // A tag in a string has escaped its output for HTML.
            String more = part instanceof Expr.Literal
                    ? References.decode(text)
                    : VALUE.escape(part instanceof Expr.Rendered ? References.decode(text) : values.get(i), render);
            render.budget.reserve((long) text.length() + more.length());
            plain.append(text);
            inQuery.append(more);
        }
        return new Encoded(Encoded.Encoding.QUERY, plain.toString(), inQuery.toString());
    }
}
