package io.github.smarty4j.internal.compiler.syntax;

/** Finds the ends of comments and {@code {literal}} blocks, in which nothing is a tag. */
final class Verbatim {
    private Verbatim() {}

    /** Returns where the comment that opens at an index ends, or -1 if it never does. */
    static int commentEnd(SourceCursor in, int open) {
        String closer = "*" + in.dialect().rightDelimiter();
        int close = in.text().indexOf(closer, in.inside(open));
        return close < 0 ? -1 : close + closer.length();
    }

    /** Returns where the tag that opens at an index ends if it holds just this word, and otherwise -1. */
    static int tagEnd(SourceCursor in, int open, String word) {
        int start = in.inside(open);
        if (!in.isKeyword(start, word)) {
            return -1;
        }
        int close = in.afterSpace(start + word.length());
        return in.closesAt(close) ? close + in.dialect().rightDelimiter().length() : -1;
    }

    /** Returns where the {@code {/literal}} opens that ends a block whose content starts at an index, or -1. */
    static int literalEnd(SourceCursor in, int from) {
        String left = in.dialect().leftDelimiter();
        int depth = 1;
        for (int open = in.text().indexOf(left, from);
                open >= 0;
                open = in.text().indexOf(left, open + 1)) {
            if (tagEnd(in, open, "literal") >= 0 && in.opensAt(open)) {
                depth++;
            } else if (tagEnd(in, open, "/literal") >= 0 && in.opensAt(open) && --depth == 0) {
                return open;
            }
        }
        return -1;
    }
}
