package io.github.smarty4j.internal.feature.escape.state;

import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Layer;
import io.github.smarty4j.internal.feature.escape.print.References;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.text.Ascii;
import java.util.List;
import java.util.Set;

/**
 * Undoes character references, or percent-encoding, before the language within sees the text.
 *
 * @param sign {@code &} or {@code %}
 * @param pending what has been read of an escape, with its sign
 */
public record DecodingState(char sign, String pending, State inner) implements State {
    private static final int LONGEST = 40;

    /** Those that need no semicolon and mean something in a script, a style or a URL. */
    private static final Set<String> BARE = Set.of("amp", "AMP", "lt", "LT", "gt", "GT", "quot", "QUOT", "nbsp");

    static State references(State inner) {
        return new DecodingState('&', "", inner);
    }

    static State percents(State inner) {
        return new DecodingState('%', "", inner);
    }

    boolean isPending() {
        return !pending.isEmpty();
    }

    private State with(State other) {
        return new DecodingState(sign, "", other);
    }

    @Override
    public State next(char c) {
        if (pending.isEmpty()) {
            return c == sign ? new DecodingState(sign, String.valueOf(c), inner) : with(inner.next(c));
        } else if (continues(c)) {
            String read = pending + c;
            return sign == '%' && read.length() == 3
                    ? with(inner.next((char) Integer.parseInt(read.substring(1), 16)))
                    : new DecodingState(sign, read, inner);
        }
        String meaning = sign == '&' && c == ';' ? References.meaning(pending.substring(1)) : null;
        return meaning != null
                ? with(inner.after(meaning))
                : with(flushed(c != '=')).next(c);
    }

    private boolean continues(char c) {
        if (sign == '%' || pending.startsWith("&#x") || pending.startsWith("&#X")) {
            return Ascii.digit(c, 16) >= 0 && pending.length() < LONGEST;
        } else if (pending.startsWith("&#")) {
            return (Ascii.isDigit(c) && pending.length() < LONGEST) || (pending.length() == 2 && Ascii.lower(c) == 'x');
        }
        return (Ascii.isLetterOrDigit(c) && pending.length() < LONGEST) || (pending.length() == 1 && c == '#');
    }

    /** The inner state if the escape ends here, without a semicolon. */
    private State flushed(boolean namesCount) {
        String name = sign == '&' && isPending() ? pending.substring(1) : "";
        String meaning = name.startsWith("#") || (namesCount && BARE.contains(name)) ? References.meaning(name) : null;
        return inner.after(meaning != null ? meaning : pending);
    }

    @Override
    public Escaper escaper() {
        Escaper escaper = flushed(true).escaper();
        return sign == '&' ? escaper : (isPending() ? escaper.apart() : escaper).within(Layer.SCRIPT_URL);
    }

    @Override
    public List<State> afterValue() {
        return orStillPending(flushed(true).afterValue());
    }

    @Override
    public List<State> afterPart() {
        return orStillPending(flushed(true).afterPart());
    }

    private List<State> orStillPending(List<State> inners) {
        List<State> all = with(inner).aroundEach(inners);
        if (isPending() && escaper().spot() != Spot.SCRIPT_VALUE) {
            all.add(this);
        }
        return all;
    }

    @Override
    public State settled() {
        return with(flushed(true).settled());
    }

    @Override
    public State around(State other) {
        return new DecodingState(sign, pending, other);
    }
}
