package io.github.smarty4j.internal.feature.escape.state;

import io.github.smarty4j.internal.feature.escape.print.Escaper;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that matters of the text so far. States that would treat all further text alike should be equal. */
public sealed interface State
        permits TextState,
                CommentState,
                TagState,
                ValueState,
                RawTextState,
                DecodingState,
                UrlState,
                ScriptState,
                StyleState,
                CsvState,
                FixedState {
    /** The state after one more character of the template's own text. */
    State next(char c);

    /** What a value must become here. */
    Escaper escaper();

    /** The states that an escaped value can leave, which may be empty. */
    List<State> afterValue();

    /** The states that an include or a block can leave if it closes all that it opens. */
    default List<State> afterPart() {
        return afterValue();
    }

    /** Forgets the details by which the end of such a part differs from {@link #afterPart}. */
    default State settled() {
        State inner = inner();
        return inner == null ? this : around(inner.settled());
    }

    /** The state of the language within this one, such as the script of an event handler. */
    default @Nullable State inner() {
        return null;
    }

    /** Returns this state with another {@link #inner} one. */
    default State around(State inner) {
        return this;
    }

    default State after(String text) {
        State state = this;
        for (int i = 0; i < text.length(); i++) {
            state = state.next(text.charAt(i));
        }
        return state;
    }

    default State innermost() {
        State inner = inner();
        return inner == null ? this : inner.innermost();
    }

    default State withInnermost(State other) {
        State inner = inner();
        return inner == null ? other : around(inner.withInnermost(other));
    }

    default List<State> aroundEach(List<State> inners) {
        List<State> all = new ArrayList<>();
        for (State inner : inners) {
            all.add(around(inner));
        }
        return all;
    }
}
