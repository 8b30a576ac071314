package io.github.smarty4j.internal.feature.escape.state;

import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Layer;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import io.github.smarty4j.internal.text.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * In CSS.
 *
 * @param word the token so far, as far as it matters, or a backslash that is still open
 * @param end the character that ends the string or the URL
 * @param inner the URL that is being read
 */
public record StyleState(
        Step step, String word, char end, @Nullable State inner) implements State {
    public static final State SHEET = in(Step.CODE, "");
    static final State DECLARATIONS = in(Step.DECLARATION, "");

    private static final String BACKSLASH = "\\";
    private static final String IMPORT = "@import";

    /** What is being read. */
    public enum Step {
        /** Where a declaration can begin. */
        DECLARATION,
        CODE,
        COMMENT,
        BEFORE_URL,
        STRING
    }

    private static State in(Step step, String word) {
        return new StyleState(step, word, ' ', null);
    }

    private static State string(char end, boolean isUrl) {
        return new StyleState(Step.STRING, "", end, isUrl ? UrlState.start(UrlState.Use.MEDIA) : null);
    }

    private State with(String read) {
        return new StyleState(step, read, end, inner);
    }

    @Override
    public State next(char c) {
        if (step == Step.COMMENT) {
            return c == '/' && word.equals("*") ? SHEET : with(c == '*' ? "*" : "");
        } else if (word.equals(BACKSLASH) || c == '\\') {
            return with(word.equals(BACKSLASH) ? "" : BACKSLASH);
        } else if (step == Step.STRING) {
            boolean ends = c == end || (end != ')' && (c == '\n' || c == '\r' || c == '\f'));
            return ends ? SHEET : inner == null ? this : around(inner.next(c));
        } else if (c == '"' || c == '\'') {
            return string(c, step == Step.BEFORE_URL || word.equals(IMPORT));
        } else if (c <= ' ') {
            return with(word.equals(IMPORT) ? word : "");
        }
        return step == Step.BEFORE_URL ? string(')', true).next(c) : inCode(c);
    }

    private State inCode(char c) {
        String read = (word.equals(IMPORT) || word.equals("/") ? "" : word) + Ascii.lower(c);
        if (c == '*' && word.equals("/")) {
            return in(Step.COMMENT, "");
        } else if (read.equals("url(")) {
            return in(Step.BEFORE_URL, "");
        } else if (c == ';' || c == '{') {
            return DECLARATIONS;
        } else if ("url".startsWith(read) || IMPORT.startsWith(read)) {
            return in(Step.CODE, read);
        }
        return in(Step.CODE, c == '/' ? "/" : Ascii.isWord(c) || c == '-' ? "x" : "");
    }

    @Override
    public Escaper escaper() {
        if (word.equals(BACKSLASH)) {
            return Escaper.of(Spot.NOTHING);
        }
        return switch (step) {
            case DECLARATION -> Escaper.of(Spot.STYLE_DECLARATION);
            case CODE -> Escaper.of(Spot.STYLE_VALUE);
            case BEFORE_URL -> string(')', true).escaper();
            default ->
                inner == null ? Escaper.of(Spot.STYLE_STRING) : inner.escaper().within(Layer.STYLE_URL);
        };
    }

    @Override
    public List<State> afterValue() {
        if (word.equals(BACKSLASH)) {
            return List.of(this);
        }
        return switch (step) {
            case DECLARATION -> List.of(this);
            case BEFORE_URL -> List.of(this, string(')', true).settled());
            default -> inner == null ? List.of(this, with("")) : aroundEach(inner.afterValue());
        };
    }

    @Override
    public List<State> afterPart() {
        if (step == Step.DECLARATION || step == Step.CODE) {
            return List.of(SHEET, DECLARATIONS);
        }
        return inner == null ? afterValue() : aroundEach(inner.afterPart());
    }

    @Override
    public State settled() {
        return inner != null ? around(inner.settled()) : step == Step.CODE && word.equals("x") ? SHEET : this;
    }

    @Override
    public State around(State other) {
        return new StyleState(step, word, end, other);
    }
}
