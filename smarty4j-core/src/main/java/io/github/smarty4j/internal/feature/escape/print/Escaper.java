package io.github.smarty4j.internal.feature.escape.print;

import io.github.smarty4j.internal.php.Adapters;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.output.Encoded;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Trusted;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes any value fit for one place. Except for markup in HTML, nothing that it writes can begin a tag or end a
 * string, so a value stays harmless even where a browser reads the page in another way than the compiler did.
 *
 * @param layers from the innermost language outwards
 */
public record Escaper(Spot spot, List<Layer> layers) {
    public static Escaper of(Spot spot) {
        return new Escaper(spot, List.of());
    }

    public Escaper within(Layer layer) {
        List<Layer> all = new ArrayList<>(layers);
        all.add(layer);
        return new Escaper(spot, List.copyOf(all));
    }

    /** Keeps a value from continuing the start of a closing tag that stands before it. */
    public Escaper apart() {
        return within(
                switch (spot) {
                    case SCRIPT_VALUE, STYLE_VALUE, STYLE_DECLARATION, TAG -> Layer.SPACE_BEFORE;
                    case STYLE_STRING -> Layer.FIRST_AS_HEX;
                    default ->
                        layers.contains(Layer.STYLE_URL)
                                ? Layer.FIRST_AS_HEX
                                : spot.isScript() && !isInAttribute()
                                        ? Layer.FIRST_AS_UNICODE
                                        : Layer.FIRST_AS_REFERENCE;
                });
    }

    public boolean isInAttribute() {
        return spot == Spot.ATTRIBUTE || layers.contains(Layer.ATTRIBUTE);
    }

    /** Tells whether the browser undoes one round of HTML escaping here. */
    public boolean decodesHtml() {
        return spot.isHtml() || isInAttribute();
    }

    public boolean isText() {
        return spot == Spot.TEXT && layers.isEmpty();
    }

    /** Tells whether it stands in a quoted attribute and no further language. */
    public boolean isSimplyQuoted() {
        return spot == Spot.ATTRIBUTE ? layers.isEmpty() : layers.equals(List.of(Layer.ATTRIBUTE));
    }

    /** Returns an escaper that is right for both places, or null. */
    public @Nullable Escaper join(Escaper other) {
        Spot both = spot.join(other.spot);
        if (both == null || !languages().equals(other.languages())) {
            return null;
        }
        Escaper joined = new Escaper(both, layers.size() < other.layers.size() ? other.layers : layers);
        for (Layer layer : layers.size() < other.layers.size() ? layers : other.layers) {
            joined = joined.layers.contains(layer) ? joined : joined.within(layer);
        }
        return joined;
    }

    private List<Layer> languages() {
        List<Layer> languages = new ArrayList<>(layers);
        languages.removeIf(Layer::isPrecaution);
        return languages;
    }

    public String description() {
        boolean inner = layers.contains(Layer.ATTRIBUTE) && !spot.isUrl();
        return spot.description()
                + (layers.contains(Layer.UNQUOTED) ? " without quotes" : inner ? " in an attribute" : "");
    }

    /** Returns what stands for a value in the page. */
    public String escape(@Nullable Object given, Render render) {
        Object value = Adapters.markup(given instanceof Optional<?> optional ? optional.orElse(null) : given);
        if (Encoded.is(value, Encoded.Encoding.VERBATIM)) {
            return Values.string(value);
        }
        // JSON is tried once it has been encoded, and what is trusted stays as it is.
        if (value instanceof CharSequence text
                && LongText.is(text)
                && spot != Spot.SCRIPT_VALUE
                && !(value instanceof Trusted)) {
            boolean markup = value instanceof Markup;
            LongText.checkRoom(text.toString(), piece -> inSpot(markup ? Markup.of(piece) : piece, render), render);
        }
        return layered(inSpot(value, render), render);
    }

    private String inSpot(@Nullable Object value, Render render) {
        if (spot.isHtml()) {
            return HtmlText.escape(spot, value, render);
        } else if (spot.isUrl()) {
            return Urls.escape(spot, value, render);
        }
        Object plain = value instanceof Markup markup && isInAttribute() ? References.text(markup) : value;
        if (spot.isScript()) {
            return Scripts.escape(spot, plain, render);
        }
        return switch (spot) {
            case PLAIN -> Values.string(plain);
            case STYLE_DECLARATION, STYLE_VALUE, STYLE_STRING -> Styles.escape(spot, plain);
            case WORD -> Scripts.only(Values.string(plain), "_-.# ", "");
            case NOTHING -> "";
            default -> Cells.escape(spot, plain instanceof Markup markup ? References.text(markup) : plain);
        };
    }

    /** Applies the layers to text that suits the spot. */
    public String layered(String fit, Render render) {
        String text = fit;
        for (Layer layer : layers) {
            if (LongText.is(text)) {
                LongText.checkRoom(text, layer::apply, render);
            }
            text = layer.apply(text);
        }
        return text;
    }

    /** Keeps an attribute from running into the text after it. */
    public Escaper endedBySpace() {
        List<Layer> all = new ArrayList<>(layers);
        all.add(0, Layer.SPACE_AFTER);
        return new Escaper(spot, all);
    }

    /** Has these precautions in the place of its own. */
    public Escaper withPrecautions(List<Layer> precautions) {
        List<Layer> all = new ArrayList<>(precautions);
        all.addAll(languages());
        return new Escaper(spot, all);
    }
}
