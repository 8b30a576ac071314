package io.github.smarty4j.internal.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a template's place in a page without running it.
 *
 * @param blocks those with a fixed name, the first of each name
 * @param parent the template that it extends; null if there is none, or if its own name implies it
 * @param defaults the section that computes its parameters' defaults, or -1
 */
public record Declarations(
        List<DeclaredBlock> blocks, @Nullable Parent parent, int defaults) {

    /** A block, which is {@code nested} if it stands inside another. */
    public record DeclaredBlock(String name, BlockSite site, boolean nested) {}

    /** The name in an {@code {extends}}, or else the section that computes it. */
    public record Parent(@Nullable String name, int section) {}

    @Nullable
    DeclaredBlock block(String name) {
        for (DeclaredBlock block : blocks) {
            if (block.name().equals(name)) {
                return block;
            }
        }
        return null;
    }
}
