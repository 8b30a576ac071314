package io.github.smarty4j.internal.compiler.pass;

import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Parts;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What escaping by context has decided for the tags of a tree. A tag is known by its position. */
public interface Placement {
    /** Tells whether filtered prints are escaped whatever {@code escape_html} says. */
    boolean escapes();

    /** Tells whether the tree is the body of one block, function or slot. */
    boolean isPart();

    /** Returns what prints a tag's value, or null if that is done as in HTML text. */
    @Nullable
    ValuePrinter printer(Position tag);

    /** Returns where a tag shows another body. */
    Parts.@Nullable Place place(Position tag);

    /** Tells whether a capture gives markup. */
    boolean givesMarkup(Position capture);

    /** Takes the loaded template, with the tag of each section that is the body of a block, a function or a slot. */
    Parts parts(CompiledTemplate unit, Map<Integer, Position> bodies);
}
