package io.github.smarty4j.internal.feature.escape.state;

import io.github.smarty4j.internal.feature.escape.print.Cells;
import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import java.util.List;

/**
 * In CSV.
 *
 * @param separator the first comma, semicolon or tab between cells, or {@link #UNKNOWN}
 */
public record CsvState(Step step, char separator) implements State {
    private static final char UNKNOWN = '?';

    public static final State START = new CsvState(Step.START, UNKNOWN);

    /** Where in a cell. */
    public enum Step {
        START,
        UNQUOTED,
        /** Among parts that are quoted as a whole. */
        COLLECTED,
        QUOTED_START,
        QUOTED,
        AFTER_QUOTE
    }

    public CsvState at(Step other) {
        return new CsvState(other, separator);
    }

    /** The characters that end a cell without quotes. */
    public String separators() {
        return separator == UNKNOWN ? Cells.SEPARATORS : separator + "\n\r";
    }

    @Override
    public State next(char c) {
        if (step == Step.QUOTED_START || step == Step.QUOTED) {
            return c == ' ' ? this : at(c == '"' ? Step.AFTER_QUOTE : Step.QUOTED);
        } else if (separators().indexOf(c) >= 0) {
            return new CsvState(Step.START, c == '\n' || c == '\r' ? separator : c);
        } else if (c == '"' && step != Step.UNQUOTED) {
            return at(step == Step.AFTER_QUOTE ? Step.QUOTED : Step.QUOTED_START);
        }
        return step == Step.COLLECTED ? this : at(Step.UNQUOTED);
    }

    @Override
    public Escaper escaper() {
        return Escaper.of(
                switch (step) {
                    case START -> Spot.CELL;
                    case UNQUOTED, AFTER_QUOTE -> Spot.CELL_PART;
                    case COLLECTED -> Spot.PLAIN;
                    case QUOTED_START -> Spot.QUOTED_CELL_START;
                    case QUOTED -> Spot.QUOTED_CELL;
                });
    }

    @Override
    public List<State> afterValue() {
        return List.of(step == Step.START ? at(Step.UNQUOTED) : this);
    }

    @Override
    public List<State> afterPart() {
        return switch (step) {
            case START, UNQUOTED, AFTER_QUOTE -> List.of(at(Step.START), at(Step.UNQUOTED), at(Step.AFTER_QUOTE));
            case QUOTED_START -> List.of(this, at(Step.QUOTED));
            default -> List.of(this);
        };
    }

    /** A part may be the first to show a separator, and what follows it then reckons with any. */
    @Override
    public State settled() {
        return new CsvState(step, UNKNOWN);
    }
}
