package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.feature.escape.print.AttributeKind;
import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.References;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.feature.escape.state.ScriptState;
import io.github.smarty4j.internal.php.CurrentRender;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Trusted;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Arguments that are named like attributes which hold code or a URL, and that something else will print as such. */
final class PassedAttributes {
    private PassedAttributes() {}

    /** What is written out is the author's own. In a quoted script, each value is escaped for its place there. */
    static Expr authored(String attribute, Expr value) {
        String name = Ascii.lower(attribute);
        AttributeKind kind = AttributeKind.of("", name);
        String text = Expr.text(value);
        if (text == null) {
            return kind == AttributeKind.SCRIPT && value instanceof Expr.Concat parts ? script(parts) : value;
        }
        Trusted trusted = switch (kind) {
            case SCRIPT -> name.startsWith("on") && text.chars().allMatch(Ascii::isWord) ? null : Trusted.script(text);
            case STYLE -> text.contains(":") ? Trusted.style(text) : null;
            case URL -> text.contains(":") ? Trusted.url(text) : null;
            default -> null;
        };
        return trusted == null ? value : ExplicitEscapes.through(value, (written, none) -> trusted);
    }

    /** A name such as {@code online} is no sign of a script, but a bracket in the text is. */
    private static Expr script(Expr.Concat quoted) {
        if (quoted.parts().stream().map(Expr::text).noneMatch(text -> text != null && text.contains("("))) {
            return quoted;
        }
        Paths here = Paths.of(List.of(ScriptState.START));
        List<Expr> parts = new ArrayList<>();
        for (Expr part : quoted.parts()) {
            String text = Expr.text(part);
            Escaper escaper = here.escaperOrNothing();
            parts.add(
                    text != null
                            ? part
                            : ExplicitEscapes.through(
                                    ExplicitEscapes.printed(part, escaper, read -> false),
                                    (value, none) -> escaper.escape(value, render())));
            here = text != null ? here.after(text) : here.afterValue();
        }
        return ExplicitEscapes.through(
                new Expr.Concat(parts, quoted.at()), (code, none) -> Trusted.script(Values.string(code)));
    }

    /** The built-in tags and the starter's write attributes escaped as HTML only, so computed ones are made harmless first. */
    static List<Argument> checked(List<Argument> arguments) {
        List<Argument> checked = new ArrayList<>();
        for (Argument argument : arguments) {
            String name = Ascii.lower(Objects.toString(argument.name()));
            Spot spot = spot(name, AttributeKind.of("", name));
            Expr value = argument.value();
            if (spot != Spot.ATTRIBUTE
                    && !(value instanceof Expr.Literal)
                    && ExplicitEscapes.way(value) != ExplicitEscapes.Way.RAW) {
                value = ExplicitEscapes.through(
                        ExplicitEscapes.stored(authored(name, value)),
                        (given, none) -> given instanceof CharSequence ? harmless(name, spot, given, render()) : given);
            }
            checked.add(new Argument(argument.name(), value, argument.at()));
        }
        return checked;
    }

    /** Where a value stands that is all of an attribute. */
    static Spot spot(String name, AttributeKind kind) {
        return switch (kind) {
            case TEXT, META_CONTENT -> name.equals("http-equiv") ? Spot.NOTHING : Spot.ATTRIBUTE;
            case URL, MEDIA_URL -> Spot.URL_START;
            case URL_LIST -> Spot.URL_LIST;
            case SCRIPT -> Spot.SCRIPT_VALUE;
            case STYLE -> Spot.STYLE_DECLARATION;
            case PAGE -> Spot.TEXT;
            case WORD -> Spot.WORD;
        };
    }

    /** What is still to be escaped as an attribute. No value makes a handler, unless it is trusted to. */
    static String harmless(String name, Spot spot, @Nullable Object value, Render render) {
        Object plain = value instanceof Markup markup && spot != Spot.TEXT ? References.text(markup) : value;
        return name.startsWith("on") && !(value instanceof Trusted.Script)
                ? ""
                : Escaper.of(spot).escape(plain, render);
    }

    static Render render() {
        return BuiltInContext.of(Objects.requireNonNull(CurrentRender.get()).context())
                .currentRender();
    }
}
