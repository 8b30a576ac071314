package io.github.smarty4j.internal.compiler.syntax;

/**
 * Bounds the depth of the tree, so that no later pass overflows its stack. A tree grows downwards when a rule calls
 * another, and also upwards when a chain such as {@code a + b + c} puts a new node above all that it has read.
 */
final class Nesting {
    /** Text costs little to compile, but each part of a tag takes some hundreds of bytes. */
    private static final long MOST_PARTS = Runtime.getRuntime().maxMemory() / 600;

    private final SourceCursor in;
    private final int limit;
    private int depth;
    private int deepest;
    private long parts;

    Nesting(SourceCursor in, int limit) {
        this.in = in;
        this.limit = limit;
    }

    /** Goes one level down. Returns the mark to pass to {@link #leave}. */
    int enter() {
        depth++;
        int mark = startChain();
        check();
        return mark;
    }

    void leave(int mark) {
        depth--;
        endChain(mark);
    }

    /** Starts to measure a subtree at this level. Returns the mark to pass to {@link #endChain}. */
    int startChain() {
        int mark = deepest;
        deepest = depth;
        return mark;
    }

    /** Counts a node put above all that was read since the chain started. */
    void wrap() {
        deepest++;
        check();
    }

    void endChain(int mark) {
        deepest = Math.max(deepest, mark);
    }

    private void check() {
        if (++parts > MOST_PARTS) {
            in.abandon(
                    "the template has more tags and expressions than this heap can compile; split it"
                            + " (option max_source_bytes)",
                    in.position());
        }
        if (deepest > limit) {
            in.abandon(
                    "tags and expressions nest more than " + limit + " deep (option max_nesting_depth)", in.position());
        }
    }
}
