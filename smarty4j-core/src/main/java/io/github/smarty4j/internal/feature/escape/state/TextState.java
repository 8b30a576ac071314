package io.github.smarty4j.internal.feature.escape.state;

import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Layer;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.feature.escape.print.TagParts;
import io.github.smarty4j.internal.text.Ascii;
import java.util.List;

/**
 * HTML or XML outside tags and comments.
 *
 * @param word what has been read of a declaration's start or of a CDATA section's end
 */
public record TextState(Step step, String word, Ancestry ancestry) implements State {
    public static final State HTML = in(Ancestry.HTML);
    public static final State XML = in(Ancestry.XML);

    /** Where in the text. */
    public enum Step {
        DATA,
        FIRST_LINE,
        TAG_OPEN,
        END_TAG_OPEN,
        DECLARATION,
        /** A doctype, a processing instruction or anything else that the next {@code >} ends. */
        BOGUS,
        CDATA
    }

    static TextState in(Ancestry ancestry) {
        return new TextState(Step.DATA, "", ancestry);
    }

    private State at(Step other, String read) {
        return new TextState(other, read, ancestry);
    }

    @Override
    public State next(char c) {
        return switch (step) {
            case DATA -> c == '<' ? at(Step.TAG_OPEN, "") : this;
            case FIRST_LINE -> in(ancestry).next(c);
            case TAG_OPEN ->
                switch (c) {
                    case '!' -> at(Step.DECLARATION, "");
                    case '/' -> at(Step.END_TAG_OPEN, "");
                    case '?' -> at(Step.BOGUS, "");
                    default -> (Ascii.isLetter(c) ? TagState.begin("", ancestry) : in(ancestry)).next(c);
                };
            case END_TAG_OPEN -> (Ascii.isLetter(c) ? TagState.begin("/", ancestry) : at(Step.BOGUS, "")).next(c);
            case DECLARATION -> declaration(word + c, c);
            case BOGUS -> c == '>' ? in(ancestry) : this;
            case CDATA -> {
                if (c == '>' && word.equals("]]")) {
                    yield in(ancestry);
                }
                yield at(step, c != ']' ? "" : word.isEmpty() ? "]" : "]]");
            }
        };
    }

    private State declaration(String read, char c) {
        if (read.equals("--")) {
            return new CommentState(CommentState.START, true, ancestry);
        } else if (ancestry.isForeign() && read.equals("[CDATA[")) {
            return at(Step.CDATA, "");
        }
        boolean open = read.equals("-") || (ancestry.isForeign() && "[CDATA[".startsWith(read));
        return open ? at(step, read) : at(Step.BOGUS, "").next(c);
    }

    @Override
    public Escaper escaper() {
        return switch (step) {
            case DATA -> ancestry.within(Escaper.of(Spot.TEXT), Layer.XML);
            case FIRST_LINE -> Escaper.of(Spot.FIRST_LINE);
            case TAG_OPEN, END_TAG_OPEN -> Escaper.of(Spot.ELEMENT_NAME);
            case DECLARATION -> Escaper.of(Spot.NOTHING);
            case BOGUS -> Escaper.of(Spot.TAGLESS);
            case CDATA -> Escaper.of(Spot.CDATA);
        };
    }

    @Override
    public List<State> afterValue() {
        return switch (step) {
            case FIRST_LINE -> List.of(settled());
            case TAG_OPEN, END_TAG_OPEN -> List.of(after(TagParts.INERT_ELEMENT));
            case CDATA -> List.of(this, at(step, ""));
            default -> List.of(this);
        };
    }

    @Override
    public State settled() {
        return step == Step.FIRST_LINE ? in(ancestry) : this;
    }
}
