package io.github.smarty4j.plugin;

import java.util.Set;

/**
 * How templates may use a registered object, as in {@code {cart->total currency='EUR'}}.
 *
 * @param members the members that templates may use; empty for all public ones
 * @param positional true to pass the attributes' values as arguments in the order written; false to pass one map,
 *     followed by the {@link Context} if the method takes it
 * @param blocks the methods that are paired tags, which also take a {@link Body}
 */
public record ObjectAccess(Set<String> members, boolean positional, Set<String> blocks) {

    /** All public members, with attributes passed as a map. */
    public static final ObjectAccess ALL = new ObjectAccess(Set.of(), false, Set.of());

    /** Copies the sets. */
    public ObjectAccess {
        members = Set.copyOf(members);
        blocks = Set.copyOf(blocks);
    }

    /** Allows only these members, besides the block methods. */
    public ObjectAccess only(String... names) {
        return new ObjectAccess(Set.of(names), positional, blocks);
    }

    /** Passes attributes as positional arguments. */
    public ObjectAccess withPositionalArguments() {
        return new ObjectAccess(members, true, blocks);
    }

    /** Makes these methods paired tags. */
    public ObjectAccess withBlocks(String... names) {
        return new ObjectAccess(members, positional, Set.of(names));
    }
}
