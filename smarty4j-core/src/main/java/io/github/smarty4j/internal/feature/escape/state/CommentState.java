package io.github.smarty4j.internal.feature.escape.state;

import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Layer;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import java.util.List;

/**
 * An HTML comment.
 *
 * @param tail what has been read of its end
 * @param prose whether it has no tags so far. A mail reader or a script may bring those to life
 */
public record CommentState(String tail, boolean prose, Ancestry ancestry) implements State {
    /** Browsers take {@code <!-->} and {@code <!--->} for whole comments. */
    static final String START = "^";

    @Override
    public State next(char c) {
        if (c == '>' && !tail.isEmpty() && !tail.equals("-")) {
            return TextState.in(ancestry);
        }
        String read = "";
        if (c == '-') {
            read = tail.equals(START) ? START + "-" : tail.endsWith("-") ? "--" : "-";
        } else if (c == '!' && tail.equals("--")) {
            read = "--!";
        }
        return new CommentState(read, prose && c != '<' && c != '[', ancestry);
    }

    @Override
    public Escaper escaper() {
        return ancestry.isXml()
                ? Escaper.of(Spot.COMMENT).within(Layer.XML_COMMENT)
                : Escaper.of(prose ? Spot.PROSE_COMMENT : Spot.COMMENT);
    }

    @Override
    public List<State> afterValue() {
        return List.of(this, new CommentState("", prose, ancestry));
    }

    @Override
    public List<State> afterPart() {
        return List.of(this, settled());
    }

    @Override
    public State settled() {
        return tail.isEmpty() || tail.startsWith(START) ? new CommentState("", false, ancestry) : this;
    }
}
