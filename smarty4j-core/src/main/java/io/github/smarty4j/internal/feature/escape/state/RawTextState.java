package io.github.smarty4j.internal.feature.escape.state;

import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Layer;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.text.Ascii;
import java.util.List;

/**
 * In an element that only its own end tag ends, such as {@code <script>} or {@code <title>}.
 *
 * @param word what has been read of that tag, or of something that changes the {@code level}
 * @param level in a script: 1 after {@code <!--}, and 2 after a further {@code <script}, which hides the next end tag
 */
public record RawTextState(String element, String word, int level, State inner, Ancestry ancestry) implements State {
    private static final State TAGLESS = new FixedState(Spot.TAGLESS);

    static State of(String element, State inner, Ancestry ancestry) {
        return new RawTextState(element, "", 0, inner, ancestry);
    }

    @Override
    public State next(char c) {
        State content = inner instanceof FixedState && !inner.equals(FixedState.LOST) ? TAGLESS : inner.next(c);
        if (word.isEmpty() && c != '<' && (level == 0 || c != '-')) {
            return new RawTextState(element, "", level, content, ancestry);
        }
        boolean endsName = TagState.isSpace(c) || c == '/' || c == '>';
        boolean escapes = element.equals("script") && !ancestry.isForeign();
        String read = word + Ascii.lower(c);
        int now = level;
        if (endsName && word.equals("</" + element) && !element.equals("plaintext")) {
            if (level < 2) {
                return TagState.begin("/", ancestry).next(c);
            }
            now = 1;
        } else if (endsName && level == 1 && word.equals("<script")) {
            now = 2;
        } else if (escapes && read.equals("<!--")) {
            return new RawTextState(element, "--", Math.max(level, 1), content, ancestry);
        } else if (read.equals("-->")) {
            now = 0;
        }
        boolean open = ("</" + element).startsWith(read)
                || (escapes && ("<!--".startsWith(read) || (level == 1 && "<script".startsWith(read))));
        if (!open) {
            read = c == '<' ? "<" : c != '-' || now == 0 ? "" : word.endsWith("-") ? "--" : "-";
        }
        return new RawTextState(element, read, now, content, ancestry);
    }

    @Override
    public Escaper escaper() {
        if (hasWholeName()) {
            return Escaper.of(Spot.NOTHING);
        }
        Escaper escaper = inner.escaper();
        if (inner instanceof DecodingState decoding && decoding.isPending()) {
            escaper = escaper.apart();
        } else if (element.equals("script") && escaper.spot().isHtml()) {
            escaper = escaper.within(Layer.SCRIPT_ELEMENT);
        }
        // A name that a value gives is checked whole.
        return word.startsWith("<") && escaper.spot() != Spot.ELEMENT_NAME ? escaper.apart() : escaper;
    }

    @Override
    public List<State> afterValue() {
        return after(inner instanceof FixedState ? List.of(settled().innermost()) : inner.afterValue());
    }

    @Override
    public List<State> afterPart() {
        return inner instanceof FixedState ? afterValue() : after(inner.afterPart());
    }

    /** Tells whether a space would be enough to make a tag of what has been read. */
    private boolean hasWholeName() {
        return word.equals("</" + element) || word.equals("<script");
    }

    private List<State> after(List<State> inners) {
        if (hasWholeName()) {
            return List.of(this);
        }
        List<State> all = new RawTextState(element, "", level, inner, ancestry).aroundEach(inners);
        Spot spot = inner.escaper().spot();
        if (!word.isEmpty() && spot != Spot.SCRIPT_VALUE && spot != Spot.ELEMENT_NAME) {
            all.add(this);
        }
        return all;
    }

    @Override
    public State settled() {
        return around(inner.equals(new FixedState(Spot.FIRST_TAGLESS_LINE)) ? TAGLESS : inner.settled());
    }

    @Override
    public State around(State other) {
        return new RawTextState(element, word, level, other, ancestry);
    }
}
