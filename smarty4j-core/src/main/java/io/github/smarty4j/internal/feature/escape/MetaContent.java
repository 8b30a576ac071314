package io.github.smarty4j.internal.feature.escape;

import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import io.github.smarty4j.internal.feature.escape.state.State;
import io.github.smarty4j.internal.feature.escape.state.ValueState;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The content of a {@code <meta>} is a URL only in a refresh, which the tag may say after it. */
final class MetaContent {
    private static final Pattern EQUIVALENT_OR_NEXT_TAG = Pattern.compile("(?i)(http-equiv)|<[a-z/!]");

    private MetaContent() {}

    /** Makes plain text of a content that no {@code http-equiv} stands before, unless the source has one after it. */
    static State decide(State state, SourceText source, Position next) {
        if (!(state instanceof ValueState value) || !value.mayBeRefresh()) {
            return state;
        }
        Matcher later = EQUIVALENT_OR_NEXT_TAG.matcher(source.text());
        return later.find(next.caret()) && later.group(1) != null
                ? state
                : new ValueState(value.tag(), value.quote(), null, null);
    }
}
