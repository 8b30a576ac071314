package io.github.smarty4j.internal.feature.escape.state;

import io.github.smarty4j.internal.feature.escape.print.Escaper;
import io.github.smarty4j.internal.feature.escape.print.Spot;
import java.util.List;

/** Text in which nothing changes what a value must become. */
public record FixedState(Spot spot) implements State {
    public static final State PLAIN = new FixedState(Spot.PLAIN);

    /** Nested more deeply than is followed. */
    public static final State LOST = new FixedState(Spot.NOTHING);

    @Override
    public State next(char c) {
        return this;
    }

    @Override
    public Escaper escaper() {
        return Escaper.of(spot);
    }

    @Override
    public List<State> afterValue() {
        return List.of(this);
    }
}
