package io.github.smarty4j.internal.compiler.syntax;

/** Guesses where a tag ends that the parser cannot read. */
final class TagExtent {
    private TagExtent() {}

    /**
     * Finds the tag's own right delimiter, and returns the offset after it. A tag that is still being typed has none, and
     * ends at its fault, or before the closing tag that it ran into.
     */
    static int end(SourceCursor in, int content, int fault) {
        String text = in.text();
        Dialect dialect = in.dialect();
        int depth = 0;
        int index = content;
        while (index < text.length()) {
            if (text.startsWith(dialect.rightDelimiter(), index)) {
                index += dialect.rightDelimiter().length();
                if (depth == 0 && index > fault) {
                    return index;
                }
                depth = Math.max(0, depth - 1);
            } else if (text.startsWith(dialect.leftDelimiter(), index)) {
                int inside = index + dialect.leftDelimiter().length();
                if (in.charAt(inside) == '/' && in.afterName(inside + 1) >= fault) {
                    return Math.min(index, fault);
                }
                depth++;
                index = inside;
            } else {
                index = afterString(text, index);
            }
        }
        return fault;
    }

    /** Passes over a string that ends on its line, or else over one character. */
    private static int afterString(String text, int index) {
        char quote = text.charAt(index);
        if (quote == '"' || quote == '\'') {
            for (int i = index + 1; i < text.length() && text.charAt(i) != '\n'; i += text.charAt(i) == '\\' ? 2 : 1) {
                if (text.charAt(i) == quote) {
                    return i + 1;
                }
            }
        }
        return index + 1;
    }
}
