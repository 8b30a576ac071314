package io.github.smarty4j.internal.feature.escape.state;

import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Layer;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.text.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * In an attribute's value.
 *
 * @param literal the value so far, if it decides the tag's role and is all the template's own text
 * @param inner null if the value is just text
 */
public record ValueState(
        TagState tag,
        char quote,
        @Nullable String literal,
        @Nullable State inner) implements State {
    public static final char NO_QUOTE = ' ';

    private static final int LONGEST_LITERAL = 64;

    /** Tells whether this is the content of a {@code <meta>} that has not said yet what it is. */
    public boolean mayBeRefresh() {
        return tag.role() == TagState.Role.UNSAID
                && innermost() instanceof UrlState url
                && url.use() == UrlState.Use.REFRESH;
    }

    @Override
    public State next(char c) {
        if (quote == NO_QUOTE ? TagState.isSpace(c) || c == '>' : c == quote) {
            State rest = tag.afterAttribute(literal);
            return c == '>' ? rest.next(c) : rest;
        } else if (literal == null && inner == null) {
            return this;
        }
        String read =
                literal == null || c == '&' || literal.length() == LONGEST_LITERAL ? null : literal + Ascii.lower(c);
        return new ValueState(tag, quote, read, inner == null ? null : inner.next(c));
    }

    @Override
    public Escaper escaper() {
        Escaper escaper =
                inner == null ? Escaper.of(Spot.ATTRIBUTE) : inner.escaper().within(Layer.ATTRIBUTE);
        // A query's value has neither a semicolon nor a number sign.
        if (inner instanceof DecodingState decoding && decoding.isPending() && escaper.spot() != Spot.URL_QUERY) {
            escaper = escaper.within(Layer.FIRST_AS_REFERENCE);
        }
        return tag.ancestry().within(quote == NO_QUOTE ? escaper.within(Layer.UNQUOTED) : escaper, Layer.XML_ATTRIBUTE);
    }

    @Override
    public List<State> afterValue() {
        return inner == null ? List.of(new ValueState(tag, quote, null, null)) : aroundEach(inner.afterValue());
    }

    @Override
    public List<State> afterPart() {
        return inner == null ? afterValue() : aroundEach(inner.afterPart());
    }

    @Override
    public State settled() {
        return new ValueState(tag, quote, null, inner == null ? null : inner.settled());
    }

    @Override
    public State around(State other) {
        return new ValueState(tag, quote, null, other);
    }
}
