package io.github.smarty4j.internal.feature.escape.state;

import io.github.smarty4j.internal.feature.escape.print.Cells;
import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Slot;
import java.util.List;

/** In CSV, whose cells may be separated by commas, semicolons or tabs. */
public record CsvState(Step step) implements State {
    public static final State START = new CsvState(Step.START);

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

    @Override
    public State next(char c) {
        boolean quoted = step == Step.QUOTED_START || step == Step.QUOTED;
        if (quoted) {
            return c == ' ' ? this : new CsvState(c == '"' ? Step.AFTER_QUOTE : Step.QUOTED);
        } else if (Cells.SEPARATORS.indexOf(c) >= 0) {
            return START;
        } else if (c == '"' && step != Step.UNQUOTED) {
            return new CsvState(step == Step.AFTER_QUOTE ? Step.QUOTED : Step.QUOTED_START);
        }
        return step == Step.COLLECTED ? this : new CsvState(Step.UNQUOTED);
    }

    @Override
    public Escaper escaper() {
        return Escaper.of(
                switch (step) {
                    case START -> Slot.CELL;
                    case UNQUOTED, AFTER_QUOTE -> Slot.CELL_PART;
                    case COLLECTED -> Slot.PLAIN;
                    case QUOTED_START -> Slot.QUOTED_CELL_START;
                    case QUOTED -> Slot.QUOTED_CELL;
                });
    }

    @Override
    public List<State> afterValue() {
        return List.of(step == Step.START ? new CsvState(Step.UNQUOTED) : this);
    }

    @Override
    public List<State> afterPart() {
        return switch (step) {
            case START, UNQUOTED, AFTER_QUOTE -> List.of(START, new CsvState(Step.UNQUOTED));
            case QUOTED_START -> List.of(this, new CsvState(Step.QUOTED));
            default -> List.of(this);
        };
    }

    @Override
    public State settled() {
        return step == Step.AFTER_QUOTE ? new CsvState(Step.UNQUOTED) : this;
    }
}
