package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import java.util.Arrays;

/**
 * A place in the source, with the small steps that all parts of the grammar take. There is no token stream, because
 * what a character means depends on the delimiters, on the white space around it and on the rule being read.
 */
final class SourceCursor {
    private final SourceText source;
    private final String text;
    private final Dialect dialect;
    private final int[] lineStarts;
    private int offset;
    private int runStart;
    private int runEnd;

    SourceCursor(SourceText source, Dialect dialect) {
        this.source = source;
        this.text = source.text();
        this.dialect = dialect;
        this.lineStarts = lineStarts(text);
    }

    private static int[] lineStarts(String text) {
        int[] starts = new int[64];
        int count = 1;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, count * 2);
            }
            starts[count++] = end + 1;
        }
        return Arrays.copyOf(starts, count);
    }

    static boolean isSpace(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static boolean isWordPart(char c) {
        return isLetter(c) || isDigit(c) || c == '_';
    }

    String text() {
        return text;
    }

    Dialect dialect() {
        return dialect;
    }

    int offset() {
        return offset;
    }

    void moveTo(int target) {
        offset = target;
    }

    void skip(int count) {
        offset += count;
    }

    boolean atEnd() {
        return offset >= text.length();
    }

    /** The character at an index, or NUL past the end. */
    char charAt(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }

    char peek() {
        return charAt(offset);
    }

    char peek(int ahead) {
        return charAt(offset + ahead);
    }

    boolean at(String symbol) {
        return text.startsWith(symbol, offset);
    }

    boolean take(char symbol) {
        if (peek() != symbol) {
            return false;
        }
        offset++;
        return true;
    }

    boolean take(String symbol) {
        if (!at(symbol)) {
            return false;
        }
        offset += symbol.length();
        return true;
    }

    /** Takes a symbol with the white space around it, unless it starts the right delimiter. */
    boolean takeSpaced(String symbol) {
        int start = afterSpace(offset);
        if (!text.startsWith(symbol, start) || closesAt(start)) {
            return false;
        }
        offset = afterSpace(start + symbol.length());
        return true;
    }

    /** Takes white space and then a symbol that must follow. */
    void expect(char symbol) {
        skipSpace();
        if (!take(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    int afterSpace(int from) {
        int end = from;
        while (isSpace(charAt(end))) {
            end++;
        }
        return end;
    }

    /** Skips white space, and tells whether there was any. */
    boolean skipSpace() {
        int start = offset;
        offset = afterSpace(offset);
        return offset > start;
    }

    /** Where the name that starts at an index ends; the index itself if none does. Digits alone are no name. */
    int afterName(int from) {
        int end = from;
        while (isDigit(charAt(end))) {
            end++;
        }
        if (!isWordPart(charAt(end))) {
            return from;
        }
        while (isWordPart(charAt(end))) {
            end++;
        }
        return end;
    }

    boolean atName() {
        return afterName(offset) > offset;
    }

    /** The name that starts here, or the empty string. */
    String peekName() {
        return text.substring(offset, afterName(offset));
    }

    /** Takes a name that must follow; {@code what} describes it if it does not. */
    String name(String what) {
        String name = peekName();
        if (name.isEmpty()) {
            throw expected(what);
        }
        offset += name.length();
        return name;
    }

    /** Tells whether a whole word, in any letter case, stands at an index. */
    boolean isKeyword(int index, String word) {
        return text.regionMatches(true, index, word, 0, word.length()) && !isWordPart(charAt(index + word.length()));
    }

    /** Takes a word with the white space around it, unless it is the name of an attribute. */
    boolean takeKeyword(String word) {
        int start = afterSpace(offset);
        if (!isKeyword(start, word) || assignsAt(afterSpace(start + word.length()))) {
            return false;
        }
        offset = afterSpace(start + word.length());
        return true;
    }

    /** Tells whether a lone {@code =} stands at an index. */
    boolean assignsAt(int index) {
        return charAt(index) == '=' && charAt(index + 1) != '=' && charAt(index + 1) != '>' && !closesAt(index);
    }

    /** Takes a lone {@code =} with the white space around it. */
    boolean takeEquals() {
        return assignsAt(afterSpace(offset)) && takeSpaced("=");
    }

    /** Tells whether a left delimiter stands at an index and opens a tag. */
    boolean opensAt(int index) {
        return text.startsWith(dialect.leftDelimiter(), index) && literalLength(index) == 0;
    }

    boolean atOpen() {
        return opensAt(offset);
    }

    /** How many characters are text although a left delimiter stands at this index; 0 if it opens a tag. */
    int literalLength(int index) {
        for (String literal : dialect.literals()) {
            if (!literal.isEmpty() && text.startsWith(literal, index)) {
                return literal.length();
            }
        }
        if (text.startsWith("{}", index)) {
            return 1;
        }
        int end = dialect.autoLiteral() ? afterDelimiters(index) : index;
        return isSpace(charAt(end)) ? end - index : 0;
    }

    /** Finds the end of a run of left delimiters. It remembers the last run, whose every member may be asked about. */
    private int afterDelimiters(int index) {
        String left = dialect.leftDelimiter();
        if (index < runStart || index >= runEnd || (index - runStart) % left.length() != 0) {
            runStart = index;
            runEnd = index;
            while (text.startsWith(left, runEnd)) {
                runEnd += left.length();
            }
        }
        return runEnd;
    }

    /** Finds the next tag or comment from an index on, or else the end of the text. */
    int nextOpen(int from) {
        int index = text.indexOf(dialect.leftDelimiter(), from);
        while (index >= 0) {
            int literal = literalLength(index);
            if (literal == 0) {
                return index;
            }
            index = text.indexOf(dialect.leftDelimiter(), index + literal);
        }
        return text.length();
    }

    /** Where the content starts of the tag that opens at an index. */
    int inside(int open) {
        return afterSpace(open + dialect.leftDelimiter().length());
    }

    /** Takes the left delimiter that stands here. */
    void open() {
        offset = inside(offset);
    }

    boolean closesAt(int index) {
        return text.startsWith(dialect.rightDelimiter(), index);
    }

    /** Tells whether only white space is left of the current tag. */
    boolean atClose() {
        return closesAt(afterSpace(offset));
    }

    /** Takes the right delimiter that must follow. */
    void close() {
        skipSpace();
        if (!take(dialect.rightDelimiter())) {
            throw expected("'" + dialect.rightDelimiter() + "'");
        }
    }

    /** Writes a tag with the template's own delimiters, for a message. */
    String tag(String content) {
        return dialect.leftDelimiter() + content + dialect.rightDelimiter();
    }

    Position position() {
        return position(offset);
    }

    Position position(int index) {
        int found = Arrays.binarySearch(lineStarts, index);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line + 1, index - lineStarts[line] + 1, index, index, index);
    }

    TemplateSyntaxException error(String reason) {
        return error(reason, position());
    }

    TemplateSyntaxException error(String reason, Position at) {
        return source.error(reason, at);
    }

    TemplateSyntaxException expected(String what) {
        return error("expected " + what + " but found " + found());
    }

    /** Describes what stands here, for a message. */
    String found() {
        if (atEnd()) {
            return "the end of the template";
        }
        if (isSpace(peek())) {
            return "white space";
        }
        if (closesAt(offset)) {
            return "'" + dialect.rightDelimiter() + "'";
        }
        int end = Math.max(afterName(offset), text.offsetByCodePoints(offset, 1));
        return "'" + text.substring(offset, Math.min(end, offset + 40)) + "'";
    }
}
