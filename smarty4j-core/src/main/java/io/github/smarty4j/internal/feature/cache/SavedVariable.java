package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.scope.Variables;
import io.github.smarty4j.value.PhpArray;
import org.jspecify.annotations.Nullable;

/**
 * A variable as a hole needs it.
 *
 * @param scope how far inside the entry's outermost scope it lies, or -1 if it was assigned as a global
 * @param loop the known properties of its loop, if it has one; none at all if it keeps the loop that the replay has
 * @param lasting whether it lasts beyond the hole, as one that the hole may assign does
 */
record SavedVariable(
        String name,
        int scope,
        @Nullable Object value,
        @Nullable PhpArray loop,
        boolean lasting) {
    /** The name under which the captures are saved. */
    static final String CAPTURES = Variables.NAMED_LOOP + "capture";

    /** The name under which the block table is. */
    static final String BLOCKS = Variables.NAMED_LOOP + "blocks";

    /** Goes before the name of a variable that a loop has borrowed, and that keeps any value which the replay has. */
    static final String BORROWED = Variables.NAMED_LOOP + "borrowed.";
}
